// A value outside the base type is simply not a member; reversed ranges are empty.
const
  Probes: array[1..6] of LongInt = (-1, 1, 33, 257, 65537, 200);
var
  Small: set of 0..31; Large: set of Byte; I, A, B: LongInt; C: Char;
begin
  Small := [1, 31]; Large := [1, 200, 255];
  for I := 1 to 6 do
    WriteLn(Probes[I] in Small, ' ', Probes[I] in Large, ' ', Probes[I] in [1..3, 200]);
  A := 9; B := 3;
  WriteLn([A..B] = [], ' ', 5 in [B..A], ' ', 10 in [B, A + 1]);
  for C in ['x'..'z', '0', 'A'] do Write(C);
  WriteLn;
end.
