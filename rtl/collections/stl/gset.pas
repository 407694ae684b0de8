// An ordered set, kept as a treap. An iterator is nil if there is no such item, and its user frees it.
unit GSet;

{$mode objfpc}{$H+}

interface

type
  // A position in a set.
  generic TSetIterator<T, TNode> = class
  public type
    // A pointer to a node.
    PNode = ^TNode;
  private
    FStarted: Boolean;
  public
    // The current node.
    FNode: PNode;
    // The current item.
    function GetData: T; inline;
    // Moves to the next item, if there is one.
    function Next: Boolean;
    // Moves to the previous item, if there is one.
    function Prev: Boolean;
    // Stays at the current item the first time, and then moves on.
    function MoveNext: Boolean;
    // The iterator itself, which the loop frees.
    function GetEnumerator: TSetIterator;
    // The current item.
    property Data: T read GetData;
    // The current item.
    property Current: T read GetData;
  end;

  // A set in the order of TCompare.c.
  generic TSet<T, TCompare> = class
  public type
    // A pointer to a node.
    PNode = ^Node;
    // An item and its place in the tree. No child has a higher priority than its parent.
    Node = record
      Data: T;
      Left, Right, Parent: PNode;
      Priority: LongWord;
    end;
    // A position in the set.
    TIterator = specialize TSetIterator<T, Node>;
  private
    FRoot: PNode;
    FSize: SizeUInt;
    FSeed: LongWord;
    function IteratorAt(Item: PNode): TIterator;
    function NextPriority: LongWord;
    procedure Replace(Old, Item: PNode);
    procedure RotateUp(Item: PNode);
    procedure FreeTree(Item: PNode);
    function Bound(const Value: T; Above, OrEqual: Boolean): PNode;
  public
    // Makes an empty set.
    constructor Create;
    // Frees the set.
    destructor Destroy; override;
    // The number of items.
    function Size: SizeUInt;
    // Whether there are no items.
    function IsEmpty: Boolean;
    // The node of an item, or nil.
    function NFind(Value: T): PNode;
    // The last node before a value, or nil.
    function NFindLess(Value: T): PNode;
    // The last node not after a value, or nil.
    function NFindLessEqual(Value: T): PNode;
    // The first node after a value, or nil.
    function NFindGreater(Value: T): PNode;
    // The first node not before a value, or nil.
    function NFindGreaterEqual(Value: T): PNode;
    // The first node, or nil.
    function NMin: PNode;
    // The last node, or nil.
    function NMax: PNode;
    // Adds an item unless it is there, and returns its node.
    function NInsert(Value: T): PNode;
    // Adds an item unless it is there.
    procedure Insert(Value: T);
    // Removes an item if it is there.
    procedure Delete(Value: T);
    // Adds an item unless it is there, and returns its position.
    function InsertAndGetIterator(Value: T): TIterator;
    // The position of an item.
    function Find(Value: T): TIterator;
    // The last position before a value.
    function FindLess(Value: T): TIterator;
    // The last position not after a value.
    function FindLessEqual(Value: T): TIterator;
    // The first position after a value.
    function FindGreater(Value: T): TIterator;
    // The first position not before a value.
    function FindGreaterEqual(Value: T): TIterator;
    // The first position.
    function Min: TIterator;
    // The last position.
    function Max: TIterator;
  end;

implementation

function TSetIterator.GetData: T;
begin
  Result := FNode^.Data;
end;

function TSetIterator.Next: Boolean;
var
  Item: PNode;
begin
  Item := FNode;
  if Item^.Right <> nil then
  begin
    Item := Item^.Right;
    while Item^.Left <> nil do
      Item := Item^.Left;
  end
  else
  begin
    while (Item^.Parent <> nil) and (Item^.Parent^.Right = Item) do
      Item := Item^.Parent;
    Item := Item^.Parent;
  end;
  Result := Item <> nil;
  if Result then
    FNode := Item;
end;

function TSetIterator.Prev: Boolean;
var
  Item: PNode;
begin
  Item := FNode;
  if Item^.Left <> nil then
  begin
    Item := Item^.Left;
    while Item^.Right <> nil do
      Item := Item^.Right;
  end
  else
  begin
    while (Item^.Parent <> nil) and (Item^.Parent^.Left = Item) do
      Item := Item^.Parent;
    Item := Item^.Parent;
  end;
  Result := Item <> nil;
  if Result then
    FNode := Item;
end;

function TSetIterator.MoveNext: Boolean;
begin
  Result := (FNode <> nil) and (not FStarted or Next);
  FStarted := True;
end;

function TSetIterator.GetEnumerator: TSetIterator;
begin
  Result := Self;
end;

function TSet.IteratorAt(Item: PNode): TIterator;
begin
  if Item = nil then
    Exit(nil);
  Result := TIterator.Create;
  Result.FNode := Pointer(Item);
end;

function TSet.NextPriority: LongWord;
begin
  if FSeed = 0 then
    FSeed := $9E3779B9;
  FSeed := FSeed xor LongWord(QWord(FSeed) shl 13);
  FSeed := FSeed xor FSeed shr 17;
  FSeed := FSeed xor LongWord(QWord(FSeed) shl 5);
  Result := FSeed;
end;

