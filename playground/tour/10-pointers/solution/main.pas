program Backwards;

type
  PNode = ^TNode;
  TNode = record
    Value: Integer;
    Next: PNode;
  end;

procedure Push(var Head: PNode; N: Integer);
var
  Node: PNode;
begin
  New(Node);
  Node^.Value := N;
  Node^.Next := Head;
  Head := Node;
end;

var
  Head, Done: PNode;
  N: Integer;

begin
  Head := nil;
  Read(N);
  while N <> 0 do
  begin
    Push(Head, N);
    Read(N);
  end;
  while Head <> nil do
  begin
    Write(Head^.Value, ' ');
    Done := Head;
    Head := Head^.Next;
    Dispose(Done);
  end;
  WriteLn;
end.
