// The x87's arithmetic in software, for WebAssembly. Results and faults are the processor's, in every mode.

// What an operation gives if an operand has no value. Of two NaNs the greater goes on.
function PassedNanOfTwo(A: QWord; ATop: LongWord; B: QWord; BTop: LongWord; out Top: LongWord): QWord;
begin
  if IsMalformedX87(A, ATop) or IsMalformedX87(B, BTop) then Exit(InvalidX87(Top));
  if not IsNanX87(A, ATop) then Exit(PassedNanX87(B, BTop, Top));
  if not IsNanX87(B, BTop) then Exit(PassedNanX87(A, ATop, Top));
  if A and B and QuietBit = 0 then kp_FloatFault(207);
  if (A > B) or ((A = B) and (ATop < BTop)) then Top := ATop else Top := BTop;
  if A > B then Result := A or QuietBit else Result := B or QuietBit;
end;

function IsSpecialX87(A: QWord; ATop: LongWord): Boolean; inline;
begin
  Result := (A = 0) or (ATop and TopExponent = TopExponent) or IsMalformedX87(A, ATop);
end;

// The sign of a sum of opposites.
function SignOfCancelled: LongWord; inline;
begin
  Result := TopSign * Ord(X87Control shr X87RoundingShift and 3 = RoundDown);
end;

function SpecialSum(A: QWord; ATop: LongWord; B: QWord; BTop: LongWord; out Top: LongWord): QWord;
var
  Exponent: Int64;
begin
  if HasNoValueX87(A, ATop) or HasNoValueX87(B, BTop) then Exit(PassedNanOfTwo(A, ATop, B, BTop, Top));
  if (A = B) and (ATop xor BTop = TopSign) then
  begin
    if A <> 0 then Exit(InvalidX87(Top));
    Top := SignOfCancelled;
    Exit(0);
  end;
  if (A = 0) or IsInfiniteX87(B, BTop) then
  begin
    A := B;
    ATop := BTop;
  end;
  Top := ATop;
  if IsSpecialX87(A, ATop) then Exit(A);
  Exponent := Normalise(A, ATop);
  Result := RoundedX87(ATop and TopSign, Exponent, A, 0, X87Control, Top);
end;

function kp_X87Add(A: QWord; ATop: LongWord; B: QWord; BTop: LongWord; out Top: LongWord): QWord;
var
  Exponent, Gap, Zeros: Int64;
  Rest, Carry, FarKept, FarRest: QWord;
  Sign: LongWord;
begin
  Exponent := ATop and TopExponent;
  Gap := Exponent - BTop and TopExponent;
  if not (IsNormalX87(A, ATop) and IsNormalX87(B, BTop)) then
  begin
    if IsSpecialX87(A, ATop) or IsSpecialX87(B, BTop) then Exit(SpecialSum(A, ATop, B, BTop, Top));
    Exponent := Normalise(A, ATop);
    Gap := Exponent - Normalise(B, BTop);
  end;
  Sign := ATop and TopSign;
  if Gap - Ord(A < B) < 0 then
  begin
    Rest := A;
    A := B;
    B := Rest;
    Sign := BTop and TopSign;
    Gap := -Gap;
    Inc(Exponent, Gap);
  end;
  if Gap < 64 then
  begin
    Rest := B shl 1 shl (63 - Gap);
    B := B shr Gap;
  end
  else
  begin
    FarKept := B;
    FarRest := 0;
    ShiftIntoRest(FarKept, FarRest, Gap);
    B := 0;
    Rest := FarRest;
  end;
  if (ATop xor BTop) and TopSign = 0 then
  begin
    Inc(A, B);
    Carry := Ord(A < B);
    Rest := Rest shr Carry or Rest and Carry or (A and Carry) shl 63;
    A := A shr Carry or SignBit;
    Inc(Exponent, Carry);
  end
  else
  begin
    A := A - B - QWord(Ord(Rest <> 0));
    Rest := QWord(-Int64(Rest));
    if A = 0 then
    begin
      Top := SignOfCancelled;
      if Rest = 0 then Exit(0);
      A := Rest;
      Rest := 0;
      Dec(Exponent, 64);
    end;
    Zeros := kp_Clz64(A);
    A := A shl Zeros or Rest shr 1 shr (63 - Zeros);
    Rest := Rest shl Zeros;
    Dec(Exponent, Zeros);
  end;
  Result := RoundedX87(Sign, Exponent, A, Rest, X87Control, Top);
