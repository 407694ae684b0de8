{ %FAIL }
{ %ERRORLINE=6 }
// Typed pointers must agree on their target.
var A: ^Integer; B: ^Char;
begin
  A := B;
end.
