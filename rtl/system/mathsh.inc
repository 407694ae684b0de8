// The elementary functions.

{$i x87h.inc}

// The whole part of D, as a real.
function Int(D: ValReal): ValReal; inline;
// What is left of D without its whole part.
function Frac(D: ValReal): ValReal; inline;
// The number e to the power D.
function Exp(D: ValReal): ValReal;
// The natural logarithm of D.
function Ln(D: ValReal): ValReal;
// The sine of an angle in radians.
function Sin(D: ValReal): ValReal;
// The cosine of an angle in radians.
function Cos(D: ValReal): ValReal;
// The angle, in radians, whose tangent is D.
function ArcTan(D: ValReal): ValReal;
{$ifdef FPC_HAS_TYPE_EXTENDED}
// For unit Math: functions that the x87 has of its own.
function kp_Log2(X: Extended): Extended;
function kp_Tan(X: Extended): Extended;
function kp_ArcTan2(Y, X: Extended): Extended;
// For SysUtils: a finite magnitude as 0.Digits * 10^Point, in up to 21 digits. Returns how many.
function kp_ExtendedDigits(Value: Extended; out Digits; out Point: SizeInt): SizeInt;
{$else}
// Exp(Exponent * Ln(Base)) and Exp(Ln(Base) / Degree), without rounding the logarithm.
function kp_Power(Base, Exponent: Double): Double;
function kp_Root(Base, Degree: Double): Double;
{$endif}
// Val times ten to the given power.
function FPower10(Val: Extended; Power: LongInt): Extended;
