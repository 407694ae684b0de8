{ %FAIL }
{ %ERRORLINE=6 }
// A string is not a character.
var C: Char; S: string;
begin
  C := S;
end.
