{$mode objfpc}
var W: Word = 7; B: Byte = 3; N: Integer; Q: Int64; F: Boolean; C: WideChar; X: Double; S: string;
function Five: Integer; begin Result := 5 end;
begin
  for N in [W, Five, B, W] do Write(N, ' ');
  for Q in [9, B] do Write(Q, ' ');
  for F in [True, False] do Write(F, ' ');
  for C in ['b', 'a'] do Write(C);
  for X in [3, 1] do Write(X:2:0);
  for S in ['b', 'a'] do Write(S);
  WriteLn;
end.
