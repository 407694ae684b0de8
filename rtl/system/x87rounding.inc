// The x87's format in software: its classes of value, its rounding, and conversions to and from other numbers.
//
// A Rest is the part of a number below its last place, as a fraction of 2^64. Its lowest bit also stands for any
// that were shifted out.

const
  X87Bias = 16383;
  TopExponent = $7FFF;
  TopSign = $8000;
  QuietBit = QWord(1) shl 62;

procedure kp_ClearX87Faults; external 'kp' name 'x87_clear_faults';

function kp_X87IsUsual: Boolean;
begin
  Result := X87Control and X87ModeBits = X87FullPrecision;
end;

procedure kp_X87Fault(Status: LongWord);
begin
  kp_ClearX87Faults;
  if Odd(Status shr Ord(exZeroDivide)) then kp_FloatFault(208);
  if Odd(Status shr Ord(exOverflow)) then kp_FloatFault(205);
  if Odd(Status shr Ord(exInvalidOp)) then kp_FloatFault(207);
end;

function IsNormalX87(A: QWord; ATop: LongWord): Boolean; inline;
begin
  Result := (Int64(A) < 0) and ((ATop + 1) and (TopExponent - 1) <> 0);
end;

// The x87 refuses a value whose exponent promises a leading one that is not there.
function IsMalformedX87(A: QWord; ATop: LongWord): Boolean; inline;
begin
  Result := (Int64(A) >= 0) and (ATop and TopExponent <> 0);
end;

function IsNanX87(A: QWord; ATop: LongWord): Boolean; inline;
begin
  Result := (ATop and TopExponent = TopExponent) and (A > SignBit);
end;

function IsInfiniteX87(A: QWord; ATop: LongWord): Boolean; inline;
begin
  Result := (ATop and TopExponent = TopExponent) and (A = SignBit);
end;

function HasNoValueX87(A: QWord; ATop: LongWord): Boolean;
begin
  Result := IsMalformedX87(A, ATop) or IsNanX87(A, ATop);
end;

function InvalidX87(out Top: LongWord): QWord;
begin
  kp_FloatFault(207);
  Top := TopSign or TopExponent;
  Result := SignBit or QuietBit;
end;

// What an operation gives for its one operand, if that has no value.
function PassedNanX87(A: QWord; ATop: LongWord; out Top: LongWord): QWord;
begin
  if IsMalformedX87(A, ATop) then Exit(InvalidX87(Top));
  if A and QuietBit = 0 then kp_FloatFault(207);
  Top := ATop;
  Result := A or QuietBit;
end;

// Gives a finite mantissa other than zero its leading one, and returns the biased exponent, which may be negative.
function Normalise(var A: QWord; ATop: LongWord): Int64; inline;
begin
  Result := Int64(ATop and TopExponent) + Ord(ATop and TopExponent = 0) - Int64(kp_Clz64(A));
  A := A shl kp_Clz64(A);
end;

// Count is not negative.
procedure ShiftIntoRest(var Kept, Rest: QWord; Count: Int64);
begin
  if Count >= 128 then Rest := Ord(Kept or Rest <> 0)
  else if Count >= 64 then Rest := Kept shr (Count - 64) or QWord(Ord(Kept shl 1 shl (127 - Count) or Rest <> 0))
  else if Count > 0 then Rest := Kept shl (64 - Count) or Rest shr Count or QWord(Ord(Rest shl (64 - Count) <> 0));
  if Count >= 64 then Kept := 0 else Kept := Kept shr Count;
end;

// Whether the rounding mode in Control takes a magnitude to the next.
function RoundsAway(Kept, Rest: QWord; Top, Control: LongWord): Boolean; inline;
begin
  if Control shr X87RoundingShift and 3 = 0 then Result := Rest or Kept and 1 > SignBit
  else Result := (Rest <> 0) and (Control shr X87RoundingShift and 3 = RoundUp - Ord(Top and TopSign <> 0));
end;

function RoundedByControl(Sign: LongWord; Exponent: Int64; Kept, Rest: QWord; Control: LongWord;
  out Top: LongWord): QWord;
const
  UnusedBits: array[TFPUPrecisionMode] of Byte = (40, 0, 11, 0);
var
  Unused: SizeInt;
begin
  Unused := UnusedBits[TFPUPrecisionMode(Control shr X87PrecisionShift and 3)];
  ShiftIntoRest(Kept, Rest, Larger(1 - Exponent, 0) + Unused);
  Exponent := Larger(Exponent, 1);
  Result := (Kept + QWord(Ord(RoundsAway(Kept, Rest, Sign, Control)))) shl Unused;
  if (Result = 0) and (Kept <> 0) then
  begin
    Result := SignBit;
    Inc(Exponent);
  end;
  Top := Sign or LongWord(Exponent * Ord(Result >= SignBit));
  if Exponent < TopExponent then Exit;
  kp_FloatFault(205);
  Top := Sign or TopExponent;
  if RoundsAway(1, High(QWord), Sign, Control) then Exit(SignBit);
  Dec(Top);
  Result := High(QWord) shl Unused;
end;

// Kept has its leading one, and Exponent is biased. Control is that of the x87.
function RoundedX87(Sign: LongWord; Exponent: Int64; Kept, Rest: QWord; Control: LongWord; out Top: LongWord): QWord;
  inline;
begin
  Result := Kept + QWord(Ord(Rest or Kept and 1 > SignBit));
  Top := Sign or LongWord(Exponent);
  if (Result = 0) or (QWord(Exponent - 1) >= TopExponent - 1) or (Control and X87ModeBits <> X87FullPrecision) then
    Result := RoundedByControl(Sign, Exponent, Kept, Rest, Control, Top);
