type
  TPair = record A, B: LongInt end;
  PPair = ^TPair;
var
  Numbers: array[0..2] of LongInt = (4, 5, 6);
  Letters: array[0..9] of Char;
  Number: ^LongInt;
  Letter: PChar;
begin
  Number := Numbers;
  Letter := @Letters[3];
  WriteLn(Number[1], ' ', Letter - Letters, ' ', Letters = nil, ' ', SizeOf(PPair^));
end.
