const
  Half: Double = Ln(4) / Ln(16);
  Whole = Trunc(Int(7.9) + Frac(0.5) * 2);
  Turned = RolByte($81, 1);
  Least: Currency = -922337203685477.5807;
var
  Third: Double;
begin
  Third := 1.0 / 3.0;
  WriteLn(Half:0:3, ' ', Whole, ' ', Turned, ' ', Least:0:4, ' ', Third:0:10);
end.
