// Field widths of everything but reals, in Write, Str and WriteStr.
{$mode objfpc}{$H+}
type
  TColor = (Red, Green);
var
  S: string;
  Fixed: array[1..4] of Char = 'ab';
  Ended: array[0..3] of Char = 'ab';
begin
  WriteLn(5:4, '|', -5:1, '|', Low(Int64), '|', High(QWord), '|', True:6, '|', 'x':3, '|', 'abc':2, '|', Green:7, '|');
  WriteLn(Ended:4, '|', PChar('pchar'):6, '|', Length(ShortString(Fixed)));
  Str(Red:5, S);
  WriteLn('[', S, ']');
  WriteStr(S, 12:300, 'end');
  WriteLn(Length(S), Copy(S, 298, 9));
end.
