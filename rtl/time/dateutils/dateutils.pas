// Calendar arithmetic on TDateTime, other time scales, and parsing of dates.
unit DateUtils;

{$mode objfpc}{$H+}{$R-}{$Q-}{$inline on}{$modeswitch advancedrecords}

interface

uses SysUtils, Math;

{$I calendarh.inc}
{$I partsh.inc}
{$I spansh.inc}
{$I parsingh.inc}

implementation

uses SysConst;

{$I calendar.inc}
{$I parts.inc}
{$I spans.inc}
{$I parsing.inc}

end.
