// TStream and streams on files.

procedure TStream.WriteText(const S: RawByteString);
begin
  WriteBuffer(Pointer(S)^, Length(S));
end;

function TStream.ReadText(Count: SizeInt): string;
begin
  Result := '';
  if Count < 0 then
    raise EReadError.Create(SReadError);
  SetLength(Result, Count);
  ReadBuffer(Pointer(Result)^, Count);
end;

procedure TStream.InvalidSeek;
begin
  raise EStreamError.CreateFmt(SStreamInvalidSeek, [ClassName]);
end;

procedure TStream.ReadNotImplemented;
begin
  raise EStreamError.CreateFmt(SStreamNoReading, [ClassName]);
end;

procedure TStream.WriteNotImplemented;
begin
  raise EStreamError.CreateFmt(SStreamNoWriting, [ClassName]);
end;

procedure TStream.Discard(const Count: Int64);
begin
  DiscardLarge(Count, 4096);
end;

procedure TStream.DiscardLarge(Count: Int64; const MaxBufferSize: LongInt);
begin
  while Count > MaxBufferSize do
    Dec(Count, Length(ReadText(MaxBufferSize)));
  if Count > 0 then
    ReadText(Count);
end;

procedure TStream.FakeSeekForward(Offset: Int64; const Origin: TSeekOrigin; const Pos: Int64);
var
  Ahead: Int64;
begin
  case Origin of
    soBeginning: Ahead := Offset - Pos;
    soCurrent: Ahead := Offset;
  else
    // The end is not known.
    Ahead := -1;
  end;
  if Ahead >= 0 then
    Discard(Ahead)
  else
    InvalidSeek;
end;

function TStream.GetPosition: Int64;
begin
  Result := Seek(Int64(0), soCurrent);
end;

procedure TStream.SetPosition(const Pos: Int64);
begin
  Seek(Pos, soBeginning);
end;

function TStream.GetSize: Int64;
var
  Saved: Int64;
begin
  Saved := Seek(Int64(0), soCurrent);
  Result := Seek(Int64(0), soEnd);
  Seek(Saved, soBeginning);
end;

procedure TStream.SetSize64(const NewSize: Int64);
begin
  SetSize(NewSize);
end;

procedure TStream.SetSize(NewSize: LongInt);
begin
end;

procedure TStream.SetSize(const NewSize: Int64);
begin
  if NewSize <> LongInt(NewSize) then
    raise ERangeError.Create('Range error');
  SetSize(LongInt(NewSize));
end;

function TStream.Read(var Buffer; Count: LongInt): LongInt;
begin
  Result := 0;
  ReadNotImplemented;
end;

function TStream.Write(const Buffer; Count: LongInt): LongInt;
begin
  Result := 0;
  WriteNotImplemented;
end;

function TStream.Seek(Offset: LongInt; Origin: Word): LongInt;
begin
  // Each Seek falls back on the other; coming round again means that neither is overridden.
  if FRedirectingSeek then
    raise EStreamError.CreateFmt(SSeekNotImplemented, [ClassName]);
  FRedirectingSeek := True;
  try
    Result := Seek(Int64(Offset), TSeekOrigin(Origin));
  finally
    FRedirectingSeek := False;
  end;
end;

function TStream.Seek(const Offset: Int64; Origin: TSeekOrigin): Int64;
begin
  if Offset <> LongInt(Offset) then
    raise ERangeError.Create('Range error');
  Result := Seek(LongInt(Offset), Word(Ord(Origin)));
end;

procedure TStream.ReadBuffer(var Buffer; Count: LongInt);
var
  Done, Got: LongInt;
begin
  Done := 0;
  while Done < Count do
  begin
    Got := Read(PByte(@Buffer)[Done], Count - Done);
    if Got <= 0 then
      raise EReadError.Create(SReadError);
    Inc(Done, Got);
  end;
end;

procedure TStream.WriteBuffer(const Buffer; Count: LongInt);
var
  Done, Put: LongInt;
begin
  Done := 0;
  while Done < Count do
  begin
    Put := Write(PByte(@Buffer)[Done], Count - Done);
    if Put <= 0 then
      raise EWriteError.Create(SWriteError);
    Inc(Done, Put);
  end;
end;

function TStream.CopyFrom(Source: TStream; Count: Int64): Int64;
const
  ChunkSize = 65536;
var
  Buffer: TBytes;
  Chunk: LongInt;
begin
  Result := 0;
  Buffer := nil;
  SetLength(Buffer, ChunkSize);
  if Count = 0 then
    Source.Position := 0;
  repeat
    Chunk := ChunkSize;
    if Count = 0 then
      Chunk := Source.Read(Buffer[0], Chunk)
    else
    begin
      if Count - Result < Chunk then
        Chunk := Count - Result;
      Source.ReadBuffer(Buffer[0], Chunk);
    end;
    if Chunk <= 0 then
      Exit;
    WriteBuffer(Buffer[0], Chunk);
    Inc(Result, Chunk);
  until False;
end;

function TStream.ReadByte: Byte;
begin
  Result := 0;
  ReadBuffer(Result, SizeOf(Result));
end;

function TStream.ReadWord: Word;
begin
  Result := 0;
  ReadBuffer(Result, SizeOf(Result));
end;

function TStream.ReadDWord: Cardinal;
begin
  Result := 0;
  ReadBuffer(Result, SizeOf(Result));
