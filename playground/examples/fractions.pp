{ Exact fractions, always in their lowest terms. }
unit Fractions;

{$mode objfpc}{$H+}

interface

type
  TFraction = record
    Top, Bottom: Int64;
  end;

// Top / Bottom. Raises EDivByZero if Bottom is 0.
function Fraction(Top, Bottom: Int64): TFraction;
// As in '3/4'.
function FractionToStr(const F: TFraction): string;

operator + (const A, B: TFraction): TFraction;
operator * (const A, B: TFraction): TFraction;

implementation

uses
  SysUtils;

function Gcd(A, B: Int64): Int64;
begin
  if B = 0 then
    Result := Abs(A)
  else
    Result := Gcd(B, A mod B);
end;

function Fraction(Top, Bottom: Int64): TFraction;
var
  Divisor: Int64;
begin
  if Bottom = 0 then
    raise EDivByZero.Create('A fraction cannot have 0 below the line');
  Divisor := Gcd(Top, Bottom);
  if Bottom < 0 then
    Divisor := -Divisor;
  Result.Top := Top div Divisor;
  Result.Bottom := Bottom div Divisor;
end;

function FractionToStr(const F: TFraction): string;
begin
  Result := Format('%d/%d', [F.Top, F.Bottom]);
end;

operator + (const A, B: TFraction): TFraction;
begin
  Result := Fraction(A.Top * B.Bottom + B.Top * A.Bottom, A.Bottom * B.Bottom);
end;

operator * (const A, B: TFraction): TFraction;
begin
  Result := Fraction(A.Top * B.Top, A.Bottom * B.Bottom);
end;

end.
