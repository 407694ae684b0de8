// Val gives the value, or the position of the character at fault.
{$mode objfpc}{$H+}
type
  TColor = (Red, Green);
const
  Integers: array[0..13] of string = ('', ' 12', '12 ', '-', '-$FF', '0x1F', '%101', '&18', '$FFFFFFFF',
    '9223372036854775807', '9223372036854775808', '-9223372036854775808', '18446744073709551616', '1.5');
  Reals: array[0..10] of string = ('1.5', '.5', '5.', '1e', '1e+', '-2E-3', '1,5', '0.1234567890123456789',
    '1.7976931348623157e308', '4.9e-324', '-inf');
var
  S: string;
  Code: Integer;
  Wide: Int64;
  Narrow: LongInt;
  Unsigned: QWord;
  D: Double;
  C: Currency;
  Color: TColor;
begin
  for S in Integers do
  begin
    Val(S, Wide, Code); Write(Wide, '/', Code, ' ');
    Val(S, Narrow, Code); Write(Narrow, '/', Code, ' ');
    Val(S, Unsigned, Code); WriteLn(Unsigned, '/', Code);
  end;
  for S in Reals do
  begin
    Val(S, D, Code);
    WriteLn(D, '/', Code);
  end;
  Val('1.23465', C, Code); WriteLn(C:0:4, '/', Code);
  Val('GREEN', Color, Code); WriteLn(Color, '/', Code);
  Val('Blue', Color, Code); WriteLn(Code);
end.
