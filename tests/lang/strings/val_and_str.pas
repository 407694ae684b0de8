// Val reports the position of the first bad character.
const
  Inputs: array[1..9] of string[12] = ('12', ' -7', '7 ', '$fF', '%11', '', '1x2', '+', '1.5e2');
var
  I, N: LongInt; D: Double; Code: Integer; S: string; Three: string[3];
begin
  for I := 1 to 9 do
  begin
    Val(Inputs[I], N, Code);
    Write(N, ' ', Code, ' ');
    Val(Inputs[I], D, Code);
    WriteLn(Code);
  end;
  Str(D:8:2, S); Str(123456, Three);
  WriteLn(S, ' ', Three);
  WriteStr(S, 5:3, True, 'c':2);
  ReadStr('41 2.5', N, D);
  WriteLn(S, ' ', N, D:4:1);
end.
