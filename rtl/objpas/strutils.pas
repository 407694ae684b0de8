// More string routines: searching, words, padding, Soundex, and numbers in other notations.
unit StrUtils;

{$mode objfpc}{$H+}{$R-}{$Q-}{$inline on}

interface

uses SysUtils, Types;

{$I strutils/searchingh.inc}
{$I strutils/editingh.inc}
{$I strutils/wordsh.inc}
{$I strutils/notationsh.inc}

implementation

uses Math;

{$I strutils/searching.inc}
{$I strutils/editing.inc}
{$I strutils/words.inc}
{$I strutils/notations.inc}

end.
