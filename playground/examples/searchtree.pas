{ A binary search tree, printed on its side. }
program SearchTree;

type
  PNode = ^TNode;
  TNode = record
    Key: Integer;
    Left, Right: PNode;
  end;

procedure Add(var Tree: PNode; Key: Integer);
begin
  if Tree = nil then
  begin
    New(Tree);
    Tree^.Key := Key;
    Tree^.Left := nil;
    Tree^.Right := nil;
  end
  else if Key < Tree^.Key then
    Add(Tree^.Left, Key)
  else if Key > Tree^.Key then
    Add(Tree^.Right, Key);
end;

procedure Print(Tree: PNode; Depth: Integer);
begin
  if Tree = nil then
    Exit;
  Print(Tree^.Right, Depth + 1);
  WriteLn('':5 * Depth, Tree^.Key);
  Print(Tree^.Left, Depth + 1);
end;

procedure Release(Tree: PNode);
begin
  if Tree = nil then
    Exit;
  Release(Tree^.Left);
  Release(Tree^.Right);
  Dispose(Tree);
end;

const
  Keys: array[1..9] of Integer = (50, 30, 70, 20, 40, 60, 80, 35, 65);

var
  Root: PNode;
  Key: Integer;

begin
  Root := nil;
  for Key in Keys do
    Add(Root, Key);
  Print(Root, 0);
  Release(Root);
end.
