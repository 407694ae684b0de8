// Declarations: limits, comparison, classification and rounding.

type
  // The most precise real type.
  Float = Extended;
  // A pointer to a Float.
  PFloat = ^Float;
  // A pointer to an Integer.
  PInteger = ObjPas.PInteger;
  // Less, equal or greater.
  TValueRelationship = -1..1;
  // Negative, zero or positive.
  TValueSign = -1..1;
  // The power of ten to round to.
  TRoundToRange = -37..37;
  // A function is not defined for its argument.
  EInvalidArgument = class(EMathError);

const
  // The smallest normal Single.
  MinSingle = 1.1754943508e-38;
  // The largest Single.
  MaxSingle = 3.4028234664e+38;
  // The smallest normal Double.
  MinDouble = 2.2250738585072014e-308;
  // The largest Double.
  MaxDouble = 1.7976931348623157e+308;
  // The smallest normal Extended.
  MinExtended = {$ifdef FPC_HAS_TYPE_EXTENDED} 3.4e-4932 {$else} MinDouble {$endif};
  // The largest Extended.
  MaxExtended = {$ifdef FPC_HAS_TYPE_EXTENDED} 1.1e+4932 {$else} MaxDouble {$endif};
  // The smallest normal Float.
  MinFloat = MinExtended;
  // The largest Float.
  MaxFloat = MaxExtended;
  // Not a number.
  NaN = 0.0 / 0.0;
  // Above every number.
  Infinity = 1.0 / 0.0;
  // Below every number.
  NegInfinity = -1.0 / 0.0;
  // The first is less.
  LessThanValue = Low(TValueRelationship);
  // The two are equal.
  EqualsValue = 0;
  // The first is greater.
  GreaterThanValue = High(TValueRelationship);
  // Below zero.
  NegativeValue = Low(TValueSign);
  // Zero.
  ZeroValue = 0;
  // Above zero.
  PositiveValue = High(TValueSign);

