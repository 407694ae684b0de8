// Decodes the binary form of stored components.

const
  // The values that a reader sees as an identifier although they are stored as a tag alone.
  TagIdentifiers: array[0..3] of record Tag: TValueType; Name: string end = (
    (Tag: vaNil; Name: 'nil'), (Tag: vaFalse; Name: 'False'), (Tag: vaTrue; Name: 'True'),
    (Tag: vaNull; Name: 'Null'));
  // Marks a byte of filer flags, where a class name's length would otherwise be.
  FlagsPrefix = $F0;

procedure BadPropertyValue;
begin
  raise EReadError.Create(SInvalidPropertyValue);
end;

procedure TAbstractObjectReader.FlushBuffer;
begin
end;

procedure TBinaryObjectReader.SkipUntilNull(SkipNames: Boolean);
begin
  while NextValue <> vaNull do
  begin
    if SkipNames then
      ReadStr;
    SkipValue;
  end;
  ReadValue;
end;

function TBinaryObjectReader.ReadText(Count: SizeInt): string;
const
  Chunk = 65536;
var
  Done: SizeInt;
begin
  // Grows as the data arrives, so that a damaged length fails at the stream's end.
  Result := '';
  while Length(Result) < Count do
  begin
    Done := Length(Result);
    if Count - Done > Chunk then
      SetLength(Result, Done + Chunk)
    else
      SetLength(Result, Count);
    Read(Result[Done + 1], Length(Result) - Done);
  end;
end;

function TBinaryObjectReader.ReadWord: Word;
begin
  Result := 0;
  Read(Result, SizeOf(Result));
end;

function TBinaryObjectReader.ReadDWord: LongWord;
begin
  Result := 0;
  Read(Result, SizeOf(Result));
end;

function TBinaryObjectReader.ReadQWord: QWord;
begin
  Result := 0;
  Read(Result, SizeOf(Result));
end;

function TBinaryObjectReader.ReadExtended: Extended;
var
  Parts: TExtended80Rec;
begin
  Parts.Frac := ReadQWord;
  Parts._Exp := ReadWord;
  Result := Parts.Value;
end;

procedure TBinaryObjectReader.SkipProperty;
begin
  ReadStr;
  SkipValue;
end;

procedure TBinaryObjectReader.SkipSetBody;
begin
  repeat
  until ReadStr = '';
end;

constructor TBinaryObjectReader.Create(Stream: TStream; BufSize: Integer);
begin
  if Stream = nil then
    raise EReadError.Create(SEmptyStreamIllegalReader);
  FStream := Stream;
  FNextTag := -1;
end;

procedure TBinaryObjectReader.Read(var Buf; Count: LongInt);
begin
  if Count <= 0 then
    Exit;
  if FNextTag < 0 then
    FStream.ReadBuffer(Buf, Count)
  else
  begin
    PByte(@Buf)^ := FNextTag;
    FNextTag := -1;
    FStream.ReadBuffer(PByte(@Buf)[1], Count - 1);
  end;
end;

function TBinaryObjectReader.NextValue: TValueType;
begin
  if FNextTag < 0 then
    FNextTag := FStream.ReadByte;
  Result := TValueType(FNextTag);
end;

function TBinaryObjectReader.ReadValue: TValueType;
begin
  Result := NextValue;
  FNextTag := -1;
end;

procedure TBinaryObjectReader.ReadSignature;
begin
  if ReadText(SizeOf(FilerSignature)) <> FilerSignature then
    raise EReadError.Create(SInvalidImage);
end;

procedure TBinaryObjectReader.BeginRootComponent;
begin
  ReadSignature;
end;

procedure TBinaryObjectReader.BeginComponent(var Flags: TFilerFlags; var AChildPos: Integer;
  var CompClassName, CompName: string);
var
  Prefix: Integer;
  Flag: TFilerFlag;
begin
  Flags := [];
  Prefix := Ord(NextValue);
  if Prefix and FlagsPrefix = FlagsPrefix then
  begin
    ReadValue;
    for Flag := Low(TFilerFlag) to High(TFilerFlag) do
      if Odd(Prefix shr Ord(Flag)) then
        Include(Flags, Flag);
    if ffChildPos in Flags then
      AChildPos := ReadTaggedInteger(Self);
  end;
  CompClassName := ReadStr;
  CompName := ReadStr;
