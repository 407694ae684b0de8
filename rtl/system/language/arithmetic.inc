// What is too long to compile in line: ranges in sets, and the length of a PChar.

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
