// An absolute variable is another view of a global, a local or a parameter.
function Bits(D: Double): QWord;
var View: QWord absolute D;
begin
  Bits := View;
end;

procedure Bump(var Data);
var View: array[0..1] of Byte absolute Data;
begin
  Inc(View[1]);
end;

var
  S: string[9]; Size: Byte absolute S; W: Word;
begin
  S := 'abcdef'; Size := 3; W := 1;
  Bump(W); Bump(S);
  WriteLn(S, ' ', W, ' ', HexStr(Bits(-2), 16));
end.