end;

function TBinaryObjectReader.BeginProperty: string;
begin
  Result := ReadStr;
end;

procedure TBinaryObjectReader.ReadBinary(const DestData: TMemoryStream);
begin
  DestData.Clear;
  DestData.WriteText(ReadText(ReadDWord));
  DestData.Position := 0;
end;

function TBinaryObjectReader.ReadFloat: Extended;
begin
  Result := ReadExtended;
end;

function TBinaryObjectReader.ReadSingle: Single;
begin
  Result := 0;
  Read(Result, SizeOf(Result));
end;

function TBinaryObjectReader.ReadDate: TDateTime;
begin
  Result := 0;
  Read(Result, SizeOf(Result));
end;

function TBinaryObjectReader.ReadCurrency: Currency;
begin
  Result := 0;
  Read(Result, SizeOf(Result));
end;

function TBinaryObjectReader.ReadIdent(ValueType: TValueType): string;
var
  I: Integer;
begin
  for I := 0 to High(TagIdentifiers) do
    if TagIdentifiers[I].Tag = ValueType then
      Exit(TagIdentifiers[I].Name);
  Result := ReadStr;
end;

function TBinaryObjectReader.ReadInt8: ShortInt;
begin
  Result := 0;
  Read(Result, SizeOf(Result));
end;

function TBinaryObjectReader.ReadInt16: SmallInt;
begin
  Result := SmallInt(ReadWord);
end;

function TBinaryObjectReader.ReadInt32: LongInt;
begin
  Result := LongInt(ReadDWord);
end;

function TBinaryObjectReader.ReadInt64: Int64;
begin
  Result := Int64(ReadQWord);
end;

function TBinaryObjectReader.ReadSet(EnumType: Pointer): Integer;
var
  Name: string;
  Bit: Integer;
begin
  Result := 0;
  repeat
    Name := ReadStr;
    if Name = '' then
      Exit;
    Bit := GetEnumValue(EnumType, Name);
    if Bit < 0 then
    begin
      SkipSetBody;
      BadPropertyValue;
    end;
    Result := Result or Integer(1 shl Bit);
  until False;
end;

function TBinaryObjectReader.ReadStr: string;
begin
  Result := ReadText(Byte(ReadInt8));
end;

function TBinaryObjectReader.ReadString(StringType: TValueType): string;
begin
  if StringType = vaString then
    Result := ReadStr
  else
    Result := ReadText(ReadDWord);
end;

function TBinaryObjectReader.ReadUnicodeString: UnicodeString;
var
  Raw: string;
begin
  Raw := ReadText(2 * SizeInt(ReadDWord));
  SetString(Result, PWideChar(Pointer(Raw)), Length(Raw) div 2);
end;

function TBinaryObjectReader.ReadWideString: WideString;
begin
  Result := ReadUnicodeString;
end;

procedure TBinaryObjectReader.SkipComponent(SkipComponentInfos: Boolean);
var
  Flags: TFilerFlags;
  Position: Integer;
  OfClass, Name: string;
begin
  Flags := [];
  Position := 0;
  OfClass := '';
  Name := '';
  if SkipComponentInfos then
    BeginComponent(Flags, Position, OfClass, Name);
  SkipUntilNull(True);
  while NextValue <> vaNull do
    SkipComponent(True);
  ReadValue;
end;

procedure TBinaryObjectReader.SkipValue;
begin
  case ReadValue of
    vaList: SkipUntilNull(False);
    vaInt8: ReadText(1);
    vaInt16: ReadText(2);
    vaInt32, vaSingle: ReadText(4);
    vaInt64, vaQWord, vaCurrency, vaDate: ReadText(8);
    vaExtended: ReadText(10);
    vaString, vaIdent: ReadStr;
    vaBinary, vaLString, vaUTF8String: ReadText(ReadDWord);
    vaWString, vaUString: ReadUnicodeString;
    vaSet: SkipSetBody;
    vaCollection:
      begin
        while NextValue <> vaNull do
        begin
          if NextValue <> vaList then
            SkipValue;
          ReadValue;
          SkipUntilNull(True);
        end;
        ReadValue;
      end;
  end;
end;
