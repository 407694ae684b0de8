// The string builder TBuilder, of characters TUnit, with pointer PUnit and string type TUnits.

function TBuilder.GetCapacity: Integer;
begin
  Result := System.Length(FData);
end;

procedure TBuilder.SetCapacity(Value: Integer);
begin
  if (Value < FLength) or (Value > FMaxCapacity) then
    raise ERangeError.CreateFmt(SListCapacityError, [Value]);
  System.SetLength(FData, Value);
end;

procedure TBuilder.Reserve(Needed: SizeInt);
var
  Size: SizeInt;
begin
  if Needed > FMaxCapacity then
    raise ERangeError.CreateFmt(SListCapacityError, [Needed]);
  Size := Larger(System.Length(FData), 1);
  while Size < Needed do
    Size := Size * 2;
  System.SetLength(FData, Smaller(Size, FMaxCapacity));
end;

procedure TBuilder.Resize(Value: Integer);
begin
  CheckNotNegative(Value, 'AValue');
  if Value > FLength then
    Append(TUnit(#0), Value - FLength);
  FLength := Value;
end;

function TBuilder.GetChar(Index: Integer): TUnit;
begin
  CheckSpan(Index, 1, FLength);
  Result := FData[Index];
end;

procedure TBuilder.SetChar(Index: Integer; Value: TUnit);
begin
  CheckSpan(Index, 1, FLength);
  FData[Index] := Value;
end;

function TBuilder.Extend(Count: SizeInt): PUnit;
begin
  if FLength + Count > System.Length(FData) then
    Reserve(FLength + Count);
  Result := PUnit(FData) + FLength;
  Inc(FLength, Count);
end;

function TBuilder.InsertUnits(Index: SizeInt; P: PUnit; Count: SizeInt): TBuilder;
begin
  CheckSpan(Index, 0, FLength);
  Extend(Count);
  StrMove(PUnit(FData) + Index + Count, PUnit(FData) + Index, FLength - Count - Index);
  StrMove(PUnit(FData) + Index, P, Count);
  Result := Self;
end;

constructor TBuilder.Create;
begin
  Create(DefaultBuilderCapacity);
end;

constructor TBuilder.Create(ACapacity: Integer);
begin
  Create(ACapacity, MaxInt);
end;

constructor TBuilder.Create(ACapacity, AMaxCapacity: Integer);
begin
  FMaxCapacity := AMaxCapacity;
  Capacity := ACapacity;
end;

constructor TBuilder.Create(const Value: TUnits);
begin
  Create(Value, DefaultBuilderCapacity);
end;

constructor TBuilder.Create(const Value: TUnits; ACapacity: Integer);
begin
  Create(ACapacity);
  Append(Value);
end;

constructor TBuilder.Create(const Value: TUnits; StartIndex, Count, ACapacity: Integer);
begin
  Create(Copy(Value, StartIndex + 1, Count), ACapacity);
end;

function TBuilder.Append(const Value: TUnits): TBuilder;
begin
  StrMove(Extend(System.Length(Value)), Pointer(Value), System.Length(Value));
  Result := Self;
end;

function TBuilder.Append(Value: PUnit): TBuilder;
begin
  Result := InsertUnits(FLength, Value, StrLen(Value));
end;

function TBuilder.Append(const Value: array of TUnit): TBuilder;
begin
  Result := Insert(FLength, Value);
end;

function TBuilder.Append(Value: TUnit): TBuilder;
begin
  Extend(1)^ := Value;
  Result := Self;
end;

function TBuilder.Append(Value: TUnit; RepeatCount: Integer): TBuilder;
var
  I: Integer;
begin
  for I := 1 to RepeatCount do
    Extend(1)^ := Value;
  Result := Self;
end;

function TBuilder.Append(const Value: array of TUnit; StartIndex, Count: Integer): TBuilder;
begin
  Result := Insert(FLength, Value, StartIndex, Count);
end;

function TBuilder.Append(const Value: TUnits; StartIndex, Count: Integer): TBuilder;
begin
  CheckSpan(StartIndex, Count, System.Length(Value));
  Result := InsertUnits(FLength, PUnit(Value) + StartIndex, Count);
end;

function TBuilder.Append(const Fmt: TUnits; const Args: array of const): TBuilder;
begin
  Result := AppendFormat(Fmt, Args);
end;

function TBuilder.AppendFormat(const Fmt: TUnits; const Args: array of const): TBuilder;
begin
  Result := Append(FormatUnits(Fmt, Args));
end;

function TBuilder.AppendLine: TBuilder;
begin
  Result := Append(TUnits(sLineBreak));
end;

function TBuilder.AppendLine(const Value: TUnits): TBuilder;
begin
  Result := Append(Value).AppendLine;
end;

function TBuilder.Insert(Index: Integer; const Value: TUnits): TBuilder;
begin
  Result := InsertUnits(Index, Pointer(Value), System.Length(Value));
end;

function TBuilder.Insert(Index: Integer; const Value: array of TUnit): TBuilder;
begin
  Result := Insert(Index, Value, 0, System.Length(Value));
end;

function TBuilder.Insert(Index: Integer; Value: TUnit): TBuilder;
begin
  Result := InsertUnits(Index, @Value, 1);
end;

function TBuilder.Insert(Index: Integer; const Value: TUnits; RepeatCount: Integer): TBuilder;
var
  I: Integer;
begin
  for I := 1 to RepeatCount do
    Insert(Index, Value);
  Result := Self;
end;

function TBuilder.Insert(Index: Integer; const Value: array of TUnit; StartIndex, Count: Integer): TBuilder;
begin
  CheckSpan(StartIndex, Count, System.Length(Value));
  Result := InsertUnits(Index, @Value[StartIndex], Count);
end;

function TBuilder.Append(Value: Boolean): TBuilder;
begin
  Result := Append(TUnits(BoolToStr(Value, True)));
end;

function TBuilder.Append(Value: LongInt): TBuilder;
begin
  Result := Append(TUnits(IntToStr(Value)));
end;

function TBuilder.Append(Value: Cardinal): TBuilder;
begin
  Result := Append(TUnits(IntToStr(Int64(Value))));
end;

function TBuilder.Append(Value: Int64): TBuilder;
begin
  Result := Append(TUnits(IntToStr(Value)));
end;

function TBuilder.Append(Value: QWord): TBuilder;
begin
  Result := Append(TUnits(IntToStr(Value)));
end;

function TBuilder.Append(Value: Single): TBuilder;
begin
  Result := Append(TUnits(FloatToStr(Value)));
end;

function TBuilder.Append(Value: Double): TBuilder;
begin
  Result := Append(TUnits(FloatToStr(Value)));
end;

function TBuilder.Append(Value: Currency): TBuilder;
begin
  Result := Append(TUnits(CurrToStr(Value)));
end;

function TBuilder.Append(Value: TObject): TBuilder;
begin
  Result := Append(TUnits(Value.ToString));
end;

function TBuilder.Insert(Index: Integer; Value: Boolean): TBuilder;
begin
  Result := Insert(Index, TUnits(BoolToStr(Value, True)));
end;

function TBuilder.Insert(Index: Integer; Value: LongInt): TBuilder;
begin
  Result := Insert(Index, TUnits(IntToStr(Value)));
end;

function TBuilder.Insert(Index: Integer; Value: Cardinal): TBuilder;
begin
  Result := Insert(Index, TUnits(IntToStr(Int64(Value))));
end;

function TBuilder.Insert(Index: Integer; Value: Int64): TBuilder;
begin
  Result := Insert(Index, TUnits(IntToStr(Value)));
end;

function TBuilder.Insert(Index: Integer; Value: QWord): TBuilder;
begin
  Result := Insert(Index, TUnits(IntToStr(Value)));
end;

function TBuilder.Insert(Index: Integer; Value: Single): TBuilder;
begin
  Result := Insert(Index, TUnits(FloatToStr(Value)));
end;

function TBuilder.Insert(Index: Integer; Value: Double): TBuilder;
begin
  Result := Insert(Index, TUnits(FloatToStr(Value)));
end;

function TBuilder.Insert(Index: Integer; Value: Currency): TBuilder;
begin
  Result := Insert(Index, TUnits(CurrToStr(Value)));
end;

function TBuilder.Insert(Index: Integer; Value: TObject): TBuilder;
begin
  Result := Insert(Index, TUnits(Value.ToString));
end;

procedure TBuilder.Clear;
begin
  FLength := 0;
  Capacity := Smaller(DefaultBuilderCapacity, FMaxCapacity);
end;

procedure TBuilder.CopyTo(SourceIndex: Integer; var Destination: array of TUnit; DestinationIndex, Count: Integer);
begin
  CheckSpan(SourceIndex, Count, FLength);
  CheckSpan(DestinationIndex, Count, System.Length(Destination));
  StrMove(PUnit(@Destination[DestinationIndex]), PUnit(FData) + SourceIndex, Count);
end;

function TBuilder.EnsureCapacity(ACapacity: Integer): Integer;
begin
  CheckSpan(ACapacity, 0, FMaxCapacity);
  if Capacity < ACapacity then
    Capacity := ACapacity;
  Result := Capacity;
end;

function TBuilder.Equals(Other: TBuilder): Boolean;
begin
  Result := (Other <> nil) and (FMaxCapacity = Other.FMaxCapacity) and (ToString(0, FLength) = Other.ToString(0,
    Other.FLength));
end;

function TBuilder.Remove(StartIndex, Count: Integer): TBuilder;
begin
  Result := Self;
  if Count = 0 then
    Exit;
  CheckNotNegative(Count, 'RemLength');
  CheckSpan(StartIndex, 0, FLength);
  CheckSpan(SizeInt(StartIndex) + Count, 0, FLength);
  Dec(FLength, Count);
  StrMove(PUnit(FData) + StartIndex, PUnit(FData) + StartIndex + Count, FLength - StartIndex);
end;

function TBuilder.Replace(OldChar, NewChar: TUnit): TBuilder;
begin
  Result := Replace(OldChar, NewChar, 0, FLength);
end;

function TBuilder.Replace(const OldValue, NewValue: TUnits): TBuilder;
begin
  Result := Replace(OldValue, NewValue, 0, FLength);
end;

function TBuilder.Replace(OldChar, NewChar: TUnit; StartIndex, Count: Integer): TBuilder;
begin
  Result := Replace(TUnits(OldChar), TUnits(NewChar), StartIndex, Count);
end;

function TBuilder.Replace(const OldValue, NewValue: TUnits; StartIndex, Count: Integer): TBuilder;
var
  Part: TUnits;
begin
  Part := ReplaceUnits(ToString(StartIndex, Count), OldValue, NewValue, [rfReplaceAll]);
  Result := Remove(StartIndex, Count).Insert(StartIndex, Part);
end;

function TBuilder.ToString: TUnits;
begin
  Result := ToString(0, FLength);
end;

function TBuilder.ToString(StartIndex, Count: Integer): TUnits;
begin
  CheckSpan(StartIndex, Count, FLength);
  SetString(Result, PUnit(FData) + StartIndex, Count);
end;
