{ %FAIL }
{ %ERRORLINE=7 }
{$mode iso}
label 1;
procedure P;
var S: AnsiString;
begin S := S; goto 1 end;
begin 1: end.