end;

function kp_X87Subtract(A: QWord; ATop: LongWord; B: QWord; BTop: LongWord; out Top: LongWord): QWord;
begin
  if not IsNanX87(B, BTop) then BTop := BTop xor TopSign;
  Result := kp_X87Add(A, ATop, B, BTop, Top);
end;

// An infinity or a zero with the sign of a product; both at once are invalid.
function ExtremeProduct(IsInfinite, IsZero: Boolean; Signs: LongWord; out Top: LongWord): QWord;
begin
  if IsInfinite and IsZero then Exit(InvalidX87(Top));
  Top := Signs and TopSign or TopExponent * Ord(IsInfinite);
  Result := QWord(Ord(IsInfinite)) shl 63;
end;

function SpecialProduct(A: QWord; ATop: LongWord; B: QWord; BTop: LongWord; out Top: LongWord): QWord;
begin
  if HasNoValueX87(A, ATop) or HasNoValueX87(B, BTop) then Exit(PassedNanOfTwo(A, ATop, B, BTop, Top));
  Result := ExtremeProduct(IsInfiniteX87(A, ATop) or IsInfiniteX87(B, BTop), (A = 0) or (B = 0), ATop xor BTop, Top);
end;

// The same as kp_MulHigh, which in WebAssembly is a call.
function UpperProduct(A, B: QWord): QWord; inline;
var
  Middle: QWord;
begin
  Middle := (A shr 32) * (B and $FFFFFFFF) + ((A and $FFFFFFFF) * (B and $FFFFFFFF)) shr 32;
  Result := (A shr 32) * (B shr 32) + Middle shr 32 + ((A and $FFFFFFFF) * (B shr 32) + Middle and $FFFFFFFF) shr 32;
end;

function kp_X87Multiply(A: QWord; ATop: LongWord; B: QWord; BTop: LongWord; out Top: LongWord): QWord;
var
  Exponent: Int64;
  Kept, Rest, Short: QWord;
begin
  Exponent := ATop and TopExponent + BTop and TopExponent;
  if not (IsNormalX87(A, ATop) and IsNormalX87(B, BTop)) then
  begin
    if IsSpecialX87(A, ATop) or IsSpecialX87(B, BTop) then Exit(SpecialProduct(A, ATop, B, BTop, Top));
    Exponent := Normalise(A, ATop) + Normalise(B, BTop);
  end;
  Kept := UpperProduct(A, B);
  Rest := A * B;
  Short := not Kept shr 63;
  Result := RoundedX87((ATop xor BTop) and TopSign, Exponent - (X87Bias - 1) - Int64(Short),
    Kept shl Short or Rest shr 63 and Short, Rest shl Short, X87Control, Top);
end;

function SpecialQuotient(A: QWord; ATop: LongWord; B: QWord; BTop: LongWord; out Top: LongWord): QWord;
begin
  if HasNoValueX87(A, ATop) or HasNoValueX87(B, BTop) then Exit(PassedNanOfTwo(A, ATop, B, BTop, Top));
  if (B = 0) and not IsSpecialX87(A, ATop) then kp_FloatFault(208);
  Result := ExtremeProduct(IsInfiniteX87(A, ATop) or (B = 0), (A = 0) or IsInfiniteX87(B, BTop), ATop xor BTop, Top);
end;

// One step of long division: (Rest * 2^32 + Next) div B, with the remainder left in Rest. B has its leading one.
function QuotientDigit(var Rest: QWord; Next, B: QWord): QWord; inline;
var
  Left, Taken: QWord;
begin
  Result := Rest div (B shr 32);
  Left := (Rest - Result * (B shr 32)) shl 32 or Next;
  Taken := Result * (B and $FFFFFFFF);
  if Left < Taken then
  begin
    Dec(Result);
    Inc(Left, B);
    // Unless that has carried.
    if (Left >= B) and (Left < Taken) then
    begin
      Dec(Result);
      Inc(Left, B);
    end;
  end;
  Rest := Left - Taken;
end;

