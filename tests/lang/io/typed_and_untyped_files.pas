// A typed file counts records, and the same bytes can be read as blocks.
type TItem = record Key: Byte; Value: LongInt; end;
var F: file of TItem; Raw: file; Item: TItem; I, Got: LongInt; Buffer: array[0..15] of LongInt;
begin
  Assign(F, 'items.dat'); Rewrite(F);
  for I := 1 to 5 do
  begin
    Item.Key := I; Item.Value := I * 100; Write(F, Item);
  end;
  Seek(F, 2); Read(F, Item);
  WriteLn(Item.Value, ' ', FilePos(F), ' ', FileSize(F));
  Truncate(F);
  WriteLn(FileSize(F), ' ', Eof(F));
  Close(F);
  Assign(Raw, 'items.dat'); Reset(Raw, 4);
  BlockRead(Raw, Buffer, 16, Got);
  WriteLn(Got, ' ', Buffer[3]);
  Close(Raw); Erase(Raw);
end.
