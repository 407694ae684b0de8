// Copy, Delete and Insert clamp their positions.
const
  Places: array[1..5] of Integer = (-1, 0, 1, 4, 9);
var
  S: ShortString; A: AnsiString; P: Integer;
begin
  for P in Places do
  begin
    S := 'abcde'; A := S;
    Write(Copy(S, P, 3), '|', Copy(A, P, 3), '|');
    Delete(S, P, 3); Delete(A, P, 3);
    Write(S, '|', A, '|');
    Insert('*', S, P); Insert('*', A, P);
    WriteLn(S, '|', A);
  end;
  WriteLn(Pos('', S), Pos('de', S), Pos('c', A, 4), Concat(S, '-', A));
end.
