// Powers, and the functions that depend on how wide a Float is.

function RoughPower(Base: Float; Count: SizeInt): Float;
begin
  Result := 1;
  while Count > 0 do
  begin
    if Odd(Count) then
      Result := Result * Base;
    Count := Count shr 1;
    if Count > 0 then
      Base := Base * Base;
  end;
end;

{$ifdef FPC_HAS_TYPE_EXTENDED}
{$I extended.inc}
{$else}
{$I precise.inc}
{$I double.inc}
{$endif}

function Power(Base, Exponent: Float): Float;
begin
  if Exponent = 0 then
    Result := 1
  else if (Base = 0) and (Exponent > 0) then
    Result := 0
  else if (Abs(Exponent) <= MaxInt) and (Frac(Exponent) = 0) then
    Result := IntPower(Base, Trunc(Exponent))
  else
    Result := FractionalPower(Base, Exponent);
end;

operator **(Base, Exponent: Float): Float;
begin
  Result := Power(Base, Exponent);
end;

operator **(Base, Exponent: Int64): Int64;
begin
{$ifdef FPC_HAS_TYPE_EXTENDED}
  // An Extended holds every power that fits exactly, and rounding any other raises.
  Result := Round(IntPower(Base, Exponent));
{$else}
  if (Exponent < 0) and (Abs(Base) <> 1) then
    Exit(0);
  Result := 1;
  while Exponent <> 0 do
  begin
    if Odd(Exponent) then
      Result := Result * Base;
    Exponent := Exponent shr 1;
    Base := Base * Base;
  end;
{$endif}
end;
