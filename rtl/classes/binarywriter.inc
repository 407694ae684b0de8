// Encodes the binary form of stored components.

procedure WriteHeading(Writer: TBinaryObjectWriter; Flags: TFilerFlags; ChildPos: Integer; const OfClass,
  Name: string);
var
  Prefix: Byte;
  Flag: TFilerFlag;
begin
  Prefix := FlagsPrefix;
  for Flag in Flags do
    Prefix := Prefix or (1 shl Ord(Flag));
  if Flags <> [] then
    Writer.Write(Prefix, 1);
  if ffChildPos in Flags then
    Writer.WriteInteger(ChildPos);
  Writer.WriteStr(OfClass);
  Writer.WriteStr(Name);
end;

procedure TAbstractObjectWriter.FlushBuffer;
begin
end;

procedure TBinaryObjectWriter.WriteTagged(Tag: TValueType; const Data; Size: LongInt);
begin
  WriteValue(Tag);
  Write(Data, Size);
end;

procedure TBinaryObjectWriter.WriteCounted(Tag: TValueType; Data: Pointer; Count, UnitSize: LongInt);
begin
  WriteTagged(Tag, Count, SizeOf(Count));
  Write(Data^, Count * UnitSize);
end;

procedure TBinaryObjectWriter.WriteWord(W: Word);
begin
  Write(W, SizeOf(W));
end;

procedure TBinaryObjectWriter.WriteDWord(LW: LongWord);
begin
  Write(LW, SizeOf(LW));
end;

procedure TBinaryObjectWriter.WriteQWord(QW: QWord);
begin
  Write(QW, SizeOf(QW));
end;

procedure TBinaryObjectWriter.WriteExtended(E: Extended);
begin
  WriteQWord(TExtended80Rec(E).Frac);
  WriteWord(TExtended80Rec(E)._Exp);
end;

procedure TBinaryObjectWriter.WriteValue(Value: TValueType);
var
  Tag: Byte;
begin
  Tag := Ord(Value);
  Write(Tag, 1);
end;

constructor TBinaryObjectWriter.Create(Stream: TStream; BufSize: Integer);
begin
  if Stream = nil then
    raise EWriteError.Create(SEmptyStreamIllegalWriter);
  FStream := Stream;
end;

procedure TBinaryObjectWriter.WriteStr(const Value: string);
var
  Short: ShortString;
begin
  Short := Value;
  Write(Short, Length(Short) + 1);
end;

procedure TBinaryObjectWriter.Write(const Buffer; Count: LongInt);
begin
  FStream.WriteBuffer(Buffer, Count);
end;

procedure TBinaryObjectWriter.WriteSignature;
begin
  Write(FilerSignature, SizeOf(FilerSignature));
end;

procedure TBinaryObjectWriter.BeginCollection;
begin
  WriteValue(vaCollection);
end;

procedure TBinaryObjectWriter.BeginComponent(Component: TComponent; Flags: TFilerFlags; ChildPos: Integer);
begin
  WriteHeading(Self, Flags, ChildPos, Component.ClassName, Component.Name);
end;

procedure TBinaryObjectWriter.BeginList;
begin
  WriteValue(vaList);
end;

procedure TBinaryObjectWriter.EndList;
begin
  WriteValue(vaNull);
end;

procedure TBinaryObjectWriter.BeginProperty(const PropName: string);
begin
  WriteStr(PropName);
end;

procedure TBinaryObjectWriter.EndProperty;
begin
end;

procedure TBinaryObjectWriter.WriteBinary(const Buffer; Count: LongInt);
begin
  WriteCounted(vaBinary, @Buffer, Count, 1);
end;

procedure TBinaryObjectWriter.WriteBoolean(Value: Boolean);
begin
  if Value then
    WriteValue(vaTrue)
  else
    WriteValue(vaFalse);
end;

procedure TBinaryObjectWriter.WriteFloat(const Value: Extended);
begin
  WriteValue(vaExtended);
  WriteExtended(Value);
end;

procedure TBinaryObjectWriter.WriteSingle(const Value: Single);
begin
  WriteTagged(vaSingle, Value, SizeOf(Value));
end;

procedure TBinaryObjectWriter.WriteDate(const Value: TDateTime);
begin
  WriteTagged(vaDate, Value, SizeOf(Value));
end;

procedure TBinaryObjectWriter.WriteCurrency(const Value: Currency);
begin
  WriteTagged(vaCurrency, Value, SizeOf(Value));
end;

procedure TBinaryObjectWriter.WriteIdent(const Ident: string);
var
  I: Integer;
begin
  for I := 0 to High(TagIdentifiers) do
    if SameText(TagIdentifiers[I].Name, Ident) then
    begin
      WriteValue(TagIdentifiers[I].Tag);
      Exit;
    end;
  WriteMethodName(Ident);
end;

procedure TBinaryObjectWriter.WriteInteger(Value: Int64);
begin
  if Value = ShortInt(Value) then
    WriteTagged(vaInt8, Value, 1)
  else if Value = SmallInt(Value) then
    WriteTagged(vaInt16, Value, 2)
  else if Value = LongInt(Value) then
    WriteTagged(vaInt32, Value, 4)
  else
    WriteTagged(vaInt64, Value, 8);
end;

procedure TBinaryObjectWriter.WriteUInt64(Value: QWord);
begin
  if Value <= QWord(High(LongInt)) then
    WriteInteger(Int64(Value))
  else
    WriteTagged(vaQWord, Value, 8);
end;

procedure TBinaryObjectWriter.WriteMethodName(const Name: string);
begin
  if Name = '' then
    WriteValue(vaNil)
  else
  begin
    WriteValue(vaIdent);
    WriteStr(Name);
  end;
end;

procedure TBinaryObjectWriter.WriteSet(Value: LongInt; SetType: Pointer);
var
  Bit: Integer;
begin
  WriteValue(vaSet);
  for Bit := 0 to 31 do
    if Odd(Value shr Bit) then
      WriteStr(GetEnumName(SetType, Bit));
  WriteStr('');
end;

procedure TBinaryObjectWriter.WriteString(const Value: string);
begin
  if Length(Value) > 255 then
    WriteCounted(vaLString, Pointer(Value), Length(Value), 1)
  else
  begin
    WriteValue(vaString);
    WriteStr(Value);
  end;
end;

procedure TBinaryObjectWriter.WriteWideString(const Value: WideString);
begin
  WriteCounted(vaWString, Pointer(Value), Length(Value), 2);
end;

procedure TBinaryObjectWriter.WriteUnicodeString(const Value: UnicodeString);
begin
  WriteCounted(vaUString, Pointer(Value), Length(Value), 2);
end;
