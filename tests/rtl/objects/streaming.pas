// Turbo Pascal's collections, streams, resource files and string lists.
program streaming;
uses Objects;

type
  PItem = ^TItem;
  TItem = object(TObject)
    Value: LongInt;
    constructor Init(AValue: LongInt);
    constructor Load(var S: TStream);
    procedure Store(var S: TStream);
  end;

constructor TItem.Init(AValue: LongInt);
begin
  inherited Init;
  Value := AValue;
end;

constructor TItem.Load(var S: TStream);
begin
  S.Read(Value, SizeOf(Value));
end;

procedure TItem.Store(var S: TStream);
begin
  S.Write(Value, SizeOf(Value));
end;

const
  RItem: TStreamRec = (ObjType: 1000; VmtLink: TypeOf(TItem); Load: @TItem.Load; Store: @TItem.Store; Next: nil);

procedure Status(var S: TStream);
begin
  WriteLn('status ', S.Status, ' ', S.ErrorInfo, ' at ', S.GetPos, ' of ', S.GetSize);
  S.Reset;
end;

procedure Dump(var S: TStream);
var
  B: Byte;
begin
  S.Seek(0);
  while S.GetPos < S.GetSize do
  begin
    S.Read(B, 1);
    Write(HexStr(B, 2));
  end;
  WriteLn;
  S.Seek(0);
end;

procedure Show(Items: PCollection; Limit: LongInt);
var
  Sum: LongInt;

  procedure Add(Item: PItem);
  begin
    Inc(Sum, Item^.Value);
  end;

  function IsLarge(Item: PItem): Boolean;
  begin
    IsLarge := Item^.Value > Limit;
  end;

begin
  Sum := 0;
  Items^.ForEach(@Add);
  WriteLn(Items^.Count, ' ', Items^.Limit, ' ', Sum, ' ', PItem(Items^.FirstThat(@IsLarge))^.Value, ' ', PItem(Items^.LastThat(@IsLarge))^.Value);
end;

procedure Collections(Compatible: Boolean);
var
  Items: PCollection;
  Names: PStringCollection;
  S: TMemoryStream;
  I: LongInt;
begin
  Items := New(PCollection, Init(2, 3));
  for I := 1 to 4 do
    Items^.Insert(New(PItem, Init(I)));
  Items^.AtFree(0);
  Items^.AtInsert(1, nil);
  Items^.Pack;
  Show(Items, 2);
  Names := New(PStringCollection, Init(1, 1));
  Names^.Insert(NewStr('pear'));
  Names^.Insert(NewStr('Plum'));
  Names^.Insert(NewStr('pea'));
  Names^.Insert(Names^.At(0));
  S.Init(0, 16);
  S.TPCompatible := Compatible;
  S.Put(Items);
  S.Put(nil);
  S.Put(Names);
  Dispose(Items, Done);
  Dispose(Names, Done);
  Dump(S);
  Items := PCollection(S.Get);
  Show(Items, 3);
  WriteLn(S.Get = nil, Items^.Is_Object(TypeOf(TObject)), Items^.Is_Object(TypeOf(TItem)));
  Names := PStringCollection(S.Get);
  WriteLn(PString(Names^.At(2))^, Names^.IndexOf(Names^.At(1)), NewStr('') = nil);
  S.Read(I, 4);
  Status(S);
  S.Put(New(PObject, Init));
  Status(S);
  S.Seek(2);
  S.Truncate;
  S.Seek(1);
  S.Get;
  Status(S);
  S.Done;
  Dispose(Items, Done);
  Dispose(Names, Done);
end;

procedure Resources;
var
  Archive: TResourceFile;
  Maker: TStrListMaker;
  Old: PStream;
begin
  Archive.Init(New(PDosStream, Init('archive.tmp', stCreate)));
  Status(Archive.Stream^);
  Archive.Put(New(PItem, Init(7)), 'b');
  Archive.Put(New(PItem, Init(8)), 'a');
  Archive.Put(New(PItem, Init(9)), 'c');
  Archive.Delete('c');
  Archive.Flush;
  Dump(Archive.Stream^);
  Old := Archive.SwitchTo(New(PDosStream, Init('streaming.tmp', stCreate)), True);
  Archive.Flush;
  Dump(Archive.Stream^);
  Archive.Done;
  Old^.Seek(0);
  Archive.Init(Old);
  Status(Old^);
  WriteLn(Archive.Count, Archive.KeyAt(0), PItem(Archive.Get('b'))^.Value, Archive.Get('c') = nil);
  Archive.Done;
  Old := New(PMemoryStream, Init(0, 64));
  Maker.Init(100, 10);
  Maker.Put(1, 'one');
  Maker.Put(2, 'two');
  Maker.Put(7, 'seven');
  Maker.Store(Old^);
  Maker.Done;
  Dump(Old^);
  Dispose(Old, Done);
end;

procedure Files(S: PDosStream);
var
  Line: string;
begin
  Line := 'twelve chars';
  S^.WriteStr(@Line);
  S^.StrWrite('abc');
  Status(S^);
  S^.Seek(3);
  S^.Write(Line[1], 2);
  Dump(S^);
  Line := S^.ReadStr^;
  WriteLn(Line, S^.StrRead);
  S^.Read(Line, 1);
  Status(S^);
  S^.Seek(5);
  S^.Truncate;
  S^.Close;
  S^.Open(stOpenRead);
  Status(S^);
  S^.Open(stOpenRead);
  Status(S^);
  Dispose(S, Done);
end;

var
  Missing: TDosStream;
  A, B: TRect;
  F: file;
begin
  RegisterObjects;
  RegisterType(RItem);
  WriteLn(RCollection.ObjType, ' ', RStringCollection.ObjType, ' ', RStrCollection.ObjType, ' ', RStringList.ObjType, ' ', RStrListMaker.ObjType, ' ', InvalidHandle);
  Collections(False);
  Collections(True);
  Resources;
  Files(New(PDosStream, Init('streaming.tmp', stCreate)));
  Files(New(PBufStream, Init('streaming.tmp', stCreate, 4)));
  Assign(F, 'streaming.tmp');
  Erase(F);
  Assign(F, 'archive.tmp');
  Erase(F);
  Missing.Init('streaming.tmp', stOpenRead);
  Status(Missing);
  Missing.Done;
  A.Assign(0, 0, 4, 4);
  B.Assign(2, 3, 9, 9);
  A.Intersect(B);
  A.Grow(1, 1);
  Write(A.A.X, A.A.Y, A.B.X, A.B.Y, A.Contains(A.A), A.Contains(A.B));
  A.Grow(-3, 0);
  WriteLn(A.A.X, A.A.Y, A.B.X, A.B.Y, A.Empty);
end.
