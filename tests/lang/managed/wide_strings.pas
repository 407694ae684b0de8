// Wide strings count UTF-16 units.
{$mode objfpc}{$H+}{$codepage utf8}
var U, Other: UnicodeString; W: WideString; C: WideChar; A: AnsiString;
begin
  U := 'aé€😀';
  for C in U do Write(HexStr(Ord(C), 4), ' ');
  WriteLn(Length(U), ' ', Length(UTF8Encode(U)), ' ', StringElementSize(U), ' ', Pos(WideChar($20AC), U));
  Other := U; Other[1] := 'b'; Delete(Other, 2, 4);
  W := Other + 'cd' + U[1]; Insert('-', W, 2); A := AnsiString(W);
  WriteLn(A, ' ', Copy(W, 3, 2), ' ', U < Other, ' ', W = A, ' ', Ord(PWideChar(U)[5]));
end.
