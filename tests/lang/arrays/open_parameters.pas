// An open array counts from zero, whatever was passed to it.
procedure Show(const A: array of LongInt);
var E: LongInt;
begin
  Write(Low(A), '..', High(A), ' size ', SizeOf(A), ':');
  for E in A do Write(' ', E);
  WriteLn;
end;

procedure ChangeCopy(A: array of LongInt);
begin
  A[0] := -1;
  Show(A);
end;

procedure Change(var A: array of LongInt);
begin
  A[High(A)] := 99;
end;

var
  Fixed: array[5..8] of LongInt = (1, 2, 3, 4);
  One: LongInt = 7;
begin
  Show([]); Show([One, One * 2]); Show(One);
  ChangeCopy(Fixed); Change(Fixed[6..7]); Show(Fixed); Show(Slice(Fixed, 2));
end.
