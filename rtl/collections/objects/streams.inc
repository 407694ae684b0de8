// Turbo Pascal's streams.

const
  // A TBufStream's LastMode while its buffer awaits writing.
  Unwritten = 2;

// Reads a count or a type's number, whose size depends on the stream.
function ReadCount(var S: TStream): Sw_Integer;
begin
  Result := 0;
  S.Read(Result, SizeOf(Result) shr Ord(S.TPCompatible));
end;

procedure WriteCount(var S: TStream; Value: Sw_Integer);
begin
  S.Write(Value, SizeOf(Value) shr Ord(S.TPCompatible));
end;

function ReadText(var S: TStream): ShortString;
begin
  Result := '';
  S.Read(Result[0], 1);
  S.Read(Result[1], Length(Result));
end;

// Whether Count more bytes can be read. If not, records the error and clears them.
function CanRead(var S: TStream; var Buf; Count: LongInt): Boolean;
begin
  if (S.Status = stOk) and (Count > S.StreamSize - S.Position) then
    S.Error(stReadError, 0);
  Result := S.Status = stOk;
  if not Result then
    FillChar(Buf, Count, 0);
end;

procedure PassWritten(var S: TStream; Count: LongInt);
begin
  Inc(S.Position, Count);
  S.StreamSize := Larger(S.StreamSize, S.Position);
end;

constructor TStream.Init;
begin
  inherited Init;
  TPCompatible := DefaultTPCompatible;
end;

function TStream.Get: PObject;
var
  Number: Sw_Word;
  Entry: PStreamRec;
begin
  Result := nil;
  Number := ReadCount(Self);
  if TPCompatible then
    Number := Word(Number);
  if Number = 0 then
    Exit;
  Entry := Registered;
  while (Entry <> nil) and (Entry^.ObjType <> Number) do
    Entry := Entry^.Next;
  if (Entry = nil) or (Entry^.Load = nil) then
    Error(stGetError, SmallInt(Number))
  else
    Result := CallPointerConstructor(Entry^.Load, nil, Entry^.VmtLink, @Self);
end;

function TStream.StrRead: PChar;
var
  Size: Word = 0;
begin
  Read(Size, SizeOf(Size));
  if Size = 0 then
    Exit(nil);
  Result := AllocMem(Size + 1);
  Read(Result^, Size);
end;

function TStream.GetPos: LongInt;
begin
  Result := -1;
  if Status = stOk then
    Result := Position;
end;

function TStream.GetSize: LongInt;
begin
  Result := -1;
  if Status = stOk then
    Result := StreamSize;
end;

function TStream.ReadStr: PString;
begin
  Result := NewStr(ReadText(Self));
end;

procedure TStream.Open(OpenMode: Word);
begin
end;

procedure TStream.Close;
begin
end;

procedure TStream.Reset;
begin
  Status := stOk;
  ErrorInfo := 0;
end;

procedure TStream.Flush;
begin
end;

procedure TStream.Truncate;
begin
  Abstract;
end;

procedure TStream.Put(P: PObject);
var
  Entry: PStreamRec;
begin
  if P = nil then
  begin
    WriteCount(Self, 0);
    Exit;
  end;
  Entry := Registered;
  while (Entry <> nil) and (Entry^.VmtLink <> TypeOf(P^)) do
    Entry := Entry^.Next;
  if (Entry = nil) or (Entry^.Store = nil) then
    Error(stPutError, 0)
  else
  begin
    WriteCount(Self, Entry^.ObjType);
    CallPointerMethod(Entry^.Store, P, @Self);
  end;
end;

procedure TStream.StrWrite(P: PChar);
var
  Size: Word;
begin
  Size := Length(P);
  Write(Size, SizeOf(Size));
  if Size > 0 then
    Write(P^, Size);
end;

procedure TStream.WriteStr(P: PString);
var
  Nothing: ShortString = '';
begin
  if P = nil then
    P := @Nothing;
  Write(P^, Length(P^) + 1);
end;

procedure TStream.Seek(Pos: LongInt);
begin
  if Status <> stOk then
    Exit;
  if Pos > StreamSize then
    Error(stSeekError, SmallInt(Pos))
  else
    Position := Larger(Pos, 0);
