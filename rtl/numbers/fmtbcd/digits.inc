// Whole numbers as strings of digits with no zero in front, and decimals made of them. Zero is the empty string.

const
  SignBit = $80;
  MaxScale = $3F;

type
  // The value Digits / 10^Scale.
  TNumber = record
    Negative: Boolean;
    Digits: string;
    Scale: Integer;
  end;

function Stripped(const Digits: string): string;
begin
  Result := Digits.TrimLeft(['0']);
end;

// The digit that counts 10^Place.
function DigitAt(const Digits: string; Place: Integer): Integer;
begin
  Result := 0;
  if Place < Length(Digits) then
    Result := Ord(Digits[Length(Digits) - Place]) - Ord('0');
end;

function CompareDigits(const A, B: string): Integer;
begin
  Result := Sign(Length(A) - Length(B));
  if Result = 0 then
    Result := Sign(CompareStr(A, B));
end;

// A + B * Factor, which must not be negative. Factor is from -1 to 9.
function Combined(const A, B: string; Factor: Integer): string;
var
  Place, Carry, Digit: Integer;
begin
  Result := StringOfChar('0', Max(Length(A), Length(B)) + 1);
  Carry := 0;
  for Place := 0 to Length(Result) - 1 do
  begin
    Inc(Carry, DigitAt(A, Place) + DigitAt(B, Place) * Factor);
    Digit := (Carry + 10) mod 10;
    Result[Length(Result) - Place] := Chr(Ord('0') + Digit);
    Carry := (Carry - Digit) div 10;
  end;
  Result := Stripped(Result);
end;

// The number with this many decimals. The magnitude is rounded half up, or else cut.
function Rescaled(const N: TNumber; Scale: Integer; Rounding: Boolean = True): TNumber;
var
  Dropped: Integer;
begin
  Dropped := N.Scale - Scale;
  Result.Negative := N.Negative;
  Result.Scale := Scale;
  if Dropped <= 0 then
    Result.Digits := Stripped(N.Digits + StringOfChar('0', -Dropped))
  else
    Result.Digits := Combined(Copy(N.Digits, 1, Length(N.Digits) - Dropped), '1',
      Ord(Rounding and (DigitAt(N.Digits, Dropped - 1) >= 5)));
end;

// The number without the zeros that end its decimals.
function Shortened(const N: TNumber): TNumber;
var
  Zeros: Integer;
begin
  Zeros := 0;
  while (Zeros < N.Scale) and (DigitAt(N.Digits, Zeros) = 0) do
    Inc(Zeros);
  Result := Rescaled(N, N.Scale - Zeros);
end;

function WholeDigits(const N: TNumber): Integer;
begin
  Result := Length(N.Digits) - N.Scale;
end;

function NumberOf(const BCD: TBCD): TNumber;
var
  I: Integer;
begin
  Result.Digits := '';
  for I := 0 to MaxFmtBCDDigits - 1 do
    Result.Digits := Result.Digits + HexStr(BCD.Fraction[I], 2);
  Result.Digits := Stripped(Copy(Result.Digits, 1, BCD.Precision));
  Result.Negative := IsBCDNegative(BCD);
  Result.Scale := BCDScale(BCD);
end;

// Stores a number that is known to fit.
function Stored(const N: TNumber): TBCD;
var
  I: Integer;
begin
  Result := Default(TBCD);
  Result.Precision := Max(Length(N.Digits), N.Scale);
  Result.SignSpecialPlaces := N.Scale + SignBit * Ord(N.Negative and (N.Digits <> ''));
  for I := 0 to Result.Precision - 1 do
    Inc(Result.Fraction[I div 2], DigitAt(N.Digits, Result.Precision - 1 - I) shl IfThen(Odd(I), 0, 4));
end;

// Rounds away the decimals that do not fit; False if the whole part does not.
function TryFit(N: TNumber; var BCD: TBCD): Boolean;
begin
  N := Shortened(Rescaled(N, EnsureRange(MaxFmtBCDFractionSize - WholeDigits(N), 0, MaxScale)));
  Result := Length(N.Digits) <= MaxFmtBCDFractionSize;
  if Result then
    BCD := Stored(N);
end;

function Fitted(const N: TNumber): TBCD;
begin
  Result := Default(TBCD);
  if not TryFit(N, Result) then
    raise EBCDOverflowException.Create('A decimal number has more than 64 digits');
end;

// The number Value / 10^Scale.
function ScaledNumber(Value: Int64; Scale: Integer): TNumber;
begin
  Result.Negative := Value < 0;
  Result.Digits := IntToStr(Value).TrimLeft(['-', '0']);
  Result.Scale := Scale;
end;

// The number's sign and digits, as if it had no point.
function UnscaledText(const N: TNumber): string;
begin
  Result := StringOfChar('-', Ord(N.Negative and (N.Digits <> ''))) + '0' + N.Digits;
end;
