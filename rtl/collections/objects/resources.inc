// Turbo Pascal's resource files and string lists.

const
  ResourceMagic = $52504246;  // 'FBPR'
  TrailerMagic = $4C424246;   // 'FBBL'
  // The most strings that one entry of a string list's index covers.
  KeysInRun = 16;

type
  TResourceHeader = record
    Magic, Size, IndexOffset: LongInt;
  end;

  TResourceEntry = record
    Offset, Size: LongInt;
    Key: ShortString;
  end;
  PResourceEntry = ^TResourceEntry;

// Moves to Offset, first filling the stream up to there, since not every stream can seek past its end.
procedure SeekPadding(var S: TStream; Offset: LongInt);
var
  Zero: Byte = 0;
begin
  S.Seek(Smaller(Offset, S.GetSize));
  while (S.Status = stOk) and (S.GetPos < Offset) do
    S.Write(Zero, 1);
end;

function TResourceCollection.KeyOf(Item: Pointer): Pointer;
begin
  Result := @PResourceEntry(Item)^.Key;
end;

function TResourceCollection.GetItem(var S: TStream): Pointer;
var
  Entry: PResourceEntry;
begin
  Entry := New(PResourceEntry);
  S.Read(Entry^.Offset, SizeOf(LongInt));
  S.Read(Entry^.Size, SizeOf(LongInt));
  Entry^.Key := ReadText(S);
  Result := Entry;
end;

procedure TResourceCollection.FreeItem(Item: Pointer);
begin
  FreeMem(Item);
end;

procedure TResourceCollection.PutItem(var S: TStream; Item: Pointer);
begin
  S.Write(Item^, 2 * SizeOf(LongInt));
  S.WriteStr(KeyOf(Item));
end;

constructor TResourceFile.Init(AStream: PStream);
var
  Header: TResourceHeader;
begin
  inherited Init;
  Stream := AStream;
  BasePos := Stream^.GetPos;
  Header.Magic := 0;
  if Stream^.GetSize - BasePos >= SizeOf(Header) then
    Stream^.Read(Header, SizeOf(Header));
  if Header.Magic = ResourceMagic then
  begin
    IndexPos := Header.IndexOffset;
    Stream^.Seek(BasePos + IndexPos);
    Index.Load(Stream^);
  end
  else
  begin
    IndexPos := SizeOf(Header);
    Index.Init(0, 8);
  end;
end;

destructor TResourceFile.Done;
begin
  Flush;
  Index.Done;
  Dispose(Stream, Done);
end;

function TResourceFile.Count: Sw_Integer;
begin
  Result := Index.Count;
end;

function TResourceFile.KeyAt(I: Sw_Integer): ShortString;
begin
  Result := PResourceEntry(Index.At(I))^.Key;
end;

function TResourceFile.Get(Key: ShortString): PObject;
var
  I: Sw_Integer = 0;
begin
  if not Index.Search(@Key, I) then
    Exit(nil);
  Stream^.Seek(BasePos + PResourceEntry(Index.At(I))^.Offset);
  Result := Stream^.Get;
end;

function TResourceFile.SwitchTo(AStream: PStream; Pack: Boolean): PStream;
var
  NewBase, I: LongInt;
begin
  Result := Stream;
  NewBase := AStream^.GetPos;
  SeekPadding(AStream^, NewBase + SizeOf(TResourceHeader));
  if Pack then
    for I := 0 to Count - 1 do
      with PResourceEntry(Index.At(I))^ do
      begin
        Stream^.Seek(BasePos + Offset);
        Offset := AStream^.GetPos - NewBase;
        AStream^.CopyFrom(Stream^, Size);
      end
  else
  begin
    SeekPadding(Stream^, BasePos + SizeOf(TResourceHeader));
    AStream^.CopyFrom(Stream^, IndexPos - SizeOf(TResourceHeader));
  end;
  IndexPos := AStream^.GetPos - NewBase;
  BasePos := NewBase;
  Stream := AStream;
  Modified := True;
end;

procedure TResourceFile.Flush;
var
  Header: TResourceHeader;
  Trailer: array[0..1] of LongInt;
