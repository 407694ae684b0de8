// More string routines: searching, words, padding, Soundex, and numbers in other notations.
unit StrUtils;

{$mode objfpc}{$H+}{$R-}{$Q-}{$inline on}

interface

uses SysUtils, Types;

{$I searchingh.inc}
{$I editingh.inc}
{$I wordsh.inc}
{$I notationsh.inc}

implementation

uses Math;

{$I searching.inc}
{$I editing.inc}
{$I words.inc}
{$I notations.inc}

end.
