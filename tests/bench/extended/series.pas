{ Variables that are themselves Extended: a series, a product of matrices, and Newton's method. }
program Series;
const
  Size = 150;
var
  A, B: array[1..Size, 1..Size] of Extended;
  Sum, Term, Root, Total: Extended;
  I, J, K, Pass: LongInt;
begin
  Sum := 0;
  Term := 1;
  for I := 1 to 5000000 do
  begin
    Sum := Sum + Term / (2 * I - 1);
    Term := -Term;
  end;
  for I := 1 to Size do
    for J := 1 to Size do
    begin
      A[I, J] := 1 / Extended(I + J);
      B[I, J] := Sqrt(I * J);
    end;
  Total := 0;
  for Pass := 1 to 3 do
    for I := 1 to Size do
      for J := 1 to Size do
        for K := 1 to Size do
          Total := Total + A[I, K] * B[K, J];
  for I := 1 to 300000 do
  begin
    Root := I;
    while Abs(Root * Root - I) > 1e-9 do
      Root := (Root + I / Root) / 2;
    Total := Total + Root;
  end;
  WriteLn(4 * Sum, Total);
end.
