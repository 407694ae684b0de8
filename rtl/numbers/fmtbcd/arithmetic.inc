// Arithmetic and comparison.

procedure BCDNegate(var BCD: TBCD);
begin
  if NumberOf(BCD).Digits <> '' then
    BCD.SignSpecialPlaces := BCD.SignSpecialPlaces xor SignBit;
end;

function Total(const X, Y: TBCD): TNumber;
var
  A, B: TNumber;
begin
  A := Rescaled(NumberOf(X), Max(BCDScale(X), BCDScale(Y)));
  B := Rescaled(NumberOf(Y), A.Scale);
  if CompareDigits(A.Digits, B.Digits) < 0 then
    Exit(Total(Y, X));
  Result := A;
  Result.Digits := Combined(A.Digits, B.Digits, IfThen(A.Negative = B.Negative, 1, -1));
end;

operator - (const BCD: TBCD): TBCD;
begin
  Result := BCD;
  BCDNegate(Result);
end;

function BCDCompare(const A, B: TBCD): Integer;
begin
  with Total(A, -B) do
    Result := Ord(Digits <> '') * IfThen(Negative, -1, 1);
end;

operator = (const A, B: TBCD): Boolean;
begin
  Result := BCDCompare(A, B) = 0;
end;

operator < (const A, B: TBCD): Boolean;
begin
  Result := BCDCompare(A, B) < 0;
end;

operator > (const A, B: TBCD): Boolean;
begin
  Result := BCDCompare(A, B) > 0;
end;

operator <= (const A, B: TBCD): Boolean;
begin
  Result := BCDCompare(A, B) <= 0;
end;

operator >= (const A, B: TBCD): Boolean;
begin
  Result := BCDCompare(A, B) >= 0;
end;

operator + (const A, B: TBCD): TBCD;
begin
  Result := Fitted(Total(A, B));
end;

operator - (const A, B: TBCD): TBCD;
begin
  Result := Fitted(Total(A, -B));
end;

operator * (const A, B: TBCD): TBCD;
var
  Factor, Product: TNumber;
  Digit: Char;
begin
  Factor := NumberOf(A);
  Product.Negative := Factor.Negative <> IsBCDNegative(B);
  Product.Scale := Factor.Scale + BCDScale(B);
  Product.Digits := '';
  for Digit in NumberOf(B).Digits do
    Product.Digits := Combined(Product.Digits + '0', Factor.Digits, Ord(Digit) - Ord('0'));
  Result := Fitted(Product);
end;

operator / (const A, B: TBCD): TBCD;
var
  Divisor, Quotient: TNumber;
  Rest: string;
  I: Integer;
begin
  Divisor := NumberOf(B);
  if Divisor.Digits = '' then
    raise EBCDException.Create(SDivByZero);
  // The dividend's digits are replaced by the quotient's, of which one more than fits is kept for rounding.
  Quotient := Rescaled(NumberOf(A), MaxScale + 1 + Divisor.Scale);
  Rest := '';
  for I := 1 to Length(Quotient.Digits) do
  begin
    Rest := Stripped(Rest + Quotient.Digits[I]);
    Quotient.Digits[I] := '0';
    while CompareDigits(Rest, Divisor.Digits) >= 0 do
    begin
      Rest := Combined(Rest, Divisor.Digits, -1);
      Inc(Quotient.Digits[I]);
    end;
  end;
  Quotient.Digits := Stripped(Quotient.Digits);
  Quotient.Scale := MaxScale + 1;
  Quotient.Negative := Quotient.Negative <> Divisor.Negative;
  Result := Fitted(Quotient);
end;

// Its argument is converted on the way in.
function Converted(const BCD: TBCD): TBCD; inline;
begin
  Result := BCD;
end;

{$define TLeft := TBCD}{$define TRight := Int64}{$I operands.inc}
{$define TLeft := TBCD}{$define TRight := Extended}{$I operands.inc}
{$define TLeft := TBCD}{$define TRight := Currency}{$I operands.inc}
{$define TLeft := TBCD}{$define TRight := FmtBCDStringType}{$I operands.inc}
{$define TLeft := Int64}{$define TRight := TBCD}{$I operands.inc}
{$define TLeft := Extended}{$define TRight := TBCD}{$I operands.inc}
{$define TLeft := Currency}{$define TRight := TBCD}{$I operands.inc}
{$define TLeft := FmtBCDStringType}{$define TRight := TBCD}{$I operands.inc}
{$define NoOperators}
{$define TLeft := TBCD}{$define TRight := TBCD}{$I operands.inc}
{$define TLeft := FmtBCDStringType}{$define TRight := FmtBCDStringType}{$I operands.inc}
{$undef NoOperators}