end;

procedure TStream.Error(Code, Info: SmallInt);
begin
  Status := Code;
  ErrorInfo := Info;
  if StreamError <> nil then
    TPointerProcedure(StreamError)(@Self);
end;

procedure TStream.Read(var Buf; Count: LongInt);
begin
  Abstract;
end;

procedure TStream.Write(var Buf; Count: LongInt);
begin
  Abstract;
end;

procedure TStream.CopyFrom(var S: TStream; Count: LongInt);
var
  Bytes: array[0..1023] of Byte;
  Part: LongInt;
begin
  while Count > 0 do
  begin
    Part := Smaller(Count, SizeOf(Bytes));
    S.Read(Bytes, Part);
    Write(Bytes, Part);
    Dec(Count, Part);
  end;
end;

procedure TDosStream.Connect(Mode: Word; Failure: SmallInt);
var
  OldMode: Byte;
begin
  OldMode := FileMode;
  FileMode := Mode and 3;
  Assign(FFile, PChar(@FName));
  if Mode = stCreate then
    Rewrite(FFile, 1)
  else
    System.Reset(FFile, 1);
  FileMode := OldMode;
  Position := 0;
  if not Checked(Failure) then
    Exit;
  Handle := FileRec(FFile).Handle;
  StreamSize := FileSize(FFile);
end;

function TDosStream.Checked(Failure: SmallInt): Boolean;
var
  Code: SmallInt;
begin
  Code := IOResult;
  Result := Code = 0;
  if not Result then
    Error(Failure, Code);
end;

procedure TDosStream.ReadAt(Offset: LongInt; var Buf; Count: LongInt);
begin
  System.Seek(FFile, Offset);
  BlockRead(FFile, Buf, Count);
  Checked(stReadError);
end;

procedure TDosStream.WriteAt(Offset: LongInt; var Buf; Count: LongInt);
begin
  System.Seek(FFile, Offset);
  BlockWrite(FFile, Buf, Count);
  Checked(stWriteError);
end;

constructor TDosStream.Init(FileName: FNameStr; Mode: Word);
begin
  inherited Init;
  Handle := InvalidHandle;
  Move(FileName[1], FName, Length(FileName));
  Connect(Mode, stInitError);
end;

destructor TDosStream.Done;
begin
  Close;
end;

procedure TDosStream.Close;
begin
  if Handle <> InvalidHandle then
  begin
    System.Close(FFile);
    Checked(stError);
  end;
  Handle := InvalidHandle;
  Position := 0;
end;

procedure TDosStream.Truncate;
begin
  if Status <> stOk then
    Exit;
  System.Seek(FFile, Position);
  System.Truncate(FFile);
  if Checked(stError) then
    StreamSize := Position;
end;

procedure TDosStream.Seek(Pos: LongInt);
begin
  if Status = stOk then
    Position := Larger(Pos, 0);
end;

procedure TDosStream.Open(OpenMode: Word);
begin
  if Status <> stOk then
    Exit;
  if Handle = InvalidHandle then
    Connect(OpenMode, stOpenError)
  else
    Error(stOpenError, 104);
end;

procedure TDosStream.Read(var Buf; Count: LongInt);
begin
  if not CanRead(Self, Buf, Count) then
    Exit;
  ReadAt(Position, Buf, Count);
  Inc(Position, Count);
end;

procedure TDosStream.Write(var Buf; Count: LongInt);
begin
  if Status <> stOk then
    Exit;
  WriteAt(Position, Buf, Count);
  if Status = stOk then
    PassWritten(Self, Count);
end;

constructor TBufStream.Init(FileName: FNameStr; Mode, Size: Word);
begin
  inherited Init(FileName, Mode);
  BufSize := Larger(Size, 1);
  Buffer := GetMem(BufSize);
end;

destructor TBufStream.Done;
begin
  inherited Done;
  FreeMem(Buffer);
end;

procedure TBufStream.Close;
begin
  Flush;
  inherited Close;
end;

procedure TBufStream.Flush;
var
  Pending: LongInt;
