// Complex numbers. Of a function's several values, the one that Free Pascal gives is taken.
unit UComplex;

{$mode objfpc}{$H+}

interface

uses Math;

type
  // A complex number.
  Complex = record
    Re, Im: Real;
  end;
  // A pointer to a Complex.
  PComplex = ^Complex;

const
  // The imaginary unit.
  i: Complex = (Re: 0; Im: 1);
  // Zero.
  _0: Complex = (Re: 0; Im: 0);

// Makes a number from its parts.
function CInit(_Re, _Im: Real): Complex; inline;
// Converts a real.
operator := (R: Real): Complex; inline;
// The sum.
operator + (Z1, Z2: Complex): Complex; inline;
// The sum.
operator + (Z: Complex; R: Real): Complex; inline;
// The sum.
operator + (R: Real; Z: Complex): Complex; inline;
// The difference.
operator - (Z1, Z2: Complex): Complex; inline;
// The difference.
operator - (Z: Complex; R: Real): Complex; inline;
// The difference.
operator - (R: Real; Z: Complex): Complex; inline;
// The opposite.
operator - (Z: Complex): Complex; inline;
// The product.
operator * (Z1, Z2: Complex): Complex; inline;
// The product.
operator * (Z: Complex; R: Real): Complex; inline;
// The product.
operator * (R: Real; Z: Complex): Complex; inline;
// The quotient.
operator / (Z1, Z2: Complex): Complex;
// The quotient.
operator / (Z: Complex; R: Real): Complex;
// The quotient.
operator / (R: Real; Z: Complex): Complex;
// The power.
operator ** (Z1, Z2: Complex): Complex;
// The power.
operator ** (Z: Complex; R: Real): Complex;
// The power.
operator ** (R: Real; Z: Complex): Complex;
// Whether both parts are equal.
operator = (Z1, Z2: Complex): Boolean; inline;
// Whether the number is that real.
operator = (Z: Complex; R: Real): Boolean; inline;
// Whether the number is that real.
operator = (R: Real; Z: Complex): Boolean; inline;
// Whether both parts are nearly equal.
function CSameValue(Z1, Z2: Complex): Boolean;
// The conjugate.
function Cong(Z: Complex): Complex;
// The reciprocal.
function CInv(Z: Complex): Complex;
// The distance from zero.
function CMod(Z: Complex): Real;
// The angle from the real axis.
function CArg(Z: Complex): Real;
// The number e to the power Z.
function CExp(Z: Complex): Complex;
// The natural logarithm.
function CLn(Z: Complex): Complex;
// The square.
function CSqr(Z: Complex): Complex;
// The square root.
function CSqrt(Z: Complex): Complex;
// The cosine.
function CCos(Z: Complex): Complex;
// The sine.
function CSin(Z: Complex): Complex;
// The tangent.
function CTg(Z: Complex): Complex;
// The inverse cosine.
function CArc_Cos(Z: Complex): Complex;
// The inverse sine.
function CArc_Sin(Z: Complex): Complex;
// The inverse tangent.
function CArc_Tg(Z: Complex): Complex;
// The hyperbolic cosine.
function CCh(Z: Complex): Complex;
// The hyperbolic sine.
function CSh(Z: Complex): Complex;
// The hyperbolic tangent.
function CTh(Z: Complex): Complex;
// The inverse hyperbolic cosine.
function CArg_Ch(Z: Complex): Complex;
// The inverse hyperbolic sine.
function CArg_Sh(Z: Complex): Complex;
// The inverse hyperbolic tangent.
function CArg_Th(Z: Complex): Complex;
// The number as text.
function CStr(Z: Complex): ShortString;
// The number as text, with a width for each part.
function CStr(Z: Complex; Len: Integer): ShortString;
// The number as text, with a width and decimals for each part.
function CStr(Z: Complex; Len, Dec: Integer): ShortString;

implementation

