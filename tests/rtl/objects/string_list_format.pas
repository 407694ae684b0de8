{ The bytes of a stored string list, and where Load leaves the stream. }
uses Objects;
var
  Maker: TStrListMaker;
  List: TStringList;
  Stream: TDosStream;
  B: Byte;
  I: Integer;
begin
  Maker.Init(100, 10);
  Maker.Put(1, 'one');
  Maker.Put(2, 'x');
  Maker.Put(9, 'nine');
  Stream.Init('list.bin', stCreate);
  Stream.Write(B, 1);
  Maker.Store(Stream);
  Stream.Done;
  Stream.Init('list.bin', stOpenRead);
  Stream.Seek(1);
  for I := 2 to Stream.GetSize do
  begin
    Stream.Read(B, 1);
    Write(B, ' ');
  end;
  Stream.Seek(1);
  List.Load(Stream);
  WriteLn(Stream.GetPos = Stream.GetSize, ' ', List.Get(9), '|', List.Get(2), '|', List.Get(1));
  List.Done;
  Maker.Done;
end.