function kp_X87Divide(A: QWord; ATop: LongWord; B: QWord; BTop: LongWord; out Top: LongWord): QWord;
var
  Exponent: Int64;
  Kept, Rest, Long: QWord;
begin
  Exponent := Int64(ATop and TopExponent) - BTop and TopExponent;
  if not (IsNormalX87(A, ATop) and IsNormalX87(B, BTop)) then
  begin
    if IsSpecialX87(A, ATop) or IsSpecialX87(B, BTop) then Exit(SpecialQuotient(A, ATop, B, BTop, Top));
    Exponent := Normalise(A, ATop) - Normalise(B, BTop);
  end;
  Long := Ord(A >= B);
  Rest := A shr Long;
  Kept := QuotientDigit(Rest, (A and Long) shl 31, B) shl 32;
  Inc(Kept, QuotientDigit(Rest, 0, B));
  // No quotient is exactly half way.
  Result := RoundedX87((ATop xor BTop) and TopSign, Exponent + (X87Bias - 1) + Int64(Long), Kept,
    QWord(Ord(Rest > B - Rest)) shl 63 or QWord(Ord(Rest <> 0)) shl 1, X87Control, Top);
end;

// Upper * 2^64 + Lower - Root^2, whose upper word is the result.
function LeftBySquare(Upper, Lower, Root: QWord; out Rest: QWord): Int64; inline;
begin
  Rest := Lower - Root * Root;
  Result := Int64(Upper - UpperProduct(Root, Root)) - Ord(Rest > Lower);
end;

function kp_X87Sqrt(A: QWord; ATop: LongWord; out Top: LongWord): QWord;
var
  Exponent, Left: Int64;
  Upper, Lower, Root, Rest: QWord;
  Rough, Excess: Double;
begin
  Top := ATop;
  if HasNoValueX87(A, ATop) then Exit(PassedNanX87(A, ATop, Top));
  if (A <> 0) and (ATop and TopSign <> 0) then Exit(InvalidX87(Top));
  if IsSpecialX87(A, ATop) then Exit(A);
  Exponent := Normalise(A, ATop) + X87Bias;
  Upper := A shr (not Exponent and 1);
  Lower := (A and QWord(not Exponent)) shl 63;
  // A Double's root, made a little too small, and one step of Newton's method leave it one too small at most.
  Rough := Int64(Upper shr 2);
  Rough := Sqrt(Rough) * TwoToThe(31);
  Root := QWord(Trunc(Rough) - 2048) shl 2;
  Left := LeftBySquare(Upper, Lower, Root, Rest);
  Excess := Left shl 32 + Int64(Rest shr 32);
  Inc(Root, Trunc(Excess * TwoToThe(29) / Rough - 0.25));
  Left := LeftBySquare(Upper, Lower, Root, Rest);
  if (Left > Int64(Root shr 63)) or ((Left = Int64(Root shr 63)) and (Rest > Root shl 1)) then
  begin
    Inc(Root);
    Left := LeftBySquare(Upper, Lower, Root, Rest);
  end;
  Result := RoundedX87(0, Exponent shr 1, Root,
    QWord(Ord((Left > 0) or (Rest > Root))) shl 63 or QWord(Ord(Rest or QWord(Left) <> 0)) shl 1, X87Control, Top);
end;

function kp_X87Compare(A: QWord; ATop: LongWord; B: QWord; BTop: LongWord): LongWord;
const
  Equal = 2;
  Unordered = 3;
begin
  if not (IsNormalX87(A, ATop) and IsNormalX87(B, BTop)) then
  begin
    if HasNoValueX87(A, ATop) or HasNoValueX87(B, BTop) then
    begin
      kp_FloatFault(207);
      Exit(Unordered);
    end;
    if A or B = 0 then Exit(Equal);
    // An exponent of zero means the same as one.
    Inc(ATop, Ord(ATop and TopExponent = 0));
    Inc(BTop, Ord(BTop and TopExponent = 0));
  end;
  if (ATop xor BTop) and TopSign <> 0 then Result := ATop shr 15
  else if (ATop = BTop) and (A = B) then Result := Equal
  else Result := Ord(Int64(ATop) - BTop - Ord(A < B) < 0) xor ATop shr 15;
end;
