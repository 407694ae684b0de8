// The fused multiply-add, in integer arithmetic so that every target gives the same bits.

type
  // (Upper * 2^64 + Lower) * 2^Scale. The lowest bit also stands for any that were shifted out.
  TWideReal = record
    Upper, Lower: QWord;
    Scale: Int64;
    Negative: Boolean;
  end;

// The bits of the Double nearest to Bits * 2^Scale.
function RoundedDoubleBits(Bits: QWord; Scale: Int64): QWord;
var
  Biased, Dropped: Int64;
  Rest: QWord;
begin
  if Bits = 0 then
    Exit(0);
  Biased := Scale + 63 - Int64(kp_Clz64(Bits)) + 1023;
  Bits := Bits shl kp_Clz64(Bits);
  if Biased >= $7FF then
    Exit(QWord($7FF) shl 52);
  Dropped := 11;
  if Biased < 1 then
  begin
    Inc(Dropped, 1 - Biased);
    Biased := 1;
  end;
  if Dropped > 64 then
    Exit(0);
  Rest := Bits shl (64 - Dropped);
  Result := QWord(Biased - 1) shl 52 + Bits shr 1 shr (Dropped - 1);
  if (Rest shr 63 = 1) and ((Rest shl 1 <> 0) or Odd(Result)) then
    Inc(Result);
end;

// A finite value other than zero, with its leading bit at bit 61 of Upper.
function Widened(X: Double): TWideReal;
var
  Parts: TDoubleRec;
  Shift: Int64;
begin
  Parts.Value := X;
  Result.Upper := Parts.Frac or QWord(Ord(Parts.Exp <> 0)) shl 52;
  Shift := Int64(kp_Clz64(Result.Upper)) - 2;
  Result.Upper := Result.Upper shl Shift;
  Result.Lower := 0;
  Result.Scale := Int64(Parts.Exp) + Ord(Parts.Exp = 0) - 1075 - Shift - 64;
  Result.Negative := Parts.Sign;
end;

procedure RaiseScale(var X: TWideReal; Scale: Int64);
begin
  if Scale - X.Scale > 128 then
    X.Scale := Scale - 128;
  while X.Scale < Scale do
  begin
    X.Lower := X.Lower shr 1 or X.Lower and 1 or X.Upper shl 63;
    X.Upper := X.Upper shr 1;
    Inc(X.Scale);
  end;
end;

// Adds a value of the same scale and no greater magnitude.
procedure AddWide(var Greater: TWideReal; const Lesser: TWideReal);
begin
  if Greater.Negative = Lesser.Negative then
  begin
    Inc(Greater.Lower, Lesser.Lower);
    Inc(Greater.Upper, Lesser.Upper + QWord(Ord(Greater.Lower < Lesser.Lower)));
  end
  else
  begin
    Dec(Greater.Upper, Lesser.Upper + QWord(Ord(Greater.Lower < Lesser.Lower)));
    Dec(Greater.Lower, Lesser.Lower);
  end;
end;

function Narrowed(X: TWideReal): Double;
var
  Parts: TDoubleRec;
begin
  if X.Upper or X.Lower = 0 then
    Exit(0);
  if X.Upper <> 0 then
    RaiseScale(X, X.Scale + 64 - Int64(kp_Clz64(X.Upper)));
  Parts.Data := RoundedDoubleBits(X.Lower, X.Scale);
  if Parts.Exp = $7FF then
    kp_FloatFault(205);
  Parts.Sign := X.Negative;
  Result := Parts.Value;
end;

function IsFiniteReal(X: Double): Boolean;
begin
  Result := kp_DoubleToBits(X) shr 52 and $7FF <> $7FF;
end;

function FMADouble(D1, D2, D3: Double): Double;
var
  Product, Other: TWideReal;
begin
  if not IsFiniteReal(D1) or not IsFiniteReal(D2) or (D1 = 0) or (D2 = 0) then
    Exit(D1 * D2 + D3);
  if not IsFiniteReal(D3) then
    Exit(D3);
  if D3 = 0 then
    Exit(D1 * D2);
  Product := Widened(D1);
  Other := Widened(D2);
  Product.Lower := Product.Upper * Other.Upper;
  Product.Upper := kp_MulHigh(Product.Upper, Other.Upper);
  Inc(Product.Scale, Other.Scale + 128);
  Product.Negative := Product.Negative <> Other.Negative;
  Other := Widened(D3);
  RaiseScale(Product, Other.Scale);
  RaiseScale(Other, Product.Scale);
  if (Product.Upper > Other.Upper) or (Product.Upper = Other.Upper) and (Product.Lower > Other.Lower) then
  begin
    AddWide(Product, Other);
    Exit(Narrowed(Product));
  end;
  AddWide(Other, Product);
  Result := Narrowed(Other);
end;

{$ifdef FPC_HAS_TYPE_EXTENDED}
function SumWithError(A, B: Extended; out Error: Extended): Extended;
begin
  Result := A + B;
  Error := (A - (Result - (Result - A))) + (B - (Result - A));
end;

function UpperHalfOf(X: Extended): Extended;
begin
  Result := X;
  TExtended80Rec(Result).Frac := TExtended80Rec(X).Frac shr 32 shl 32;
end;

// The errors of the product and of the sum are found exactly. Their own sum is made odd if it is inexact.
function FMAExtended(E1, E2, E3: Extended): Extended;
var
  Product, Upper1, Upper2, Error, Left: Extended;
begin
  Product := E1 * E2;
  if TExtended80Rec(Product + E3).Exp = $7FFF then Exit(Product + E3);
  Upper1 := UpperHalfOf(E1);
  Upper2 := UpperHalfOf(E2);
  Result := SumWithError(Product, E3, Error);
  Error := SumWithError(Error, Upper1 * Upper2 - Product + Upper1 * (E2 - Upper2) + (E1 - Upper1) * Upper2 +
    (E1 - Upper1) * (E2 - Upper2), Left);
  if (Left <> 0) and not Odd(TExtended80Rec(Error).Frac) and (TExtended80Rec(Error).Mantissa <> 0) then
    Inc(TExtended80Rec(Error).Frac, 2 * Ord((Left > 0) = (Error > 0)) - 1);
  if Error <> 0 then Result := Result + Error;
end;
{$else}
function FMAExtended(E1, E2, E3: Extended): Extended;
begin
  Result := FMADouble(E1, E2, E3);
end;
{$endif}

// The product is exact as a Double. An inexact sum is made odd, so that rounding it again does no harm.
function FMASingle(S1, S2, S3: Single): Single;
var
  Product, Sum, Part, Error: Double;
begin
  Product := Double(S1) * Double(S2);
  Sum := Product + S3;
  if not IsFiniteReal(Sum) then
    Exit(Sum);
  Part := Sum - Product;
  Error := (Product - (Sum - Part)) + (S3 - Part);
  if (Error <> 0) and not Odd(kp_DoubleToBits(Sum)) then
    if (Error > 0) = (Sum > 0) then
      Sum := kp_BitsToDouble(kp_DoubleToBits(Sum) + 1)
    else
      Sum := kp_BitsToDouble(kp_DoubleToBits(Sum) - 1);
  Result := Sum;
end;
