// Limits, comparison, classification and rounding.

const
  // What counts as no difference, when the caller does not say.
  SingleResolution = 1e-4;
  DoubleResolution = 1e-12;
  ExtendedResolution = {$ifdef FPC_HAS_TYPE_EXTENDED} 1e-16 {$else} 1e-15 {$endif};
  InfinityBits = QWord($7FF0000000000000);

function BitsOf(X: Double): QWord; inline;
begin
  Result := PQWord(@X)^;
end;

function MagnitudeBits(X: Double): QWord; inline;
begin
  Result := BitsOf(X) and QWord(High(Int64));
end;

function IsFinite(X: Double): Boolean; inline;
begin
  Result := MagnitudeBits(X) < InfinityBits;
end;

function Min(A, B: Integer): Integer;
begin
  if A < B then
    Result := A
  else
    Result := B;
end;

function Min(A, B: Int64): Int64;
begin
  if A < B then
    Result := A
  else
    Result := B;
end;

function Min(A, B: QWord): QWord;
begin
  if A < B then
    Result := A
  else
    Result := B;
end;

function Min(A, B: Single): Single;
begin
  if A < B then
    Result := A
  else
    Result := B;
end;

function Min(A, B: Double): Double;
begin
  if A < B then
    Result := A
  else
    Result := B;
end;

function Min(A, B: Extended): Extended;
begin
  if A < B then
    Result := A
  else
    Result := B;
end;

function Max(A, B: Integer): Integer;
begin
  if A > B then
    Result := A
  else
    Result := B;
end;

function Max(A, B: Int64): Int64;
begin
  if A > B then
    Result := A
  else
    Result := B;
end;

function Max(A, B: QWord): QWord;
begin
  if A > B then
    Result := A
  else
    Result := B;
end;

function Max(A, B: Single): Single;
begin
  if A > B then
    Result := A
  else
    Result := B;
end;

function Max(A, B: Double): Double;
begin
  if A > B then
    Result := A
  else
    Result := B;
end;

function Max(A, B: Extended): Extended;
begin
  if A > B then
    Result := A
  else
    Result := B;
end;

function InRange(const Value, AMin, AMax: Integer): Boolean;
begin
  Result := (Value >= AMin) and (Value <= AMax);
end;

function InRange(const Value, AMin, AMax: Int64): Boolean;
begin
  Result := (Value >= AMin) and (Value <= AMax);
end;

function InRange(const Value, AMin, AMax: Double): Boolean;
begin
  Result := (Value >= AMin) and (Value <= AMax);
end;

function EnsureRange(const Value, AMin, AMax: Integer): Integer;
begin
  Result := Value;
  if Result < AMin then
    Result := AMin;
  if Result > AMax then
    Result := AMax;
end;

function EnsureRange(const Value, AMin, AMax: Int64): Int64;
begin
  Result := Value;
  if Result < AMin then
    Result := AMin;
  if Result > AMax then
    Result := AMax;
end;

function EnsureRange(const Value, AMin, AMax: Double): Double;
begin
  Result := Value;
  if Result < AMin then
    Result := AMin;
  if Result > AMax then
    Result := AMax;
end;

function IfThen(Condition: Boolean; const IfTrue: Integer; const IfFalse: Integer): Integer;
begin
  if Condition then
    Result := IfTrue
  else
    Result := IfFalse;
end;

function IfThen(Condition: Boolean; const IfTrue: Int64; const IfFalse: Int64): Int64;
begin
  if Condition then
    Result := IfTrue
  else
    Result := IfFalse;
end;

function IfThen(Condition: Boolean; const IfTrue: Double; const IfFalse: Double): Double;
begin
  if Condition then
    Result := IfTrue
  else
    Result := IfFalse;
end;

function Sign(const Value: Integer): TValueSign;
begin
  Result := Ord(Value > 0) - Ord(Value < 0);
end;

function Sign(const Value: Int64): TValueSign;
begin
  Result := Ord(Value > 0) - Ord(Value < 0);
end;

function Sign(const Value: Single): TValueSign;
begin
  Result := Ord(Value > 0) - Ord(Value < 0);
end;

