{$mode macpas}
type T = object N: Integer end;
var A, B: T;
begin
  New(A); New(B); A.N := 1; B.N := 2;
  with A do begin A := B; WriteLn(N) end
end.
