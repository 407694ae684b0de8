// Any ordinal indexes an array, and assignment and value parameters copy it.
type
  TSide = (Left, Right);
  TGrid = array[-1..1, 'a'..'b'] of LongInt;
const
  Names: array[Boolean, TSide] of string[3] = (('fl', 'fr'), ('tl', 'tr'));

function Cleared(G: TGrid): TGrid;
begin
  G[0]['a'] := 0;
  Cleared := G;
end;

var
  A, B: TGrid; I: Integer; C: Char;
begin
  for I := Low(A) to High(A) do
    for C := Low(A[I]) to High(A[I]) do
      A[I, C] := I * 1000 + Ord(C);
  B := Cleared(A);
  B[1] := A[-1];
  WriteLn(A[0, 'a'], ' ', B[0, 'a'], ' ', B[1, 'b'], ' ', Cleared(A)[1, 'a']);
  WriteLn(Length(A), ' ', SizeOf(A), ' ', SizeOf(Names), ' ', Names[True, Left]);
end.