end;

function TStream.ReadQWord: QWord;
begin
  Result := 0;
  ReadBuffer(Result, SizeOf(Result));
end;

function TStream.ReadAnsiString: string;
var
  Count: LongInt;
begin
  Count := LongInt(ReadDWord);
  if Count > 0 then
    Result := ReadText(Count)
  else
    Result := '';
end;

procedure TStream.WriteByte(B: Byte);
begin
  WriteBuffer(B, SizeOf(B));
end;

procedure TStream.WriteWord(W: Word);
begin
  WriteBuffer(W, SizeOf(W));
end;

procedure TStream.WriteDWord(D: Cardinal);
begin
  WriteBuffer(D, SizeOf(D));
end;

procedure TStream.WriteQWord(Q: QWord);
begin
  WriteBuffer(Q, SizeOf(Q));
end;

procedure TStream.WriteAnsiString(const S: string);
begin
  WriteDWord(Length(S));
  WriteText(S);
end;

function TStream.ReadComponent(Instance: TComponent): TComponent;
var
  Scope: TScope;
begin
  Result := TReader(Scope.Owning(TReader.Create(Self, 4096))).ReadRootComponent(Instance);
end;

function TStream.ReadComponentRes(Instance: TComponent): TComponent;
begin
  ReadResHeader;
  Result := ReadComponent(Instance);
end;

procedure TStream.WriteComponent(Instance: TComponent);
begin
  WriteDescendent(Instance, nil);
end;

procedure TStream.WriteComponentRes(const ResName: string; Instance: TComponent);
begin
  WriteDescendentRes(ResName, Instance, nil);
end;

procedure TStream.WriteDescendent(Instance, Ancestor: TComponent);
var
  Scope: TScope;
begin
  TWriter(Scope.Owning(TWriter.Create(Self, 4096))).WriteDescendent(Instance, Ancestor);
end;

procedure TStream.WriteDescendentRes(const ResName: string; Instance, Ancestor: TComponent);
var
  FixupInfo: LongInt;
begin
  FixupInfo := 0;
  WriteResourceHeader(ResName, FixupInfo);
  WriteDescendent(Instance, Ancestor);
  FixupResourceHeader(FixupInfo);
end;

procedure TStream.WriteResourceHeader(const ResName: string; var FixupInfo: LongInt);
begin
  WriteText(#$FF#$0A#0 + ResName + #0#$30#$10);
  WriteDWord(0);
  FixupInfo := Position;
end;

procedure TStream.FixupResourceHeader(FixupInfo: LongInt);
var
  Stop: Int64;
begin
  Stop := Position;
  Position := FixupInfo - 4;
  WriteDWord(Stop - FixupInfo);
  Position := Stop;
end;

procedure TStream.ReadResHeader;
begin
  try
    if ReadText(3) <> #$FF#$0A#0 then
      raise EInvalidImage.Create(SInvalidImage);
    repeat
    until ReadByte = 0;
    Discard(6);
  except
    on EReadError do
      raise EInvalidImage.Create(SInvalidImage);
  end;
end;

constructor TOwnerStream.Create(ASource: TStream);
begin
  FSource := ASource;
end;

destructor TOwnerStream.Destroy;
begin
  if FOwner then
    FreeAndNil(FSource);
  inherited Destroy;
end;

procedure THandleStream.SetSize(NewSize: LongInt);
begin
  SetSize(Int64(NewSize));
end;

procedure THandleStream.SetSize(const NewSize: Int64);
begin
  Seek(NewSize, soBeginning);
  if not FileTruncate(FHandle, NewSize) then
    raise EInOutError.Create(SStreamSetSize);
end;

constructor THandleStream.Create(AHandle: THandle);
begin
  FHandle := AHandle;
end;

function THandleStream.Read(var Buffer; Count: LongInt): LongInt;
begin
  Result := FileRead(FHandle, Buffer, Count);
  if Result < 0 then
    Result := 0;
end;

function THandleStream.Write(const Buffer; Count: LongInt): LongInt;
begin
  Result := FileWrite(FHandle, Buffer, Count);
  if Result < 0 then
    Result := 0;
end;

function THandleStream.Seek(const Offset: Int64; Origin: TSeekOrigin): Int64;
begin
  Result := FileSeek(FHandle, Offset, Ord(Origin));
end;

constructor TFileStream.Create(const AFileName: string; Mode: Word);
begin
  Create(AFileName, Mode, &666);
end;

constructor TFileStream.Create(const AFileName: string; Mode: Word; Rights: Cardinal);
begin
  FFileName := AFileName;
  if Mode and fmCreate <> 0 then
    FHandle := FileCreate(AFileName, Mode, Rights)
  else
    FHandle := FileOpen(AFileName, Mode);
  FIsOpen := FHandle <> feInvalidHandle;
  if FIsOpen then
    Exit;
  if Mode and fmCreate <> 0 then
    raise EFCreateError.CreateFmt(SFCreateErrorEx, [AFileName, SysErrorMessage(GetLastOSError)]);
  raise EFOpenError.CreateFmt(SFOpenErrorEx, [AFileName, SysErrorMessage(GetLastOSError)]);
end;

destructor TFileStream.Destroy;
begin
  if FIsOpen then
    FileClose(FHandle);
  inherited Destroy;
end;
