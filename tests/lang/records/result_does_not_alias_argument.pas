// A function may be assigned to the very record that it reads.
type
  TTriple = record A, B, C: Int64; end;

function Rotated(const T: TTriple): TTriple;
begin
  Rotated.A := T.B; Rotated.B := T.C; Rotated.C := T.A;
end;

procedure RotateLocal;
var T: TTriple = (A: 4; B: 5; C: 6);
begin
  T := Rotated(Rotated(T));
  WriteLn(T.A, T.B, T.C);
end;

var
  G: TTriple = (A: 1; B: 2; C: 3);
begin
  G := Rotated(G);
  WriteLn(G.A, G.B, G.C);
  RotateLocal; RotateLocal;
end.