begin
  Pending := BufEnd * Ord(LastMode = Unwritten);
  LastMode := 0;
  BufPtr := 0;
  BufEnd := 0;
  if Pending > 0 then
    WriteAt(Position - Pending, Buffer^, Pending);
end;

procedure TBufStream.Truncate;
begin
  Flush;
  inherited Truncate;
end;

procedure TBufStream.Seek(Pos: LongInt);
begin
  if Pos <> Position then
    Flush;
  inherited Seek(Pos);
end;

procedure TBufStream.Read(var Buf; Count: LongInt);
var
  Moved: LongInt = 0;
  Part: LongInt;
begin
  if LastMode = Unwritten then
    Flush;
  if not CanRead(Self, Buf, Count) then
    Exit;
  while (Count > Moved) and (Status = stOk) do
  begin
    if BufPtr = BufEnd then
    begin
      BufPtr := 0;
      BufEnd := Smaller(BufSize, StreamSize - Position);
      ReadAt(Position, Buffer^, BufEnd);
    end;
    Part := Smaller(Count - Moved, BufEnd - BufPtr);
    Move(Buffer^[BufPtr], PByte(@Buf)[Moved], Part);
    Inc(BufPtr, Part);
    Inc(Position, Part);
    Inc(Moved, Part);
  end;
end;

procedure TBufStream.Write(var Buf; Count: LongInt);
var
  Moved: LongInt = 0;
  Part: LongInt;
begin
  while (Count > Moved) and (Status = stOk) do
  begin
    if (LastMode <> Unwritten) or (BufEnd = BufSize) then
      Flush;
    LastMode := Unwritten;
    Part := Smaller(Count - Moved, BufSize - BufEnd);
    Move(PByte(@Buf)[Moved], Buffer^[BufEnd], Part);
    Inc(BufEnd, Part);
    BufPtr := BufEnd;
    PassWritten(Self, Part);
    Inc(Moved, Part);
  end;
end;

procedure TMemoryStream.Reserve(Size: LongInt);
var
  Wanted, I: LongInt;
begin
  Wanted := (Int64(Size) + BlkSize - 1) div BlkSize;
  for I := Wanted to BlkCount - 1 do
    FreeMem(BlkList^[I]);
  ReallocMem(BlkList, Wanted * SizeOf(Pointer));
  for I := BlkCount to Wanted - 1 do
    BlkList^[I] := AllocMem(BlkSize);
  BlkCount := Wanted;
  MemSize := Wanted * BlkSize;
end;

procedure TMemoryStream.Transfer(Bytes: PByte; Count: LongInt; Writing: Boolean);
var
  Place: PByte;
  Offset, Part: LongInt;
begin
  Offset := Position;
  while Count > 0 do
  begin
    Place := PByte(BlkList^[Offset div BlkSize]) + Offset mod BlkSize;
    Part := Smaller(Count, BlkSize - Offset mod BlkSize);
    if Writing then
      Move(Bytes^, Place^, Part)
    else
      Move(Place^, Bytes^, Part);
    Inc(Bytes, Part);
    Inc(Offset, Part);
    Dec(Count, Part);
  end;
end;

constructor TMemoryStream.Init(ALimit: LongInt; ABlockSize: Word);
begin
  inherited Init;
  BlkSize := ABlockSize;
  if BlkSize = 0 then
    BlkSize := 8192;
  Reserve(Larger(ALimit, 1));
end;

destructor TMemoryStream.Done;
begin
  Reserve(0);
end;

procedure TMemoryStream.Truncate;
begin
  if Status <> stOk then
    Exit;
  StreamSize := Position;
  Reserve(Larger(Position, 1));
end;

procedure TMemoryStream.Read(var Buf; Count: LongInt);
begin
  if not CanRead(Self, Buf, Count) then
    Exit;
  Transfer(@Buf, Count, False);
  Inc(Position, Count);
end;

procedure TMemoryStream.Write(var Buf; Count: LongInt);
begin
  if Status <> stOk then
    Exit;
  if Position + Count > MemSize then
    Reserve(Position + Count);
  Transfer(@Buf, Count, True);
  PassWritten(Self, Count);
end;
