// Calendar arithmetic on TDateTime, other time scales, and parsing of dates.
unit DateUtils;

{$mode objfpc}{$H+}{$R-}{$Q-}{$inline on}{$modeswitch advancedrecords}

interface

uses SysUtils, Math;

{$I dateutils/calendarh.inc}
{$I dateutils/partsh.inc}
{$I dateutils/spansh.inc}
{$I dateutils/parsingh.inc}

implementation

uses SysConst;

{$I dateutils/calendar.inc}
{$I dateutils/parts.inc}
{$I dateutils/spans.inc}
{$I dateutils/parsing.inc}

end.
