// Streams in memory.

function TCustomMemoryStream.Available(Wanted: PtrInt): PtrInt;
begin
  Result := FSize - FPosition;
  if Result > Wanted then
    Result := Wanted;
  if (Result < 0) or (FPosition < 0) then
    Result := 0;
end;

function TCustomMemoryStream.GetSize: Int64;
begin
  Result := FSize;
end;

function TCustomMemoryStream.GetPosition: Int64;
begin
  Result := FPosition;
end;

procedure TCustomMemoryStream.SetPointer(Ptr: Pointer; ASize: PtrInt);
begin
  FMemory := Ptr;
  FSize := ASize;
end;

function TCustomMemoryStream.Read(var Buffer; Count: LongInt): LongInt;
begin
  Result := Available(Count);
  Move(PByte(FMemory)[FPosition], Buffer, Result);
  Inc(FPosition, Result);
end;

function TCustomMemoryStream.Seek(const Offset: Int64; Origin: TSeekOrigin): Int64;
begin
  case Origin of
    soBeginning: FPosition := Offset;
    soCurrent: Inc(FPosition, Offset);
    soEnd: FPosition := FSize + Offset;
  end;
  Result := FPosition;
end;

procedure TCustomMemoryStream.SaveToStream(Stream: TStream);
begin
  Stream.WriteBuffer(FMemory^, FSize);
end;

procedure TCustomMemoryStream.SaveToFile(const FileName: string);
var
  Scope: TScope;
begin
  SaveToStream(Scope.Writing(FileName));
end;

// Grows by at least a quarter, in whole blocks.
function RoundedCapacity(Wanted, Present: PtrInt): PtrInt;
const
  Block = 4096;
begin
  if Wanted <= 0 then
    Exit(0);
  if (Wanted > Present) and (Wanted < Present + Present div 4) then
    Wanted := Present + Present div 4;
  Result := (Wanted + Block - 1) div Block * Block;
end;

procedure TMemoryStream.SetCapacity(NewCapacity: PtrInt);
begin
  FMemory := Realloc(NewCapacity);
  FCapacity := NewCapacity;
  if FSize > FCapacity then
    FSize := FCapacity;
end;

function TMemoryStream.Realloc(var NewCapacity: PtrInt): Pointer;
begin
  NewCapacity := RoundedCapacity(NewCapacity, FCapacity);
  Result := FMemory;
  if NewCapacity <> FCapacity then
    ReallocMem(Result, NewCapacity);
  if (Result = nil) and (NewCapacity > 0) then
    raise EStreamError.Create(SMemoryStreamError);
end;

destructor TMemoryStream.Destroy;
begin
  Clear;
  inherited Destroy;
end;

procedure TMemoryStream.Clear;
begin
  FSize := 0;
  FPosition := 0;
  SetCapacity(0);
end;

procedure TMemoryStream.LoadFromStream(Stream: TStream);
begin
  Stream.Position := 0;
  SetSize(Stream.Size);
  Stream.ReadBuffer(FMemory^, FSize);
end;

procedure TMemoryStream.LoadFromFile(const FileName: string);
var
  Scope: TScope;
begin
  LoadFromStream(Scope.Reading(FileName));
end;

procedure TMemoryStream.SetSize(const NewSize: Int64);
begin
  SetCapacity(NewSize);
  FSize := NewSize;
  if FPosition > FSize then
    FPosition := FSize;
end;

function TMemoryStream.Write(const Buffer; Count: LongInt): LongInt;
begin
  if (Count <= 0) or (FPosition < 0) then
    Exit(0);
  if FPosition + Count > FCapacity then
    SetCapacity(FPosition + Count);
  if FPosition > FSize then
    FillChar(PByte(FMemory)[FSize], FPosition - FSize, 0);
  Move(Buffer, PByte(FMemory)[FPosition], Count);
  Inc(FPosition, Count);
  if FPosition > FSize then
    FSize := FPosition;
  Result := Count;
end;

procedure TBytesStream.Adopt(const ABytes: TBytes);
begin
  FBytes := ABytes;
  FCapacity := Length(FBytes);
  SetPointer(Pointer(FBytes), FCapacity);
end;

function TBytesStream.Realloc(var NewCapacity: PtrInt): Pointer;
begin
  NewCapacity := RoundedCapacity(NewCapacity, FCapacity);
  if NewCapacity <> FCapacity then
    SetLength(FBytes, NewCapacity);
  Result := Pointer(FBytes);
end;

constructor TBytesStream.Create(const ABytes: TBytes);
begin
  Adopt(ABytes);
end;

function RawBytes(const S: RawByteString): TBytes;
begin
  Result := nil;
  SetLength(Result, Length(S));
  Move(Pointer(S)^, Pointer(Result)^, Length(S));