end;

function kp_IntegerToX87(X: Int64; out Top: LongWord): QWord;
var
  Zeros: QWord;
begin
  Result := QWord(Abs(X));
  Zeros := kp_Clz64(Result);
  Result := Result shl Zeros;
  Top := LongWord(X shr 63 shl 15 + (X87Bias + 63 - Zeros) * Ord(X <> 0));
end;

// For the fields of a Single or a Double. Fraction starts just below the leading bit.
function WidenedFields(Sign: LongWord; Exponent, Bias: Int64; Fraction: QWord; out Top: LongWord): QWord;
begin
  Result := Fraction or QWord(Ord(Exponent <> 0)) shl 63;
  Top := Sign;
  if Exponent > 2 * Bias then Top := Sign or TopExponent
  else if Result <> 0 then Top := Sign or LongWord(Normalise(Result, Exponent) + X87Bias - Bias);
  if IsNanX87(Result, Top) then Result := PassedNanX87(Result, Top, Top);
end;

function kp_SingleToX87(X: Single; out Top: LongWord): QWord;
var
  Bits: QWord;
begin
  Bits := TSingleRec(X).Data;
  Result := WidenedFields(Bits shr 31 shl 15, Bits shr 23 and $FF, 127, Bits shl 41 shr 1, Top);
end;

function kp_DoubleToX87(X: Double; out Top: LongWord): QWord;
var
  Bits, Exponent: QWord;
begin
  Bits := kp_DoubleToBits(X);
  Exponent := Bits shl 1 shr 53;
  Top := LongWord(Bits shr 63 shl 15 + Exponent + (X87Bias - ExponentBias));
  Result := Bits shl 11 or SignBit;
  if Exponent - 1 >= 2 * ExponentBias then
    Result := WidenedFields(Bits shr 63 shl 15, Exponent, ExponentBias, Bits shl 12 shr 1, Top);
end;

// The bits of a Single or a Double, whose fraction has Width bits.
function NarrowedBits(A: QWord; ATop: LongWord; Width, Bias: Int64): QWord;
var
  Exponent: Int64;
  Infinite, Rest: QWord;
begin
  Infinite := QWord(2 * Bias + 1) shl Width;
  if HasNoValueX87(A, ATop) then A := PassedNanX87(A, ATop, ATop);
  Result := 0;
  if ATop and TopExponent = TopExponent then
    Result := Infinite or A shl 1 shr (64 - Width)
  else if A <> 0 then
  begin
    Exponent := Smaller(Normalise(A, ATop) - X87Bias + Bias, 2 * Bias + 1);
    Rest := 0;
    ShiftIntoRest(A, Rest, 63 - Width + Larger(1 - Exponent, 0));
    // The leading bit adds the one that is missing from the exponent here.
    Result := QWord(Larger(Exponent - 1, 0)) shl Width + A + QWord(Ord(RoundsAway(A, Rest, ATop, X87Control)));
    if Result >= Infinite then
    begin
      kp_FloatFault(205);
      Result := Infinite - QWord(Ord(not RoundsAway(1, High(QWord), ATop, X87Control)));
    end;
  end;
  if ATop and TopSign <> 0 then Inc(Result, Infinite + QWord(1) shl Width);
end;

function kp_X87ToSingle(A: QWord; ATop: LongWord): Single;
begin
  TSingleRec(Result).Data := NarrowedBits(A, ATop, 23, 127);
end;

function kp_X87ToDouble(A: QWord; ATop: LongWord): Double;
var
  Exponent, Bits: QWord;
begin
  Exponent := QWord(Int64(ATop and TopExponent) - (X87Bias - ExponentBias + 1));
  if (Exponent < 2 * ExponentBias - 1) and (Int64(A) < 0) and kp_X87IsUsual then
    Bits := QWord(ATop shr 15) shl 63 + Exponent shl FractionBits + A shr 11 +
      QWord(Ord(A shl 53 or A shr 11 and 1 > SignBit))
  else
    Bits := NarrowedBits(A, ATop, FractionBits, ExponentBias);
  Result := kp_BitsToDouble(Bits);
end;

function WholeOfX87(A: QWord; ATop, Control: LongWord): Int64; inline;
var
  Dropped: Int64;
  Rest: QWord;
  Fits: Boolean;
begin
  Dropped := X87Bias + 63 - Int64(ATop and TopExponent);
  Fits := (Dropped >= 0) and not IsMalformedX87(A, ATop);
  if QWord(Dropped - 1) < 63 then
  begin
    Rest := A shl (64 - Dropped);
    A := A shr Dropped;
  end
  else if Dropped > 0 then
  begin
    if Dropped = 64 then Rest := A else Rest := Ord(A <> 0);
    A := 0;
  end
  else
    Rest := 0;
  Inc(A, Ord(RoundsAway(A, Rest, ATop, Control)));
  if ATop and TopSign <> 0 then Result := -Int64(A) else Result := Int64(A);
  if Fits and (A < SignBit + ATop shr 15) then Exit;
  kp_FloatFault(207);
  Result := Low(Int64);
end;

function kp_X87Round(A: QWord; ATop: LongWord): Int64;
begin
  Result := WholeOfX87(A, ATop, X87Control);
end;

function kp_X87Trunc(A: QWord; ATop: LongWord): Int64;
begin
  Result := WholeOfX87(A, ATop, RoundToZero shl X87RoundingShift);
end;