function Sign(const Value: Double): TValueSign;
begin
  Result := Ord(Value > 0) - Ord(Value < 0);
end;

function Sign(const Value: Extended): TValueSign;
begin
  Result := Ord(Value > 0) - Ord(Value < 0);
end;

procedure DivMod(Dividend: LongInt; Divisor: Word; var Result, Remainder: Word);
var
  Quotient: Int64;
begin
  Quotient := Dividend div Divisor;
  Remainder := Word(Dividend - Quotient * Divisor);
  Result := Word(Quotient);
end;

procedure DivMod(Dividend: LongInt; Divisor: Word; var Result, Remainder: SmallInt);
var
  Quotient: Int64;
begin
  Quotient := Dividend div Divisor;
  Remainder := SmallInt(Dividend - Quotient * Divisor);
  Result := SmallInt(Quotient);
end;

procedure DivMod(Dividend: DWord; Divisor: DWord; var Result, Remainder: DWord);
var
  Quotient: Int64;
begin
  Quotient := Dividend div Divisor;
  Remainder := DWord(Dividend - Quotient * Divisor);
  Result := DWord(Quotient);
end;

procedure DivMod(Dividend: LongInt; Divisor: LongInt; var Result, Remainder: LongInt);
var
  Quotient: Int64;
begin
  Quotient := Dividend div Divisor;
  Remainder := LongInt(Dividend - Quotient * Divisor);
  Result := LongInt(Quotient);
end;

function FMod(const A, B: Single): Single;
begin
  Result := A - B * Int(A / B);
end;

function FMod(const A, B: Double): Double;
begin
  Result := A - B * Int(A / B);
end;

function FMod(const A, B: Extended): Extended;
begin
  Result := A - B * Int(A / B);
end;

function IsNan(const Value: Single): Boolean;
begin
  Result := PLongWord(@Value)^ and $7FFFFFFF > $7F800000;
end;

function IsNan(const Value: Double): Boolean;
begin
  Result := MagnitudeBits(Value) > InfinityBits;
end;

function IsNan(const Value: Extended): Boolean;
begin
  Result := TExtended80Rec(Value).SpecialType = fsNaN;
end;

function IsInfinite(const Value: Single): Boolean;
begin
  Result := PLongWord(@Value)^ and $7FFFFFFF = $7F800000;
end;

function IsInfinite(const Value: Double): Boolean;
begin
  Result := MagnitudeBits(Value) = InfinityBits;
end;

function IsInfinite(const Value: Extended): Boolean;
begin
  Result := TExtended80Rec(Value).SpecialType in [fsInf, fsNInf];
end;

function IsZero(const Value: Single; Epsilon: Single): Boolean;
begin
  if Epsilon = 0 then
    Epsilon := SingleResolution;
  Result := Abs(Value) <= Epsilon;
end;

function IsZero(const Value: Single): Boolean;
begin
  Result := Abs(Value) <= SingleResolution;
end;

function IsZero(const Value: Double; Epsilon: Double): Boolean;
begin
  if Epsilon = 0 then
    Epsilon := DoubleResolution;
  Result := Abs(Value) <= Epsilon;
end;

function IsZero(const Value: Double): Boolean;
begin
  Result := Abs(Value) <= DoubleResolution;
end;

function IsZero(const Value: Extended; Epsilon: Extended): Boolean;
begin
  if Epsilon = 0 then
    Epsilon := ExtendedResolution;
  Result := Abs(Value) <= Epsilon;
end;

function IsZero(const Value: Extended): Boolean;
begin
  Result := Abs(Value) <= ExtendedResolution;
end;

function SameValue(const A, B: Single; Epsilon: Single): Boolean;
begin
  if Epsilon = 0 then
    Result := SameValue(A, B)
  else
    Result := Abs(A - B) <= Epsilon;
end;

function SameValue(const A, B: Single): Boolean;
begin
  Result := (Abs(A - B) <= SingleResolution) or (Abs(A - B) <= Min(Abs(A), Abs(B)) * SingleResolution);
end;

function SameValue(const A, B: Double; Epsilon: Double): Boolean;
begin
  if Epsilon = 0 then
    Result := SameValue(A, B)
  else
    Result := Abs(A - B) <= Epsilon;
