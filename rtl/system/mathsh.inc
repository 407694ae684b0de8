// The elementary functions.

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
// Val times ten to the given power.
function FPower10(Val: Extended; Power: LongInt): Extended;
