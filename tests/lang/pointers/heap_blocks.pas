// A pointer type may precede its target, and a resized block keeps its contents.
type
  PNode = ^TNode;
  TNode = record Value: Integer; Next: PNode; end;
var
  Head, Node: PNode; Link: ^PNode; I: Integer; Block: PWord;
begin
  Link := @Head;
  for I := 1 to 4 do
  begin
    New(Link^); Link^^.Value := I * I; Link := @Link^^.Next;
  end;
  Link^ := nil;
  while Assigned(Head) do
  begin
    Node := Head; Head := Node^.Next; Write(Node^.Value, ' '); Dispose(Node);
  end;
  Block := AllocMem(8); Block[3] := 77;
  ReallocMem(Block, 100000);
  WriteLn(Block[0], ' ', Block[3]);
  ReallocMem(Block, 0);
  WriteLn(Block = nil);
end.