end;

function TStringStream.GetEncoding: TEncoding;
begin
  if FEncoding = nil then
    FEncoding := TEncoding.Default;
  Result := FEncoding;
end;

procedure TStringStream.UseEncoding(AEncoding: TEncoding; Owned: Boolean);
begin
  FEncoding := AEncoding;
  FOwnsEncoding := Owned and (AEncoding <> nil) and not TEncoding.IsStandardEncoding(AEncoding);
end;

function TStringStream.Decode(Start, Count: PtrInt): string;
begin
  if Count <= 0 then
    Result := ''
  else
    Result := Encoding.GetAnsiString(FBytes, Start, Count);
end;

function TStringStream.DecodeWide(Start, Count: PtrInt): UnicodeString;
begin
  if Count <= 0 then
    Result := ''
  else
    Result := Encoding.GetString(FBytes, Start, Count);
end;

function TStringStream.GetDataString: string;
begin
  Result := Decode(0, FSize);
end;

function TStringStream.GetUnicodeDataString: UnicodeString;
begin
  Result := DecodeWide(0, FSize);
end;

procedure TStringStream.WriteBytes(const Data: TBytes);
begin
  WriteBuffer(Pointer(Data)^, Length(Data));
end;

constructor TStringStream.Create(const ABytes: TBytes);
begin
  inherited Create(ABytes);
end;

constructor TStringStream.Create(const AString: string);
begin
  Create(AString, TEncoding.Default, False);
end;

constructor TStringStream.Create(const AString: string; AEncoding: TEncoding; AOwnsEncoding: Boolean);
begin
  UseEncoding(AEncoding, AOwnsEncoding);
  Adopt(Encoding.GetAnsiBytes(AString));
end;

constructor TStringStream.Create(const AString: string; ACodePage: Integer);
begin
  Create(AString, TEncoding.GetEncoding(ACodePage), True);
end;

constructor TStringStream.Create(const AString: UnicodeString);
begin
  Create(AString, TEncoding.Unicode, False);
end;

constructor TStringStream.Create(const AString: UnicodeString; AEncoding: TEncoding; AOwnsEncoding: Boolean);
begin
  UseEncoding(AEncoding, AOwnsEncoding);
  Adopt(Encoding.GetBytes(AString));
end;

constructor TStringStream.Create(const AString: UnicodeString; ACodePage: Integer);
begin
  Create(AString, TEncoding.GetEncoding(ACodePage), True);
end;

constructor TStringStream.CreateRaw(const AString: RawByteString);
begin
  if StringCodePage(AString) <> CP_ACP then
    UseEncoding(TEncoding.GetEncoding(StringCodePage(AString)), True);
  Adopt(RawBytes(AString));
end;

destructor TStringStream.Destroy;
begin
  if FOwnsEncoding then
    FreeAndNil(FEncoding);
  inherited Destroy;
end;

function TStringStream.ReadString(Count: LongInt): string;
begin
  Count := Available(Count);
  Result := Decode(FPosition, Count);
  Inc(FPosition, Count);
end;

function TStringStream.ReadAnsiString(Count: LongInt): string;
begin
  Result := ReadString(Count);
end;

function TStringStream.ReadUnicodeString(Count: LongInt): UnicodeString;
begin
  Count := Available(Count);
  Result := DecodeWide(FPosition, Count);
  Inc(FPosition, Count);
end;

procedure TStringStream.WriteString(const AString: string);
begin
  WriteAnsiString(AString);
end;

procedure TStringStream.WriteAnsiString(const AString: string);
begin
  WriteBytes(Encoding.GetAnsiBytes(AString));
end;

procedure TStringStream.WriteUnicodeString(const AString: UnicodeString);
begin
  WriteBytes(Encoding.GetBytes(AString));
end;

constructor TRawByteStringStream.Create(const AData: RawByteString);
begin
  Adopt(RawBytes(AData));
end;

function TRawByteStringStream.DataString: RawByteString;
begin
  SetString(Result, PChar(FMemory), FSize);
end;

function TRawByteStringStream.ReadString(Count: LongInt): RawByteString;
begin
  Result := ReadText(Available(Count));
end;

procedure TRawByteStringStream.WriteString(const AString: RawByteString);
begin
  WriteText(AString);
end;

constructor TResourceStream.Create(Instance: HModule; const ResName: string; ResType: PChar);
begin
  raise EResNotFound.CreateFmt(SResNotFound, [ResName]);
end;

constructor TResourceStream.CreateFromID(Instance: HModule; ResID: Integer; ResType: PChar);
begin
  Create(Instance, IntToStr(ResID), ResType);
end;
