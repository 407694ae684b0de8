// What is too long to compile in line: Currency's products and quotients, ranges in sets, and the length of a PChar.

// A * B / Divisor, exact until the end, where a half goes to the even neighbour.
function kp_ScaleRounded(A, B, Divisor: Int64): Int64;
var
  Upper, Lower, By: QWord;
  I: SizeInt;
begin
  if Divisor = 0 then
  begin
    kp_FloatFault(208 - Ord(A = 0));
    Exit(Low(Int64));
  end;
  By := QWord(Abs(Divisor));
  Upper := kp_MulHigh(QWord(Abs(A)), QWord(Abs(B)));
  Lower := QWord(Abs(A)) * QWord(Abs(B));
  // From here Lower becomes the quotient and Upper the remainder.
  if Upper = 0 then
  begin
    Upper := Lower mod By;
    Lower := Lower div By;
  end
  else if Upper >= By then
    Lower := High(QWord) - 1
  else
    for I := 1 to 64 do
    begin
      Upper := Upper shl 1 or Lower shr 63;
      Lower := Lower shl 1;
      if Upper >= By then
      begin
        Upper := Upper - By;
        Lower := Lower or 1;
      end;
    end;
  if (Upper > By - Upper) or ((Upper = By - Upper) and Odd(Lower)) then
    Inc(Lower);
  Result := Int64(Lower);
  if Result < 0 then
  begin
    kp_FloatFault(207);
    Result := Low(Int64);
  end
  else if (A xor B xor Divisor) < 0 then
    Result := -Result;
end;

// The whole part is scaled apart, since a Double cannot hold all the digits of a Currency.
function kp_RealToCurrency(X: Double): Int64;
const
  Scale = 10000;
var
  Whole: Int64;
begin
  Whole := Trunc(X);
  Result := kp_ScaleRounded(Whole, Scale, 1) + Round((X - Whole) * Scale);
end;

// Sets the bits from First to Last, as far as they are among the Count that there are.
procedure kp_IncludeRange(Bits: PByte; First, Last, Count: Int64);
var
  I: Int64;
begin
  if First < 0 then
    First := 0;
  if Last >= Count then
    Last := Count - 1;
  for I := First to Last do
    Bits[I shr 3] := Bits[I shr 3] or (1 shl (I and 7));
end;

// Length for a PChar or a PWideChar, whose characters have this size.
function kp_TerminatedLength(P: PByte; Size: SizeInt): SizeInt; inline;
begin
  Result := 0;
  if P <> nil then
    while P[Result * Size] or P[Result * Size + Size - 1] <> 0 do
      Inc(Result);
end;

function kp_OrderAsSet(Values: Pointer; Count: SizeInt): SizeInt;
var
  Members: set of Byte;
  I: SizeInt;
begin
  Members := [];
  for I := 0 to Count - 1 do
    if PQWord(Values)[I] > High(Byte) then
      Exit(Count - 1)
    else
      Include(Members, PQWord(Values)[I]);
  Result := -1;
  for I := 0 to High(Byte) do
    if I in Members then
    begin
      Inc(Result);
      PInt64(Values)[Result] := I;
    end;
end;