procedure TSet.Replace(Old, Item: PNode);
begin
  if Item <> nil then
    Item^.Parent := Old^.Parent;
  if Old^.Parent = nil then
    FRoot := Item
  else if Old^.Parent^.Left = Old then
    Old^.Parent^.Left := Item
  else
    Old^.Parent^.Right := Item;
end;

procedure TSet.RotateUp(Item: PNode);
var
  Above, Moved: PNode;
begin
  Above := Item^.Parent;
  Replace(Above, Item);
  Above^.Parent := Item;
  if Above^.Left = Item then
  begin
    Moved := Item^.Right;
    Above^.Left := Moved;
    Item^.Right := Above;
  end
  else
  begin
    Moved := Item^.Left;
    Above^.Right := Moved;
    Item^.Left := Above;
  end;
  if Moved <> nil then
    Moved^.Parent := Above;
end;

procedure TSet.FreeTree(Item: PNode);
begin
  if Item = nil then
    Exit;
  FreeTree(Item^.Left);
  FreeTree(Item^.Right);
  Dispose(Item);
end;

function TSet.Bound(const Value: T; Above, OrEqual: Boolean): PNode;
var
  Item: PNode;
  GoesLeft: Boolean;
begin
  Result := nil;
  Item := FRoot;
  while Item <> nil do
  begin
    if Above = OrEqual then
      GoesLeft := not TCompare.c(Item^.Data, Value)
    else
      GoesLeft := TCompare.c(Value, Item^.Data);
    if GoesLeft = Above then
      Result := Item;
    if GoesLeft then
      Item := Item^.Left
    else
      Item := Item^.Right;
  end;
end;

constructor TSet.Create;
begin
  inherited Create;
end;

destructor TSet.Destroy;
begin
  FreeTree(FRoot);
  inherited Destroy;
end;

function TSet.Size: SizeUInt;
begin
  Result := FSize;
end;

function TSet.IsEmpty: Boolean;
begin
  Result := FSize = 0;
end;

function TSet.NFind(Value: T): PNode;
begin
  Result := Bound(Value, True, True);
  if (Result <> nil) and TCompare.c(Value, Result^.Data) then
    Result := nil;
end;

function TSet.NFindLess(Value: T): PNode;
begin
  Result := Bound(Value, False, False);
end;

function TSet.NFindLessEqual(Value: T): PNode;
begin
  Result := Bound(Value, False, True);
end;

function TSet.NFindGreater(Value: T): PNode;
begin
  Result := Bound(Value, True, False);
end;

function TSet.NFindGreaterEqual(Value: T): PNode;
begin
  Result := Bound(Value, True, True);
end;

function TSet.NMin: PNode;
begin
  Result := FRoot;
  while (Result <> nil) and (Result^.Left <> nil) do
    Result := Result^.Left;
end;

function TSet.NMax: PNode;
begin
  Result := FRoot;
  while (Result <> nil) and (Result^.Right <> nil) do
    Result := Result^.Right;
end;

function TSet.NInsert(Value: T): PNode;
var
  Link: ^PNode;
  Above: PNode;
begin
  Above := nil;
  Link := @FRoot;
  while Link^ <> nil do
  begin
    Above := Link^;
    if TCompare.c(Value, Above^.Data) then
      Link := @Above^.Left
    else if TCompare.c(Above^.Data, Value) then
      Link := @Above^.Right
    else
      Exit(Above);
  end;
  New(Result);
  Result^.Data := Value;
  Result^.Left := nil;
  Result^.Right := nil;
  Result^.Parent := Above;
  Result^.Priority := NextPriority;
  Link^ := Result;
  Inc(FSize);
  while (Result^.Parent <> nil) and (Result^.Parent^.Priority < Result^.Priority) do
    RotateUp(Result);
end;

procedure TSet.Insert(Value: T);
begin
  NInsert(Value);
end;

procedure TSet.Delete(Value: T);
var
  Item: PNode;
begin
  Item := NFind(Value);
  if Item = nil then
    Exit;
  while (Item^.Left <> nil) and (Item^.Right <> nil) do
    if Item^.Left^.Priority > Item^.Right^.Priority then
      RotateUp(Item^.Left)
    else
      RotateUp(Item^.Right);
  if Item^.Left <> nil then
    Replace(Item, Item^.Left)
  else
    Replace(Item, Item^.Right);
  Dispose(Item);
  Dec(FSize);
end;

function TSet.InsertAndGetIterator(Value: T): TIterator;
begin
  Result := IteratorAt(NInsert(Value));
end;

function TSet.Find(Value: T): TIterator;
begin
  Result := IteratorAt(NFind(Value));
end;

function TSet.FindLess(Value: T): TIterator;
begin
  Result := IteratorAt(NFindLess(Value));
end;

function TSet.FindLessEqual(Value: T): TIterator;
begin
  Result := IteratorAt(NFindLessEqual(Value));
end;

function TSet.FindGreater(Value: T): TIterator;
begin
  Result := IteratorAt(NFindGreater(Value));
end;

function TSet.FindGreaterEqual(Value: T): TIterator;
begin
  Result := IteratorAt(NFindGreaterEqual(Value));
end;

function TSet.Min: TIterator;
begin
  Result := IteratorAt(NMin);
end;

function TSet.Max: TIterator;
begin
  Result := IteratorAt(NMax);
end;

end.