function Joined(const Re: ShortString; Im: ShortString; Imaginary: Real): ShortString;
begin
  while Im[1] = ' ' do
    Delete(Im, 1, 1);
  if Imaginary < 0 then
    Result := Re + Im + 'i'
  else if Imaginary > 0 then
    Result := Re + '+' + Im + 'i'
  else
    Result := Re;
end;

function CInit(_Re, _Im: Real): Complex;
begin
  Result.Re := _Re;
  Result.Im := _Im;
end;

operator := (R: Real): Complex;
begin
  Result := CInit(R, 0);
end;

operator + (Z1, Z2: Complex): Complex;
begin
  Result := CInit(Z1.Re + Z2.Re, Z1.Im + Z2.Im);
end;

operator + (Z: Complex; R: Real): Complex;
begin
  Result := CInit(Z.Re + R, Z.Im);
end;

operator + (R: Real; Z: Complex): Complex;
begin
  Result := CInit(Z.Re + R, Z.Im);
end;

operator - (Z1, Z2: Complex): Complex;
begin
  Result := CInit(Z1.Re - Z2.Re, Z1.Im - Z2.Im);
end;

operator - (Z: Complex; R: Real): Complex;
begin
  Result := CInit(Z.Re - R, Z.Im);
end;

operator - (R: Real; Z: Complex): Complex;
begin
  Result := CInit(R - Z.Re, -Z.Im);
end;

operator - (Z: Complex): Complex;
begin
  Result := CInit(-Z.Re, -Z.Im);
end;

operator * (Z1, Z2: Complex): Complex;
begin
  Result := CInit(Z1.Re * Z2.Re - Z1.Im * Z2.Im, Z1.Re * Z2.Im + Z1.Im * Z2.Re);
end;

operator * (Z: Complex; R: Real): Complex;
begin
  Result := CInit(Z.Re * R, Z.Im * R);
end;

operator * (R: Real; Z: Complex): Complex;
begin
  Result := CInit(Z.Re * R, Z.Im * R);
end;

operator / (Z1, Z2: Complex): Complex;
var
  Ratio, Scale: Real;
begin
  // Smith's method: no square is formed, which might overflow.
  if Abs(Z2.Re) > Abs(Z2.Im) then
  begin
    Ratio := Z2.Im / Z2.Re;
    Scale := Z2.Re + Z2.Im * Ratio;
    Exit(CInit((Z1.Re + Z1.Im * Ratio) / Scale, (Z1.Im - Z1.Re * Ratio) / Scale));
  end;
  Ratio := Z2.Re / Z2.Im;
  Scale := Z2.Im + Z2.Re * Ratio;
  Result := CInit((Z1.Im + Z1.Re * Ratio) / Scale, (Z1.Im * Ratio - Z1.Re) / Scale);
end;

operator / (Z: Complex; R: Real): Complex;
begin
  Result := CInit(Z.Re / R, Z.Im / R);
end;

operator / (R: Real; Z: Complex): Complex;
begin
  Result := CInit(R, 0) / Z;
end;

operator ** (Z1, Z2: Complex): Complex;
begin
  Result := CExp(Z2 * CLn(Z1));
end;

operator ** (Z: Complex; R: Real): Complex;
begin
  Result := CExp(R * CLn(Z));
end;

operator ** (R: Real; Z: Complex): Complex;
begin
  Result := CExp(Z * Ln(R));
end;

operator = (Z1, Z2: Complex): Boolean;
begin
  Result := (Z1.Re = Z2.Re) and (Z1.Im = Z2.Im);
end;

operator = (Z: Complex; R: Real): Boolean;
begin
  Result := (Z.Re = R) and (Z.Im = 0);
end;

operator = (R: Real; Z: Complex): Boolean;
begin
  Result := (Z.Re = R) and (Z.Im = 0);
end;

function CSameValue(Z1, Z2: Complex): Boolean;
begin
  Result := SameValue(Z1.Re, Z2.Re) and SameValue(Z1.Im, Z2.Im);
end;

