// Declarations: angles, and the trigonometric and hyperbolic functions.

// Turns degrees into radians.
function DegToRad(Deg: Float): Float; inline;
// Turns radians into degrees.
function RadToDeg(Rad: Float): Float; inline;
// Turns grads into radians.
function GradToRad(Grad: Float): Float; inline;
// Turns radians into grads.
function RadToGrad(Rad: Float): Float; inline;
// Turns degrees into grads.
function DegToGrad(Deg: Float): Float; inline;
// Turns grads into degrees.
function GradToDeg(Grad: Float): Float; inline;
// Turns whole turns into radians.
function CycleToRad(Cycle: Float): Float; inline;
// Turns radians into whole turns.
function RadToCycle(Rad: Float): Float; inline;
// The same angle from 0 up to 360 degrees.
function DegNormalize(Deg: Single): Single;
// The same angle from 0 up to 360 degrees.
function DegNormalize(Deg: Double): Double;
// The same angle from 0 up to 360 degrees.
function DegNormalize(Deg: Extended): Extended;
// The sine and the cosine.
procedure SinCos(Theta: Single; out Sinus, Cosinus: Single); inline;
// The sine and the cosine.
procedure SinCos(Theta: Double; out Sinus, Cosinus: Double); inline;
// The sine and the cosine.
procedure SinCos(Theta: Extended; out Sinus, Cosinus: Extended); inline;
// The tangent.
function Tan(X: Float): Float;
// The cotangent.
function Cotan(X: Float): Float;
// The cotangent.
function Cot(X: Float): Float; inline;
// The secant.
function Secant(X: Float): Float;
// The secant.
function Sec(X: Float): Float; inline;
// The cosecant.
function Cosecant(X: Float): Float;
// The cosecant.
function Csc(X: Float): Float; inline;
// The angle of the point (X, Y), from -Pi to Pi.
function ArcTan2(Y, X: Float): Float;
// The angle with a sine.
function ArcSin(X: Float): Float;
// The angle with a cosine.
function ArcCos(X: Float): Float;
// The hyperbolic cosine.
function CosH(X: Float): Float;
// The hyperbolic sine.
function SinH(X: Float): Float;
// The hyperbolic tangent.
function TanH(X: Float): Float;
// The inverse of CosH.
function ArCosH(X: Float): Float;
// The inverse of CosH.
function ArcCosH(X: Float): Float; inline;
// The inverse of SinH.
function ArSinH(X: Float): Float;
// The inverse of SinH.
function ArcSinH(X: Float): Float; inline;
// The inverse of TanH.
function ArTanH(X: Float): Float;
// The inverse of TanH.
function ArcTanH(X: Float): Float; inline;