begin
  if not Modified then
    Exit;
  SeekPadding(Stream^, BasePos + IndexPos);
  Index.Store(Stream^);
  Header.Magic := ResourceMagic;
  Header.Size := Stream^.GetPos - BasePos;
  Header.IndexOffset := IndexPos;
  Trailer[0] := TrailerMagic;
  Trailer[1] := Header.Size + SizeOf(Trailer);
  Stream^.Write(Trailer, SizeOf(Trailer));
  Stream^.Seek(BasePos);
  Stream^.Write(Header, SizeOf(Header));
  Stream^.Flush;
  Modified := False;
end;

procedure TResourceFile.Delete(Key: ShortString);
var
  I: Sw_Integer = 0;
begin
  if not Index.Search(@Key, I) then
    Exit;
  Index.AtFree(I);
  Modified := True;
end;

procedure TResourceFile.Put(Item: PObject; Key: ShortString);
var
  Entry: PResourceEntry;
begin
  Delete(Key);
  SeekPadding(Stream^, BasePos + IndexPos);
  Stream^.Put(Item);
  New(Entry);
  Entry^.Key := Key;
  Entry^.Offset := IndexPos;
  IndexPos := Stream^.GetPos - BasePos;
  Entry^.Size := IndexPos - Entry^.Offset;
  Index.Insert(Entry);
  Modified := True;
end;

// A stored string list is two tables, each after the number of its entries: the bytes of the strings, and the runs
// of consecutive keys.
function ReadTableLength(var S: TStream): Word;
begin
  Result := 0;
  S.Read(Result, SizeOf(Result));
end;

procedure WriteTable(var S: TStream; Entries: Pointer; Count: Word; EntrySize: SizeInt);
begin
  S.Write(Count, SizeOf(Count));
  S.Write(Entries^, Count * EntrySize);
end;

constructor TStringList.Load(var S: TStream);
var
  TextBytes: Word;
begin
  Stream := @S;
  // The strings stay in the stream, until Get wants one.
  TextBytes := ReadTableLength(S);
  BasePos := S.GetPos;
  S.Seek(BasePos + TextBytes);
  SetLength(Runs, ReadTableLength(S));
  if Runs <> nil then
    S.Read(Runs[0], Length(Runs) * SizeOf(Runs[0]));
end;

destructor TStringList.Done;
begin
  Runs := nil;
end;

function TStringList.Get(Key: Sw_Word): ShortString;
var
  Run: TStrIndexRec;
  Skipped: LongInt;
begin
  Result := '';
  for Run in Runs do
    if (Key >= Run.Key) and (Key - Run.Key < Run.Count) then
    begin
      Stream^.Seek(BasePos + Run.Offset);
      for Skipped := 0 to Key - Run.Key do
        Result := ReadText(Stream^);
      Exit;
    end;
end;

constructor TStrListMaker.Init(AStrSize, AIndexSize: Sw_Word);
begin
  inherited Init;
end;

destructor TStrListMaker.Done;
begin
  FreeMem(Strings);
  FreeMem(Index);
end;

procedure TStrListMaker.Put(Key: Sw_Word; S: ShortString);
begin
  if StrPos + Length(S) >= High(Word) then
    RunError(212 - coOverflow);
  if (IndexPos = 0) or (Index^[IndexPos - 1].Count = KeysInRun) or (Key <> Index^[IndexPos - 1].Key + Index^[IndexPos - 1].Count) then
  begin
    ReallocMem(Index, (IndexPos + 1) * SizeOf(TStrIndexRec));
    Index^[IndexPos].Key := Key;
    Index^[IndexPos].Count := 0;
    Index^[IndexPos].Offset := StrPos;
    Inc(IndexPos);
  end;
  Inc(Index^[IndexPos - 1].Count);
  ReallocMem(Strings, StrPos + Length(S) + 1);
  Move(S, Strings^[StrPos], Length(S) + 1);
  Inc(StrPos, Length(S) + 1);
end;

procedure TStrListMaker.Store(var S: TStream);
begin
  WriteTable(S, Strings, StrPos, 1);
  WriteTable(S, Index, IndexPos, SizeOf(TStrIndexRec));
end;
