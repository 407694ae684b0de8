// What compiled code calls to compute in 80 bits. An operand is a mantissa and a top: the sign and the exponent.

// Whether results are rounded to nearest, and to 64 bits.
function kp_X87IsUsual: Boolean; inline;
// Reports the faults in the x87's status word.
procedure kp_X87Fault(Status: LongWord);
function kp_SingleToX87(X: Single; out Top: LongWord): QWord;
function kp_DoubleToX87(X: Double; out Top: LongWord): QWord; inline;
function kp_IntegerToX87(X: Int64; out Top: LongWord): QWord; inline;
function kp_X87ToSingle(A: QWord; ATop: LongWord): Single;
function kp_X87ToDouble(A: QWord; ATop: LongWord): Double; inline;
function kp_X87Round(A: QWord; ATop: LongWord): Int64;
function kp_X87Trunc(A: QWord; ATop: LongWord): Int64;
function kp_X87Add(A: QWord; ATop: LongWord; B: QWord; BTop: LongWord; out Top: LongWord): QWord;
function kp_X87Subtract(A: QWord; ATop: LongWord; B: QWord; BTop: LongWord; out Top: LongWord): QWord; inline;
function kp_X87Multiply(A: QWord; ATop: LongWord; B: QWord; BTop: LongWord; out Top: LongWord): QWord;
function kp_X87Divide(A: QWord; ATop: LongWord; B: QWord; BTop: LongWord; out Top: LongWord): QWord;
function kp_X87Sqrt(A: QWord; ATop: LongWord; out Top: LongWord): QWord;
// 0 if A is above B, 1 if it is below, 2 if they are equal, and 3 if either is not a number.
function kp_X87Compare(A: QWord; ATop: LongWord; B: QWord; BTop: LongWord): LongWord;
