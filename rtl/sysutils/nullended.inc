// Null-terminated strings of the character type TUnit, with pointer PUnit and string type TUnits.

function StrLen(P: PUnit): SizeInt;
begin
  Result := Length(P);
end;

function StrEnd(P: PUnit): PUnit;
begin
  Result := P + StrLen(P);
end;

function StrMove(Dest, Source: PUnit; Count: SizeInt): PUnit;
begin
  Move(Source^, Dest^, Count * SizeOf(TUnit));
  Result := Dest;
end;

function StrECopy(Dest, Source: PUnit): PUnit;
var
  Count: SizeInt;
begin
  Count := StrLen(Source);
  Result := StrMove(Dest, Source, Count) + Count;
  Result^ := #0;
end;

function StrCopy(Dest, Source: PUnit): PUnit;
begin
  StrECopy(Dest, Source);
  Result := Dest;
end;

function StrLCopy(Dest, Source: PUnit; MaxLen: SizeInt): PUnit;
var
  I: SizeInt;
begin
  I := 0;
  while (I < MaxLen) and (Source[I] <> #0) do
  begin
    Dest[I] := Source[I];
    Inc(I);
  end;
  Dest[I] := #0;
  Result := Dest;
end;

function StrPCopy(Dest: PUnit; const Source: TUnits): PUnit;
begin
  Result := StrMove(Dest, PUnit(Source), Length(Source) + 1);
end;

function StrPLCopy(Dest: PUnit; const Source: TUnits; MaxLen: SizeUInt): PUnit;
begin
  Result := StrLCopy(Dest, PUnit(Source), MaxLen);
end;

function StrPas(P: PUnit): TUnits;
begin
  Result := P;
end;

function StrCat(Dest, Source: PUnit): PUnit;
begin
  StrECopy(StrEnd(Dest), Source);
  Result := Dest;
end;

function StrLCat(Dest, Source: PUnit; MaxLen: SizeInt): PUnit;
begin
  StrLCopy(StrEnd(Dest), Source, MaxLen - StrLen(Dest));
  Result := Dest;
end;

function Folded(C: TUnit; IgnoreCase: Boolean): SizeInt; inline;
begin
  Result := Ord(C);
  if IgnoreCase and (Result >= Ord('a')) and (Result <= Ord('z')) then
    Dec(Result, 32);
end;

function CompareUnits(A, B: PUnit; MaxLen: SizeInt; IgnoreCase: Boolean): SizeInt;
var
  I: SizeInt;
begin
  if (A = nil) or (B = nil) then
    Exit(SignOf(StrLen(A) - StrLen(B)));
  Result := 0;
  for I := 0 to MaxLen - 1 do
  begin
    Result := Folded(A[I], IgnoreCase) - Folded(B[I], IgnoreCase);
    if (Result <> 0) or (A[I] = #0) then
      Exit;
  end;
end;

function StrComp(S1, S2: PUnit): SizeInt;
begin
  Result := SignOf(CompareUnits(S1, S2, High(SizeInt), False));
end;

function StrIComp(S1, S2: PUnit): SizeInt;
begin
  Result := CompareUnits(S1, S2, High(SizeInt), True);
end;

function StrLComp(S1, S2: PUnit; MaxLen: SizeInt): SizeInt;
begin
  Result := CompareUnits(S1, S2, MaxLen, False);
end;

function StrLIComp(S1, S2: PUnit; MaxLen: SizeInt): SizeInt;
begin
  Result := CompareUnits(S1, S2, MaxLen, True);
end;

function StrScan(P: PUnit; C: TUnit): PUnit;
begin
  Result := P;
  while (Result <> nil) and (Result^ <> C) do
    if Result^ = #0 then
      Result := nil
    else
      Inc(Result);
end;

function StrRScan(P: PUnit; C: TUnit): PUnit;
begin
  Result := StrEnd(P);
  while (Result <> nil) and (Result^ <> C) do
    if Result = P then
      Result := nil
    else
      Dec(Result);
end;

function StrPos(S, SubStr: PUnit): PUnit;
var
  Count: SizeInt;
begin
  Count := StrLen(SubStr);
  if Count = 0 then
    Exit(nil);
  Result := StrScan(S, SubStr^);
  while (Result <> nil) and (StrLComp(Result, SubStr, Count) <> 0) do
    Result := StrScan(Result + 1, SubStr^);
end;

function StrLower(P: PUnit): PUnit;
begin
  Result := StrPCopy(P, LowerCase(StrPas(P)));
end;

function StrUpper(P: PUnit): PUnit;
begin
  Result := StrPCopy(P, UpperCase(StrPas(P)));
end;

function StrNew(P: PUnit): PUnit;
begin
  Result := nil;
  if StrLen(P) > 0 then
    Result := StrCopy(PUnit(AllocateSized((StrLen(P) + 1) * SizeOf(TUnit))), P);
end;

function StrBufSize(P: PUnit): Cardinal;
begin
  Result := 0;
  if P <> nil then
    Result := PSizeInt(P)[-1];
end;

procedure StrDispose(P: PUnit);
begin
  if P <> nil then
    FreeMem(PSizeInt(P) - 1);
end;
