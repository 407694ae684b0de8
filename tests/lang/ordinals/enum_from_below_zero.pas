{$mode objfpc}
type TSign = (Minus = -1, Zero, Plus);
const Names: array[TSign] of Char = ('-', '0', '+');
var Sign: TSign;
begin
  for Sign in TSign do Write(Names[Sign]);
  WriteLn(' ', Succ(Minus), ' ', Minus);
end.
