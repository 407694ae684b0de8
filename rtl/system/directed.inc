// Rounding down, up and towards zero for Single and Double. The compiler calls these after each operation, in a program
// that may set the rounding mode.

type
  TDirectedOperation = (doAdd, doSubtract, doMultiply, doDivide, doRoot);

// The bits of the result, given those of the nearest. Sign is the bit that holds the sign.
function DirectedBits(Operation: TDirectedOperation; A, B, Nearest: Double; Bits, Sign: QWord): QWord;
const
  Equal = 2;
var
  Left, Right, Outcome: QWord;
  LeftTop, RightTop, Top: LongWord;
  Saved: Word;
  Order: LongWord;
begin
  if not IsFinite(A) or not IsFinite(B) or IsNotANumber(Nearest) or ((Operation = doDivide) and (B = 0)) then Exit(Bits);
  // Rounded to 64 bits in the same direction, the outcome is on the same side of Nearest as the exact one.
  Left := kp_DoubleToX87(A, LeftTop);
  Right := kp_DoubleToX87(B, RightTop);
  Saved := X87Control;
  X87Control := X87FullPrecision or RoundingMode shl X87RoundingShift;
  case Operation of
    doAdd: Outcome := kp_X87Add(Left, LeftTop, Right, RightTop, Top);
    doSubtract: Outcome := kp_X87Subtract(Left, LeftTop, Right, RightTop, Top);
    doMultiply: Outcome := kp_X87Multiply(Left, LeftTop, Right, RightTop, Top);
    doDivide: Outcome := kp_X87Divide(Left, LeftTop, Right, RightTop, Top);
    doRoot: Outcome := kp_X87Sqrt(Left, LeftTop, Top);
  end;
  X87Control := Saved;
  Right := kp_DoubleToX87(Abs(Nearest), RightTop);
  Order := kp_X87Compare(Outcome, Top and TopExponent, Right, RightTop);
  Result := Bits and not Sign;
  if Order <> Equal then
    Result := Result - Order + QWord(Ord(RoundsAway(0, 1, Top, RoundingMode shl X87RoundingShift)));
  if Top and TopSign <> 0 then Inc(Result, Sign);
end;

function kp_DirectedDouble(Operation: TDirectedOperation; A, B, Nearest: Double): Double; inline;
begin
  Result := Nearest;
  if RoundingMode <> 0 then
    Result := kp_BitsToDouble(DirectedBits(Operation, A, B, Nearest, kp_DoubleToBits(Nearest), SignBit));
end;

function kp_DirectedSingle(Operation: TDirectedOperation; A, B: Double; Nearest: Single): Single; inline;
begin
  Result := Nearest;
  if RoundingMode <> 0 then
    TSingleRec(Result).Data := DirectedBits(Operation, A, B, Nearest, TSingleRec(Nearest).Data, SignBit shr 32);
end;
