// Decimal numbers: their layout, arithmetic, conversions, text and variants.
program decimals;
{$mode objfpc}{$H+}
uses SysUtils, Variants, FmtBCD;

procedure Show(const B: TBCD);
begin
  WriteLn(B.Precision, ' ', HexStr(B.SignSpecialPlaces, 2), ' ', HexStr(B.Fraction[0], 2), ' ', BCDToStr(B));
end;

const
  Texts: array[0..8] of string = ('0', '-12.50', '0.001', '1e3', '1.5E-3', ' +1,000 ', '.5', '1.2.3', 'x');
  Pictures: array[0..3] of string = ('', '#,##0.0#', '0;(0)', '000000');
var
  S: string;
  A, B: TBCD;
  C: Currency;
  Format: TFloatFormat;
  I: LongInt;
  V: Variant;
begin
  for S in Texts do
    if TryStrToBCD(S, A) then Show(A) else WriteLn('not a number');
  A := StrToBCD('1234.5678');
  B := StrToBCD('-99999.5');
  Show(A + B); Show(A - B); Show(A * B); Show(A - A); Show(-A);
  Show(StrToBCD('2') / 3); Show(StrToBCD('200') / 3); Show(1 / StrToBCD('0.008'));
  Show(A * 2); Show(A + 0.1); Show(A - '4.5');
  BCDMultiply('1.5', '12345678901234567890', B); Show(B);
  WriteLn(A < B, A >= B, A = A, BCDCompare(-B, A), BCDCompare(OneBCD, IntegerToBCD(1)));
  WriteLn(FormatBCD('#,##0.00', B));
  C := 1.25;
  Show(CurrToBCD(C));
  WriteLn(NormalizeBCD(A, B, 10, 2)); Show(B);
  I := A;
  WriteLn(I, ' ', BCDToInteger(A, True), BCDToCurr(A, C), C:10:4, BCDToDouble(A):10:4);
  for Format in TFloatFormat do
    WriteLn(BCDToStrF(A, Format, 5, 2));
  for S in Pictures do
    WriteLn(FormatBCD(S, A));
  V := VarFmtBCDCreate(StrToBCD('1.5'));
  V := (V + 1) / '4' - 0.25;
  WriteLn(VarIsFmtBCD(V), ' ', VarToStr(V), ' ', V < 1, ' ', Double(V):0:3);
  Show(VarToBCD(V));
end.
