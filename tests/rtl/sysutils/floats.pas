// Floating-point and currency values to text and back.
program floats;
{$mode objfpc}{$H+}
uses SysUtils;

type
  TDoubles = array of Double;

const
  Values: array[0..17] of Double = (0, 0.5, 1.5, 2.5, -0.001, 0.125, 1.005, 2.675, 0.00001,
    0.0001234, 99.9999, -1234567.891, 1e14, 1e15, 123456789012345678, 1e25, 1.5e-300, 0.1);
  Pictures: array[0..19] of string = ('', '#', '0', '#.##', '00000.0', '#,##0.00', '0.0e+0',
    '00.00E-000', '##.#E+00', '0.#;(0.#)', '0.0;;nil', '"a;b"0''x''', '000-00', '$#,##0', '0.0%',
    'text', '#,', '0.', '0.00000000000000000000', '0,000');

function Bits(Q: QWord): Double;
begin
  Result := PDouble(@Q)^;
end;

procedure ShowRec(V: Double; Precision, Decimals: Integer);
var
  R: TFloatRec;
begin
  FloatToDecimal(R, V, fvDouble, Precision, Decimals);
  Write(R.Negative, ' ', R.Exponent, ' ', PChar(@R.Digits), '|');
end;

procedure Parse(const S: string);
var
  D: Double;
  C: Currency;
begin
  if TryStrToFloat(S, D) then Write(FloatToStr(D), '/') else Write('no/');
  if (Pos('n', LowerCase(S)) = 0) and TryStrToCurr(S, C) then Write(CurrToStr(C), ' ') else Write('no ');
end;

var
  V: Double;
  S: Single;
  C: Currency;
  P: string;
  I: Integer;
  FS: TFormatSettings;
begin
  for V in Values do
  begin
    WriteLn(FloatToStr(V), '|', FloatToStrF(V, ffGeneral, 3, 2), '|', FloatToStrF(V, ffGeneral, 1, 0), '|',
      FloatToStrF(V, ffExponent, 3, 0), '|', FloatToStrF(V, ffExponent, 1, 2), '|',
      FloatToStrF(V, ffFixed, 3, 0), '|', FloatToStrF(V, ffFixed, 15, 2), '|',
      FloatToStrF(V, ffNumber, 15, 1), '|', FloatToStrF(V, ffCurrency, 15, 2));
    WriteLn(Format('  %e|%.3e|%g|%.4g|%f|%.0f|%n|%m|%.17f', [V, V, V, V, V, V, V, V, V]));
  end;
  for P in Pictures do
  begin
    Write(P, ' => ');
    for I in [0, 1, 3, 4, 6, 7, 10, 11, 14, 15] do
      Write(FormatFloat(P, Values[I]), '|');
    WriteLn;
  end;
  for I in [0, 1, 3, 4, 10, 11] do
  begin
    ShowRec(Values[I], 15, 9999); ShowRec(Values[I], 3, 9999); ShowRec(Values[I], 15, 0); ShowRec(Values[I], 15, 2);
    WriteLn;
  end;
  for V in TDoubles.Create(Bits($7FF0000000000000), Bits(QWord($FFF0000000000000)), Bits($7FF8000000000000), Bits(QWord($8000000000000000))) do
    WriteLn(FloatToStr(V), '|', FloatToStrF(V, ffFixed, 9, 2), '|', FloatToStrF(V, ffExponent, 9, 2));
  S := 0.1;
  WriteLn(FloatToStr(S), ' ', FloatToStrF(S, ffFixed, 7, 12), ' ', FloatToStrF(S, ffExponent, 14, 2), ' ', S.ToString);
  V := 1 / 3;
  WriteLn(FloatToStrF(V, ffGeneral, 17, 0), ' ', FloatToStrF(V, ffGeneral, -1, 0), ' ', FloatToStrF(V, ffGeneral, 0, 0), ' ',
    FloatToStrF(V, ffExponent, 17, 0), ' ', FloatToStrF(V, ffExponent, -1, -1), ' ', FloatToStrF(V, ffFixed, 0, -1), ' ',
    FloatToStrF(V, ffFixed, 0, 25), ' ', FloatToStrF(V * 0, ffExponent, 4, 0), ' ', FloatToStrF(V * 9, ffExponent, 4, 1));
  WriteLn(FloatToStr(High(Int64)), ' ', FloatToStr(123), ' ', FloatToStrF(1234567, ffNumber, 15, 2));
  C := -1234.565;
  WriteLn(CurrToStr(C), ' ', FloatToStr(C), ' ', CurrToStrF(C, ffFixed, 2), ' ', CurrToStrF(C, ffNumber, 6), ' ',
    CurrToStrF(C, ffExponent, 2), ' ', CurrToStrF(C, ffGeneral, 2), ' ', FormatCurr('#,##0.00', C), ' ',
    CurrToStr(MaxCurrency), ' ', CurrToStr(MinCurrency), ' ', FloatToStr(MaxCurrency));
  WriteLn(Format('%m %f %g %e %n', [C, C, C, C, C]));
  FS := DefaultFormatSettings;
  FS.DecimalSeparator := ',';
  FS.ThousandSeparator := '.';
  for I := 0 to 15 do
  begin
    FS.CurrencyFormat := I mod 4;
    FS.NegCurrFormat := I;
    Write(CurrToStrF(-C, ffCurrency, 1, FS), '/', CurrToStrF(C, ffCurrency, 0, FS), '|');
  end;
  WriteLn;
  FS.ThousandSeparator := #0;
  WriteLn(Format('%n', [12345.5], FS), ' ', FormatFloat('#,##0.0', 12345.5, FS), ' ', TryStrToFloat('1.5', V, FS), ' ', TryStrToFloat('1,5', V, FS));
  for P in TStringArray.Create('', ' 1.5 ', '1,000', '.5', '5.', '1e3', '1e', 'e1', '.', '-', '+2', '$10', 'inf', 'nan', '1 2', '1.23456', '1e20', #9'1') do
    Parse(P);
  WriteLn;
  // A literal and a Currency round as they are written, a Double as it is stored.
  WriteLn(FormatFloat('0.00 ', 1.005), FormatFloat('0.00 ', Currency(1.005)), FormatFloat('0.00 ', Values[6]),
    FormatFloat('0 ', 7), FloatToStrF(0.1, ffGeneral, 17, 0), ' ', FloatToStrF(Values[17], ffGeneral, 17, 0));
  try StrToFloat('x'); except on E: Exception do WriteLn(E.ClassName, ': ', E.Message); end;
  try StrToCurr('x'); except on E: Exception do WriteLn(E.ClassName, ': ', E.Message); end;
  try FloatToCurr(1e20); except on E: Exception do WriteLn(E.ClassName, ': ', E.Message); end;
  try FloatToDateTime(1e9); except on E: Exception do WriteLn(E.ClassName, ': ', E.Message); end;
end.