end;

function SameValue(const A, B: Double): Boolean;
begin
  Result := (Abs(A - B) <= DoubleResolution) or (Abs(A - B) <= Min(Abs(A), Abs(B)) * DoubleResolution);
end;

function SameValue(const A, B: Extended; Epsilon: Extended): Boolean;
begin
  if Epsilon = 0 then
    Result := SameValue(A, B)
  else
    Result := Abs(A - B) <= Epsilon;
end;

function SameValue(const A, B: Extended): Boolean;
begin
  Result := (Abs(A - B) <= ExtendedResolution) or (Abs(A - B) <= Min(Abs(A), Abs(B)) * ExtendedResolution);
end;

function CompareValue(const A, B: Integer): TValueRelationship;
begin
  Result := Ord(A > B) - Ord(A < B);
end;

function CompareValue(const A, B: Int64): TValueRelationship;
begin
  Result := Ord(A > B) - Ord(A < B);
end;

function CompareValue(const A, B: QWord): TValueRelationship;
begin
  Result := Ord(A > B) - Ord(A < B);
end;

function CompareValue(const A, B: Single; Delta: Single): TValueRelationship;
begin
  if Abs(A - B) <= Delta then
    Result := EqualsValue
  else
    Result := 1 - 2 * Ord(A < B);
end;

function CompareValue(const A, B: Double; Delta: Double): TValueRelationship;
begin
  if Abs(A - B) <= Delta then
    Result := EqualsValue
  else
    Result := 1 - 2 * Ord(A < B);
end;

function CompareValue(const A, B: Extended; Delta: Extended): TValueRelationship;
begin
  if Abs(A - B) <= Delta then
    Result := EqualsValue
  else
    Result := 1 - 2 * Ord(A < B);
end;

function RoundTo(const Value: Single; const Digits: TRoundToRange): Single;
var
  Step: Single;
begin
  Step := IntPower(10, Digits);
  Result := Value / Step;
  if Abs(Result) < 9e18 then
    Result := Round(Result);
  Result := Result * Step;
end;

function RoundTo(const Value: Double; const Digits: TRoundToRange): Double;
var
  Step: Double;
begin
  Step := IntPower(10, Digits);
  Result := Value / Step;
  if Abs(Result) < 9e18 then
    Result := Round(Result);
  Result := Result * Step;
end;

function RoundTo(const Value: Extended; const Digits: TRoundToRange): Extended;
var
  Step: Extended;
begin
  Step := IntPower(10, Digits);
  Result := Value / Step;
  if Abs(Result) < 9e18 then
    Result := Round(Result);
  Result := Result * Step;
end;

function SimpleRoundTo(const Value: Single; const Digits: TRoundToRange): Single;
var
  Scale: Single;
begin
  Scale := IntPower(10, -Digits);
  Result := Int(Value * Scale + Sign(Value) * Single(0.5)) / Scale;
end;

function SimpleRoundTo(const Value: Double; const Digits: TRoundToRange): Double;
var
  Scale: Double;
begin
  Scale := IntPower(10, -Digits);
  Result := Int(Value * Scale + Sign(Value) * Double(0.5)) / Scale;
end;

function SimpleRoundTo(const Value: Extended; const Digits: TRoundToRange): Extended;
var
  Scale: Extended;
begin
  Scale := IntPower(10, -Digits);
  Result := Int(Value * Scale + Sign(Value) * Extended(0.5)) / Scale;
end;

function Ceil(X: Float): Integer;
begin
  Result := Integer(Ceil64(X));
end;

function Ceil64(X: Float): Int64;
begin
  Result := Trunc(X);
  Inc(Result, Ord(Result < X));
end;

function Floor(X: Float): Integer;
begin
  Result := Integer(Floor64(X));
end;

function Floor64(X: Float): Int64;
begin
  Result := Trunc(X);
  Dec(Result, Ord(Result > X));
end;

operator mod(const A, B: Float): Float;
begin
  Result := FMod(A, B);
  if SameValue(Abs(Result), Abs(B)) then
    Result := 0;
end;
