// Adding, finding and removing, with the shape that the tree takes.
{$mode objfpc}{$H+}
uses AVL_Tree;
function ByTens(A, B: Pointer): Integer;
begin
  Result := PtrInt(A) div 10 - PtrInt(B) div 10;
end;

procedure Show(Tree: TAVLTree);
var
  Node: TAVLTreeNode;
begin
  Tree.ConsistencyCheck;
  for Node in Tree do
    Write(PtrInt(Node.Data), ':', Node.Balance, ' ');
  WriteLn(Tree.Count, ' ', Tree.Root.TreeDepth);
end;

var
  Tree: TAVLTree;
  I: PtrInt;
begin
  Tree := TAVLTree.Create(@ByTens);
  for I := 1 to 40 do
    Tree.Add(Pointer(I * 37 mod 211));
  Show(Tree);
  for I := 1 to 20 do
    Tree.RemovePointer(Pointer(I * 74 mod 211));
  Show(Tree);
  WriteLn(PtrInt(Tree.FindLeftMost(Pointer(110)).Data), ' ', PtrInt(Tree.FindRightMost(Pointer(110)).Data), ' ',
    PtrInt(Tree.FindNearest(Pointer(999)).Data), Tree.Find(Pointer(999)) = nil);
  Tree.Free;
  Tree := TAVLTree.Create;
  for I := 1 to 5 do
    Tree.Add(Pointer(I));
  Show(Tree);
  Tree.Free;
end.
