{ Adds 1 + 1/2 + 1/3 + ... exactly, with the unit in the next tab. }
program Harmonic;

{$mode objfpc}{$H+}

uses
  Fractions;

var
  Sum: TFraction;
  N: Integer;

begin
  Sum := Fraction(0, 1);
  for N := 1 to 12 do
  begin
    Sum := Sum + Fraction(1, N);
    WriteLn('H(', N, ') = ', FractionToStr(Sum));
  end;
end.
