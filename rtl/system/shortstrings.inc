// Short strings: a length byte, then the characters. A destination is written no further than its capacity.

function ShortChars(const S): PChar; inline;
begin
  Result := PChar(@S) + 1;
end;

procedure SetShort(var Dest; MaxLength: SizeInt; Source: PChar; Count: SizeInt);
begin
  if Count > MaxLength then Count := MaxLength;
  CopyBytes(ShortChars(Dest), Source, Count);
  PByte(@Dest)^ := Count;
end;

// Trims Index and Count as Copy does, for a string of Size characters, and makes Index count from zero.
procedure ClipRange(Size: SizeInt; var Index, Count: SizeInt); inline;
begin
  if Index < 1 then Index := 0 else Index := Smaller(Index - 1, Size);
  Count := Larger(Smaller(Count, Size - Index), 0);
end;

function CompareBytes(A: Pointer; SizeA: SizeInt; B: Pointer; SizeB: SizeInt): SizeInt; inline;
begin
  Result := CompareByte(A^, B^, Smaller(SizeA, SizeB));
  if Result = 0 then Result := SizeA - SizeB;
end;

procedure kp_ShortAssign(var Dest; MaxLength: SizeInt; const Source: ShortString);
begin
  SetShort(Dest, MaxLength, ShortChars(Source), Length(Source));
end;

procedure kp_ShortAppend(var Dest; MaxLength: SizeInt; const S: ShortString);
var
  Size, Count: SizeInt;
begin
  Size := Smaller(PByte(@Dest)^, MaxLength);
  Count := Smaller(Length(S), MaxLength - Size);
  CopyBytes(ShortChars(Dest) + Size, ShortChars(S), Count);
  PByte(@Dest)^ := Size + Count;
end;

procedure kp_ShortAppendChar(var Dest; MaxLength: SizeInt; C: Char);
begin
  if PByte(@Dest)^ < MaxLength then
  begin
    Inc(PByte(@Dest)^);
    PChar(@Dest)[PByte(@Dest)^] := C;
  end;
end;

procedure kp_ShortConcat(var Dest; MaxLength: SizeInt; const A, B: ShortString);
var
  SizeA, SizeB: SizeInt;
begin
  SizeA := Smaller(Length(A), MaxLength);
  SizeB := Smaller(Length(B), MaxLength - SizeA);
  // B goes first, since it may be Dest.
  CopyBytes(ShortChars(Dest) + SizeA, ShortChars(B), SizeB);
  if @A <> @Dest then CopyBytes(ShortChars(Dest), ShortChars(A), SizeA);
  PByte(@Dest)^ := SizeA + SizeB;
end;

procedure kp_ShortConcatMany(var Dest; MaxLength: SizeInt; Parts: PPointer; Count: SizeInt);
var
  Whole: ShortString;
  I: SizeInt;
begin
  Whole[0] := #0;
  for I := 0 to Count - 1 do
    kp_ShortAppend(Whole, High(Whole), PShortString(Parts[I])^);
  kp_ShortAssign(Dest, MaxLength, Whole);
end;

function kp_ShortCompare(const A, B: ShortString): SizeInt;
begin
  Result := CompareBytes(ShortChars(A), Length(A), ShortChars(B), Length(B));
end;

function kp_ShortEqual(const A, B: ShortString): Boolean;
begin
  Result := (Length(A) = Length(B)) and (CommonPrefix(PByte(ShortChars(A)), PByte(ShortChars(B)), Length(A)) = Length(A));
end;

procedure kp_ShortSetLength(var Dest; MaxLength, NewLength: SizeInt);
begin
  PByte(@Dest)^ := Smaller(NewLength, High(Byte));
end;

procedure kp_ShortCopy(var Dest; MaxLength: SizeInt; const S: ShortString; Index, Count: SizeInt);
begin
  ClipRange(Length(S), Index, Count);
  SetShort(Dest, MaxLength, ShortChars(S) + Index, Count);
end;

procedure kp_ShortInsert(const Source: ShortString; var Dest; MaxLength, Index: SizeInt);
var
  Whole: ShortString;
  Tail: SizeInt;
begin
  Tail := High(Byte);
  ClipRange(PByte(@Dest)^, Index, Tail);
  SetShort(Whole, MaxLength, ShortChars(Dest), Index);
  kp_ShortAppend(Whole, MaxLength, Source);
  Tail := Smaller(Tail, MaxLength - Length(Whole));
  CopyBytes(ShortChars(Whole) + Length(Whole), ShortChars(Dest) + Index, Tail);
  SetShort(Dest, MaxLength, ShortChars(Whole), Length(Whole) + Tail);
end;

procedure kp_ShortDelete(var Dest; Index, Count: SizeInt);
var
  Size: SizeInt;
begin
  if Index < 1 then Exit;
  Size := PByte(@Dest)^;
  ClipRange(Size, Index, Count);
  CopyBytes(ShortChars(Dest) + Index, ShortChars(Dest) + Index + Count, Size - Index - Count);
  PByte(@Dest)^ := Size - Count;
end;

function kp_CutAndPad(const Text: ShortString; Capacity, Width: SizeInt): ShortString;
begin
  Result := Copy(Text, 1, Capacity);
  while (Length(Result) < Width) and (Length(Result) < High(Result)) do
    Result := ' ' + Result;
end;