// The smaller of two numbers.
function Min(A, B: Integer): Integer; inline; overload;
// The smaller of two numbers.
function Min(A, B: Int64): Int64; inline; overload;
// The smaller of two numbers.
function Min(A, B: QWord): QWord; inline; overload;
// The smaller of two numbers.
function Min(A, B: Single): Single; inline; overload;
// The smaller of two numbers.
function Min(A, B: Double): Double; inline; overload;
// The smaller of two numbers.
function Min(A, B: Extended): Extended; inline; overload;
// The larger of two numbers.
function Max(A, B: Integer): Integer; inline; overload;
// The larger of two numbers.
function Max(A, B: Int64): Int64; inline; overload;
// The larger of two numbers.
function Max(A, B: QWord): QWord; inline; overload;
// The larger of two numbers.
function Max(A, B: Single): Single; inline; overload;
// The larger of two numbers.
function Max(A, B: Double): Double; inline; overload;
// The larger of two numbers.
function Max(A, B: Extended): Extended; inline; overload;
// Whether a number lies between two others, both included.
function InRange(const Value, AMin, AMax: Integer): Boolean; inline; overload;
// Whether a number lies between two others, both included.
function InRange(const Value, AMin, AMax: Int64): Boolean; inline; overload;
// Whether a number lies between two others, both included.
function InRange(const Value, AMin, AMax: Double): Boolean; inline; overload;
// The nearest number within a range.
function EnsureRange(const Value, AMin, AMax: Integer): Integer; inline; overload;
// The nearest number within a range.
function EnsureRange(const Value, AMin, AMax: Int64): Int64; inline; overload;
// The nearest number within a range.
function EnsureRange(const Value, AMin, AMax: Double): Double; inline; overload;
// Chooses between two numbers; both are evaluated.
function IfThen(Condition: Boolean; const IfTrue: Integer; const IfFalse: Integer = 0): Integer; inline; overload;
// Chooses between two numbers; both are evaluated.
function IfThen(Condition: Boolean; const IfTrue: Int64; const IfFalse: Int64 = 0): Int64; inline; overload;
// Chooses between two numbers; both are evaluated.
function IfThen(Condition: Boolean; const IfTrue: Double; const IfFalse: Double = 0): Double; inline; overload;
// -1, 0 or 1, by the sign of a number.
function Sign(const Value: Integer): TValueSign; inline; overload;
// -1, 0 or 1, by the sign of a number.
function Sign(const Value: Int64): TValueSign; inline; overload;
// -1, 0 or 1, by the sign of a number.
function Sign(const Value: Single): TValueSign; inline; overload;
// -1, 0 or 1, by the sign of a number.
function Sign(const Value: Double): TValueSign; inline; overload;
// -1, 0 or 1, by the sign of a number.
function Sign(const Value: Extended): TValueSign; inline; overload;
// Divides, giving quotient and remainder.
procedure DivMod(Dividend: LongInt; Divisor: Word; var Result, Remainder: Word);
// Divides, giving quotient and remainder.
procedure DivMod(Dividend: LongInt; Divisor: Word; var Result, Remainder: SmallInt);
// Divides, giving quotient and remainder.
procedure DivMod(Dividend: DWord; Divisor: DWord; var Result, Remainder: DWord);
// Divides, giving quotient and remainder.
procedure DivMod(Dividend: LongInt; Divisor: LongInt; var Result, Remainder: LongInt);
// The remainder of a division, with the sign of A.
function FMod(const A, B: Single): Single; inline; overload;
// The remainder of a division, with the sign of A.
function FMod(const A, B: Double): Double; inline; overload;
// The remainder of a division, with the sign of A.
function FMod(const A, B: Extended): Extended; inline; overload;
// Whether a value is not a number.
function IsNan(const Value: Single): Boolean; overload;
// Whether a value is not a number.
function IsNan(const Value: Double): Boolean; overload;
// Whether a value is not a number.
function IsNan(const Value: Extended): Boolean; overload;
// Whether a value is plus or minus infinity.
function IsInfinite(const Value: Single): Boolean; overload;
// Whether a value is plus or minus infinity.
function IsInfinite(const Value: Double): Boolean; overload;
// Whether a value is plus or minus infinity.
function IsInfinite(const Value: Extended): Boolean; overload;
// Whether a number is within Epsilon of zero.
function IsZero(const Value: Single; Epsilon: Single): Boolean; overload;
// Whether a number is very near zero.
function IsZero(const Value: Single): Boolean; overload;
// Whether a number is within Epsilon of zero.
function IsZero(const Value: Double; Epsilon: Double): Boolean; overload;
// Whether a number is very near zero.
function IsZero(const Value: Double): Boolean; overload;
// Whether a number is within Epsilon of zero.
function IsZero(const Value: Extended; Epsilon: Extended): Boolean; overload;
// Whether a number is very near zero.
function IsZero(const Value: Extended): Boolean; overload;
// Whether two numbers differ by at most Epsilon.
function SameValue(const A, B: Single; Epsilon: Single): Boolean; overload;
// Whether two numbers are very near each other.
function SameValue(const A, B: Single): Boolean; overload;
// Whether two numbers differ by at most Epsilon.
function SameValue(const A, B: Double; Epsilon: Double): Boolean; overload;
// Whether two numbers are very near each other.
function SameValue(const A, B: Double): Boolean; overload;
// Whether two numbers differ by at most Epsilon.
function SameValue(const A, B: Extended; Epsilon: Extended): Boolean; overload;
// Whether two numbers are very near each other.
function SameValue(const A, B: Extended): Boolean; overload;
// -1, 0 or 1, as A is less than, equal to or greater than B.
function CompareValue(const A, B: Integer): TValueRelationship; inline;
// -1, 0 or 1, as A is less than, equal to or greater than B.
function CompareValue(const A, B: Int64): TValueRelationship; inline;
// -1, 0 or 1, as A is less than, equal to or greater than B.
function CompareValue(const A, B: QWord): TValueRelationship; inline;
// -1, 0 or 1, as A is less than, within Delta of or greater than B.
function CompareValue(const A, B: Single; Delta: Single = 0.0): TValueRelationship;
// -1, 0 or 1, as A is less than, within Delta of or greater than B.
function CompareValue(const A, B: Double; Delta: Double = 0.0): TValueRelationship;
// -1, 0 or 1, as A is less than, within Delta of or greater than B.
function CompareValue(const A, B: Extended; Delta: Extended = 0.0): TValueRelationship;
// Rounds to a multiple of ten to the power of Digits, a half to even.
function RoundTo(const Value: Single; const Digits: TRoundToRange): Single;
// Rounds to a multiple of ten to the power of Digits, a half to even.
function RoundTo(const Value: Double; const Digits: TRoundToRange): Double;
// Rounds to a multiple of ten to the power of Digits, a half to even.
function RoundTo(const Value: Extended; const Digits: TRoundToRange): Extended;
// Rounds to a multiple of ten to the power of Digits, a half away from zero.
function SimpleRoundTo(const Value: Single; const Digits: TRoundToRange = -2): Single;
// Rounds to a multiple of ten to the power of Digits, a half away from zero.
function SimpleRoundTo(const Value: Double; const Digits: TRoundToRange = -2): Double;
// Rounds to a multiple of ten to the power of Digits, a half away from zero.
function SimpleRoundTo(const Value: Extended; const Digits: TRoundToRange = -2): Extended;
// Rounds up.
function Ceil(X: Float): Integer; inline;
// Rounds up.
function Ceil64(X: Float): Int64; inline;
// Rounds down.
function Floor(X: Float): Integer; inline;
// Rounds down.
function Floor64(X: Float): Int64; inline;
// The remainder of a division of real numbers, with the sign of A.
operator mod(const A, B: Float): Float;