function Cong(Z: Complex): Complex;
begin
  Result := CInit(Z.Re, -Z.Im);
end;

function CInv(Z: Complex): Complex;
begin
  Result := Cong(Z) / (Sqr(Z.Re) + Sqr(Z.Im));
end;

function CMod(Z: Complex): Real;
begin
  Result := Sqrt(Sqr(Z.Re) + Sqr(Z.Im));
end;

function CArg(Z: Complex): Real;
begin
  Result := ArcTan2(Z.Im, Z.Re);
end;

function CExp(Z: Complex): Complex;
begin
  Result := Exp(Z.Re) * CInit(Cos(Z.Im), Sin(Z.Im));
end;

function CLn(Z: Complex): Complex;
begin
  Result := CInit(Ln(CMod(Z)), CArg(Z));
end;

function CSqr(Z: Complex): Complex;
begin
  Result := Z * Z;
end;

function CSqrt(Z: Complex): Complex;
var
  Greater, Lesser: Real;
begin
  if Z = _0 then
    Exit(Z);
  Greater := Sqrt((Abs(Z.Re) + CMod(Z)) / 2);
  Lesser := Z.Im / (2 * Greater);
  if Z.Re >= 0 then
    Result := CInit(Greater, Lesser)
  else if Z.Im < 0 then
    Result := CInit(-Lesser, -Greater)
  else
    Result := CInit(Lesser, Greater);
end;

// The circular functions are the hyperbolic ones, a quarter turn away.
function TimesI(Z: Complex): Complex;
begin
  Result := CInit(-Z.Im, Z.Re);
end;

// The point of the unit circle at Angle, stretched along each axis.
function Stretched(Angle, Across, Up: Real): Complex;
begin
  Result := CInit(Across * Cos(Angle), Up * Sin(Angle));
end;

function CCos(Z: Complex): Complex;
begin
  Result := CCh(TimesI(Z));
end;

function CSin(Z: Complex): Complex;
begin
  Result := -TimesI(CSh(TimesI(Z)));
end;

function CTg(Z: Complex): Complex;
begin
  Result := CSin(Z) / CCos(Z);
end;

function CArc_Cos(Z: Complex): Complex;
begin
  Result := -i * CArg_Ch(Z);
end;

function CArc_Sin(Z: Complex): Complex;
begin
  Result := -i * CArg_Sh(i * Z);
end;

function CArc_Tg(Z: Complex): Complex;
begin
  Result := -i * CArg_Th(i * Z);
end;

function CCh(Z: Complex): Complex;
begin
  Result := Stretched(Z.Im, Cosh(Z.Re), Sinh(Z.Re));
end;

function CSh(Z: Complex): Complex;
begin
  Result := Stretched(Z.Im, Sinh(Z.Re), Cosh(Z.Re));
end;

function CTh(Z: Complex): Complex;
begin
  Result := CSh(Z) / CCh(Z);
end;

function CArg_Ch(Z: Complex): Complex;
begin
  Result := -CLn(Z + i * CSqrt(1.0 - Z * Z));
end;

function CArg_Sh(Z: Complex): Complex;
begin
  Result := CLn(Z + CSqrt(Z * Z + 1.0));
end;

function CArg_Th(Z: Complex): Complex;
begin
  Result := CLn((Z + 1.0) / (1.0 - Z)) / 2.0;
end;

function CStr(Z: Complex): ShortString;
var
  Re, Im: ShortString;
begin
  Str(Z.Re, Re);
  Str(Z.Im, Im);
  Result := Joined(Re, Im, Z.Im);
end;

function CStr(Z: Complex; Len: Integer): ShortString;
begin
  Result := CStr(Z, Len, -1);
end;

function CStr(Z: Complex; Len, Dec: Integer): ShortString;
var
  Re, Im: ShortString;
begin
  Str(Z.Re:Len:Dec, Re);
  Str(Z.Im:Len:Dec, Im);
  Result := Joined(Re, Im, Z.Im);
end;

end.
