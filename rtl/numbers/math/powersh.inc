// Declarations: powers and logarithms.

// X times two to the power of P.
function Ldexp(X: Float; const P: Integer): Float;
// Splits X into a mantissa from 0.5 up to 1 and a power of two.
procedure Frexp(X: Float; var Mantissa: Float; var Exponent: Integer);
// The logarithm to base 10.
function Log10(X: Float): Float;
// The logarithm to base 2.
function Log2(X: Float): Float;
// The logarithm of X to base N.
function LogN(N, X: Float): Float;
// The natural logarithm of 1 + X, precise for small X too.
function LnXP1(X: Float): Float;
// Base to a whole power.
function IntPower(Base: Float; const Exponent: Integer): Float;
// Base to any power.
function Power(Base, Exponent: Float): Float;
// Base to any power.
operator **(Base, Exponent: Float): Float;
// A whole number to a whole power; a negative power gives 0, unless the base is 1 or -1.
operator **(Base, Exponent: Int64): Int64;
// The length of the hypotenuse, without overflow on the way.
function Hypot(X, Y: Float): Float;
