{ %FAIL }
{ %ERRORLINE=5 }
{$mode delphi}
var S: string;
begin case S of 'a': end end.
