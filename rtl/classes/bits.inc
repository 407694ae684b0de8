// TBits. The bits beyond Size in the last word are always clear.

procedure TBits.SetSize(NewSize: LongInt);
begin
  CheckBitIndex(NewSize, False);
  SetLength(FWords, (NewSize + Mask) shr BitShift);
  FSize := NewSize;
  if NewSize and Mask <> 0 then
    FWords[High(FWords)] := FWords[High(FWords)] and (Cardinal(1) shl (NewSize and Mask) - 1);
end;

procedure TBits.SetBit(Bit: LongInt; Value: Boolean);
begin
  if Value then
    SetOn(Bit)
  else
    Clear(Bit);
end;

function TBits.WordAt(Index: Integer): Cardinal;
begin
  if Index < Length(FWords) then
    Result := FWords[Index]
  else
    Result := 0;
end;

function TBits.Search(From, Step: LongInt; State: Boolean): LongInt;
begin
  Result := From;
  while (Result >= 0) and (Result < FSize) do
  begin
    if Get(Result) = State then
      Exit;
    Inc(Result, Step);
  end;
  Result := -1;
end;

function TBits.ContinueSearch(Step: LongInt): LongInt;
begin
  if FFindIndex < 0 then
    Exit(-1);
  Result := Search(FFindIndex + Step, Step, FFindState);
  if Result >= 0 then
    FFindIndex := Result;
end;

procedure RefuseBit(Bit: LongInt; IsBeyondAnySize: Boolean);
begin
  if IsBeyondAnySize then
    raise EBitsError.CreateFmt(SErrIndexTooLarge, [Bit]);
  raise EBitsError.CreateFmt(SErrInvalidBitIndex, [Bit]);
end;

procedure TBits.CheckBitIndex(Bit: LongInt; CurrentSize: Boolean);
var
  Limit: Int64;
begin
  Limit := MaxBitFlags;
  if CurrentSize then
    Limit := FSize;
  if Cardinal(Bit) >= Limit then
    RefuseBit(Bit, (Bit > 0) and not CurrentSize);
end;

constructor TBits.Create(TheSize: LongInt);
begin
  FFindIndex := -1;
  FFindState := True;
  Grow(TheSize);
end;

function TBits.GetFSize: LongInt;
begin
  Result := Length(FWords);
end;

function TBits.Get(Bit: LongInt): Boolean;
begin
  if Cardinal(Bit) >= Cardinal(FSize) then
    CheckBitIndex(Bit, True);
  Result := Odd(FWords[Bit shr BitShift] shr (Bit and Mask));
end;

procedure TBits.SetOn(Bit: LongInt);
begin
  if Cardinal(Bit) >= Cardinal(FSize) then
  begin
    CheckBitIndex(Bit, False);
    Grow(Bit + 1);
  end;
  FWords[Bit shr BitShift] := FWords[Bit shr BitShift] or (Cardinal(1) shl (Bit and Mask));
end;

procedure TBits.Clear(Bit: LongInt);
begin
  SetOn(Bit);
  FWords[Bit shr BitShift] := FWords[Bit shr BitShift] xor (Cardinal(1) shl (Bit and Mask));
end;

procedure TBits.ClearAll;
begin
  FillChar(Pointer(FWords)^, Length(FWords) * SizeOf(Cardinal), 0);
end;

procedure TBits.Grow(NBit: LongInt);
begin
  if NBit > FSize then
    SetSize(NBit);
end;

procedure TBits.CopyBits(BitSet: TBits);
begin
  FWords := Copy(BitSet.FWords);
  FSize := BitSet.FSize;
end;

procedure TBits.AndBits(BitSet: TBits);
var
  I: Integer;
begin
  for I := 0 to High(FWords) do
    FWords[I] := FWords[I] and BitSet.WordAt(I);
end;

procedure TBits.OrBits(BitSet: TBits);
var
  I: Integer;
begin
  Grow(BitSet.Size);
  for I := 0 to High(FWords) do
    FWords[I] := FWords[I] or BitSet.WordAt(I);
end;

procedure TBits.XorBits(BitSet: TBits);
var
  I: Integer;
begin
  Grow(BitSet.Size);
  for I := 0 to High(FWords) do
    FWords[I] := FWords[I] xor BitSet.WordAt(I);
end;

procedure TBits.NotBits(BitSet: TBits);
var
  I: Integer;
begin
  for I := 0 to High(FWords) do
    FWords[I] := FWords[I] xor BitSet.WordAt(I);
  SetSize(FSize);
end;

function TBits.Equals(Obj: TObject): Boolean;
begin
  Result := (Obj is TBits) and Equals(TBits(Obj));
end;

function TBits.Equals(BitSet: TBits): Boolean;
var
  I: Integer;
begin
  if BitSet.Size > FSize then
    Exit(BitSet.Equals(Self));
  for I := 0 to High(FWords) do
    if FWords[I] <> BitSet.WordAt(I) then
      Exit(False);
  Result := True;
end;

procedure TBits.SetIndex(Index: LongInt);
begin
  CheckBitIndex(Index, True);
  FFindIndex := Index;
end;

function TBits.FindFirstBit(State: Boolean): LongInt;
begin
  FFindState := State;
  FFindIndex := Search(0, 1, State);
  Result := FFindIndex;
end;

function TBits.FindNextBit: LongInt;
begin
  Result := ContinueSearch(1);
end;

function TBits.FindPrevBit: LongInt;
begin
  Result := ContinueSearch(-1);
end;

function TBits.OpenBit: LongInt;
begin
  Result := Search(0, 1, False);
  if Result < 0 then
    Result := FSize;
end;
