{ %FAIL }
{ %ERRORLINE=5 }
type E = (A, B);
var V: array[B..B] of Byte;
begin V[A] := 1 end.
