// The parts of the generic containers that do not depend on the item type: moving bytes,
// an open-addressing hash table, and the balancing of a binary tree.
unit kpcollections;

{$mode objfpc}{$H+}
{$Q-}{$R-}

interface

const
  // Reports a key added twice.
  SDuplicatesNotAllowed = 'Duplicates not allowed in dictionary';
  // Reports a missing key.
  SKeyDoesNotExist = 'Dictionary key does not exist';
  // The count from which RadixSort beats comparing.
  RadixSortThreshold = 200;
  // Set in the hash code that a used slot starts with; a free slot starts with 0.
  SlotInUse = UInt32($80000000);
  // The side of a node with the lower keys.
  Lower = False;
  // The side of a node with the higher keys.
  Higher = True;

type
  // Points to a hash table.
  PSlotTable = ^TSlotTable;

  // A hash table with linear probing. Its sizes and moves are fpc's, since they decide the order of enumeration.
  TSlotTable = record
    Slots: PByte;
    Stride, Capacity, Count, GrowAt: SizeInt;
    MaxLoad: Single;
  end;

  // Points to a tree node.
  PTreeLinks = ^TTreeLinks;

  // What a node of an AVL tree starts with.
  TTreeLinks = record
    Parent: PTreeLinks;
    Child: array[Boolean] of PTreeLinks;
    Size, Height: SizeInt;
  end;

// Raises EArgumentOutOfRangeException.
procedure RaiseOutOfRange;
// Raises EListError.
procedure RaiseListError(const Message: string);
// Checks that Count items from Index on lie within Total.
procedure CheckRange(Index, Count, Total: SizeInt);
// Returns the capacity that a full list grows to.
function GrownCapacity(Count: SizeInt): SizeInt;
// Exchanges two blocks of memory.
procedure SwapBytes(A, B: PByte; Size: SizeInt); inline;
// Moves the first Head bytes of a block to its end; managed values move without being copied.
procedure RotateBytes(Data: PByte; Size, Head: SizeInt);
// Moves an item of an array to another index, shifting those between.
procedure MoveItem(Items: PByte; From, Dest, Size: SizeInt);
// Sorts integers of four or eight bytes.
procedure RadixSort(Items: Pointer; Count: SizeInt; IntegerType: Pointer);
// Prepares an empty table for slots of Stride bytes.
procedure InitTable(var Table: TSlotTable; Stride, Capacity: SizeInt);
// Sets the share of slots in use at which a table grows.
procedure SetMaxLoad(var Table: TSlotTable; Value: Single);
// Moves the entries to a table of at least Capacity slots.
procedure ResizeTable(var Table: TSlotTable; Capacity: SizeInt);
// Marks a slot as used by a new entry and returns it, growing the table first if need be.
function ClaimSlot(var Table: TSlotTable; Hash: UInt32): Pointer;
// Frees a slot, and pulls back the entries that had been pushed past it.
procedure ReleaseSlot(var Table: TSlotTable; Slot: Pointer);
// Empties a table and returns what it was; the caller frees the slots.
function DetachSlots(var Table: TSlotTable): TSlotTable;
// Advances Index to a used slot, and tells whether there is one.
function NextUsedSlot(const Table: TSlotTable; var Index: SizeInt): Boolean; inline;
// Returns the number of nodes in a tree, which may be nil.
function TreeSize(Node: PTreeLinks): SizeInt;
// Adds a leaf under Parent, or as the root when that is nil.
procedure LinkNode(var Root: PTreeLinks; Node, Parent: PTreeLinks; Side: Boolean);
// Takes a node out of its tree.
procedure UnlinkNode(var Root: PTreeLinks; Node: PTreeLinks);
// Returns the lowest or highest node of a tree, or nil.
function Outermost(Node: PTreeLinks; Side: Boolean): PTreeLinks;
// Returns the next lower or higher node, or nil.
function Neighbour(Node: PTreeLinks; Side: Boolean): PTreeLinks;
// Returns the node that has Rank nodes below it.
function NodeAtRank(Root: PTreeLinks; Rank: SizeInt): PTreeLinks;
// Returns how many nodes are below one, or -1 for nil.
function RankOf(Node: PTreeLinks): SizeInt;

implementation

uses SysUtils, Classes, Math, TypInfo;

procedure RaiseOutOfRange;
begin
  raise EArgumentOutOfRangeException.Create('Argument out of range');
end;

procedure RaiseListError(const Message: string);
begin
  raise EListError.Create(Message);
end;

procedure CheckRange(Index, Count, Total: SizeInt);
begin
  if (Index < 0) or (Count < 0) or (Index > Total - Count) then
    RaiseOutOfRange;
end;

function GrownCapacity(Count: SizeInt): SizeInt;
begin
  if Count < 4 then
    Result := 4
  else
    Result := Count + Count div 2;
end;

procedure SwapBytes(A, B: PByte; Size: SizeInt);
var
  Kept: Int64;
begin
  while Size >= 8 do
  begin
    Dec(Size, 8);
    Kept := PInt64(A + Size)^;
    PInt64(A + Size)^ := PInt64(B + Size)^;
    PInt64(B + Size)^ := Kept;
  end;
  if Size >= 4 then
  begin
    Dec(Size, 4);
    Kept := PLongInt(A + Size)^;
    PLongInt(A + Size)^ := PLongInt(B + Size)^;
    PLongInt(B + Size)^ := LongInt(Kept);
  end;
  while Size > 0 do
  begin
    Dec(Size);
    Kept := A[Size];
    A[Size] := B[Size];
    B[Size] := Byte(Kept);
  end;
end;

procedure RotateBytes(Data: PByte; Size, Head: SizeInt);
var
  Small: array[0..255] of Byte;
  Kept: PByte;
  Tail: SizeInt;
begin
  Tail := Size - Head;
  if (Head = 0) or (Tail = 0) then
    Exit;
  if (Head <= SizeOf(Small)) or (Tail <= SizeOf(Small)) then
    Kept := @Small[0]
  else
    Kept := GetMem(Min(Head, Tail));
  if Head <= Tail then
  begin
    Move(Data^, Kept^, Head);
    Move(Data[Head], Data^, Tail);
    Move(Kept^, Data[Tail], Head);
  end
  else
  begin
    Move(Data[Head], Kept^, Tail);
    Move(Data^, Data[Tail], Head);
    Move(Kept^, Data^, Tail);
  end;
  if Kept <> @Small[0] then
    FreeMem(Kept);
end;

procedure MoveItem(Items: PByte; From, Dest, Size: SizeInt);
begin
  if From < Dest then
    RotateBytes(Items + From * Size, (Dest - From + 1) * Size, Size)
  else
    RotateBytes(Items + Dest * Size, (From - Dest + 1) * Size, (From - Dest) * Size);
end;

// Orders integers by one of their bytes; returns False, doing nothing, if they all share it.
function ScatterByDigit(Source, Dest: PByte; Count, Size, Digit: SizeInt; Bias: Byte): Boolean;
var
  Places: array[Byte] of SizeInt;
  I, Total: SizeInt;
  Place: ^SizeInt;
begin
  FillChar(Places, SizeOf(Places), 0);
  for I := 0 to Count - 1 do
    Inc(Places[Source[I * Size + Digit]]);
  Result := Places[Source[Digit]] < Count;
  if not Result then
    Exit;
  Total := Count;
  for I := 255 downto 0 do
  begin
    Dec(Total, Places[I xor Bias]);
    Places[I xor Bias] := Total;
  end;
  for I := 0 to Count - 1 do
  begin
    Place := @Places[Source[I * Size + Digit]];
    if Size = 4 then
      PLongInt(Dest)[Place^] := PLongInt(Source)[I]
    else
      PInt64(Dest)[Place^] := PInt64(Source)[I];
    Inc(Place^);
  end;
end;

procedure RadixSort(Items: Pointer; Count: SizeInt; IntegerType: Pointer);
var
  Spare, Source, Dest, Done: PByte;
  Size, Digit: SizeInt;
  Kind: TOrdType;
begin
  Kind := GetTypeData(IntegerType)^.OrdType;
  Size := 4 shl Ord(Kind >= otSQWord);
  Spare := GetMem(Count * Size);
  Source := Items;
  Dest := Spare;
  for Digit := 0 to Size - 1 do
    if ScatterByDigit(Source, Dest, Count, Size, Digit, $80 * Ord((Digit = Size - 1) and
      (Kind in [otSLong, otSQWord]))) then
    begin
      Done := Dest;
      Dest := Source;
      Source := Done;
    end;
  if Source = Spare then
    Move(Spare^, Items^, Count * Size);
  FreeMem(Spare);
end;

function FreeSlot(const Table: TSlotTable; Hash: UInt32): PByte; inline;
var
  Index: SizeInt;
begin
  Index := Hash and (Table.Capacity - 1);
  while PUInt32(Table.Slots + Index * Table.Stride)^ <> 0 do
    Index := (Index + 1) and (Table.Capacity - 1);
  Result := Table.Slots + Index * Table.Stride;
end;

procedure CopySlot(Source, Dest: PByte; Stride: SizeInt); inline;
var
  I: SizeInt;
begin
  for I := 0 to Stride shr 2 - 1 do
    PUInt32(Dest)[I] := PUInt32(Source)[I];
end;

procedure InitTable(var Table: TSlotTable; Stride, Capacity: SizeInt);
begin
  Table.Stride := Stride;
  Table.MaxLoad := 0.75;
  ResizeTable(Table, Capacity);
  // As in fpc, the first entry doubles a table that was given a capacity.
  Table.GrowAt := 0;
end;

procedure SetMaxLoad(var Table: TSlotTable; Value: Single);
begin
  Table.MaxLoad := Value;
  // One slot always stays free, so that a search ends.
  Table.GrowAt := Min(Round(Table.Capacity * Double(Value)), Table.Capacity - 1);
end;

procedure ResizeTable(var Table: TSlotTable; Capacity: SizeInt);
var
  Old: TSlotTable;
  Size, Index: SizeInt;
  Slot: PByte;
begin
  if Capacity < Table.Count then
    RaiseOutOfRange;
  Size := 8 * Ord(Capacity > 0);
  while (Size < Capacity) or ((Size > 0) and (Size = Table.Count)) do
    Size := Size * 2;
  if Size = Table.Capacity then
    Exit;
  Old := Table;
  Table.Slots := AllocMem(Size * Table.Stride);
  Table.Capacity := Size;
  SetMaxLoad(Table, Table.MaxLoad);
  for Index := 0 to Old.Capacity - 1 do
  begin
    Slot := Old.Slots + Index * Old.Stride;
    if PUInt32(Slot)^ <> 0 then
      CopySlot(Slot, FreeSlot(Table, PUInt32(Slot)^), Old.Stride);
  end;
  FreeMem(Old.Slots);
end;

function ClaimSlot(var Table: TSlotTable; Hash: UInt32): Pointer;
begin
  if Table.Count >= Table.GrowAt then
    ResizeTable(Table, Table.Capacity + 1);
  Result := FreeSlot(Table, Hash);
  PUInt32(Result)^ := Hash;
  Inc(Table.Count);
end;

procedure ReleaseSlot(var Table: TSlotTable; Slot: Pointer);
var
  Gap, Index, Mask: SizeInt;
  Entry: PByte;
begin
  Mask := Table.Capacity - 1;
  Gap := (PByte(Slot) - Table.Slots) div Table.Stride;
  Index := Gap;
  repeat
    Index := (Index + 1) and Mask;
    Entry := Table.Slots + Index * Table.Stride;
    if PUInt32(Entry)^ = 0 then
      Break;
    if (Index - SizeInt(PUInt32(Entry)^)) and Mask >= (Index - Gap) and Mask then
    begin
      CopySlot(Entry, Table.Slots + Gap * Table.Stride, Table.Stride);
      Gap := Index;
    end;
  until False;
  PUInt32(Table.Slots + Gap * Table.Stride)^ := 0;
  Dec(Table.Count);
end;

function DetachSlots(var Table: TSlotTable): TSlotTable;
begin
  Result := Table;
  Table.Slots := nil;
  Table.Capacity := 0;
  Table.Count := 0;
  Table.GrowAt := 0;
end;

function NextUsedSlot(const Table: TSlotTable; var Index: SizeInt): Boolean;
begin
  repeat
    Inc(Index);
  until (Index >= Table.Capacity) or (PUInt32(Table.Slots + Index * Table.Stride)^ <> 0);
  Result := Index < Table.Capacity;
end;

function TreeSize(Node: PTreeLinks): SizeInt;
begin
  if Node = nil then
    Result := 0
  else
    Result := Node^.Size;
end;

function HeightOf(Node: PTreeLinks): SizeInt; inline;
begin
  if Node = nil then
    Result := 0
  else
    Result := Node^.Height;
end;

procedure Measure(Node: PTreeLinks);
begin
  Node^.Size := TreeSize(Node^.Child[Lower]) + TreeSize(Node^.Child[Higher]) + 1;
  Node^.Height := HeightOf(Node^.Child[Lower]);
  if HeightOf(Node^.Child[Higher]) > Node^.Height then
    Node^.Height := HeightOf(Node^.Child[Higher]);
  Inc(Node^.Height);
end;

procedure Adopt(Parent, Node: PTreeLinks; Side: Boolean);
begin
  Parent^.Child[Side] := Node;
  if Node <> nil then
    Node^.Parent := Parent;
end;

// Hangs Node, which may be nil, where Old hangs.
procedure Replace(var Root: PTreeLinks; Old, Node: PTreeLinks);
begin
  if Old^.Parent <> nil then
    Adopt(Old^.Parent, Node, Old^.Parent^.Child[Higher] = Old)
  else
  begin
    Root := Node;
    if Node <> nil then
      Node^.Parent := nil;
  end;
end;

// Rotates the child on one side above Node, and returns it.
function Lift(var Root: PTreeLinks; Node: PTreeLinks; Side: Boolean): PTreeLinks;
begin
  Result := Node^.Child[Side];
  Replace(Root, Node, Result);
  Adopt(Node, Result^.Child[not Side], Side);
  Adopt(Result, Node, not Side);
  Measure(Node);
  Measure(Result);
end;

procedure Rebalance(var Root: PTreeLinks; Node: PTreeLinks);
var
  Lean: SizeInt;
  Side: Boolean;
  Heavy: PTreeLinks;
begin
  while Node <> nil do
  begin
    Lean := HeightOf(Node^.Child[Higher]) - HeightOf(Node^.Child[Lower]);
    if Abs(Lean) < 2 then
      Measure(Node)
    else
    begin
      Side := Lean > 0;
      Heavy := Node^.Child[Side];
      if HeightOf(Heavy^.Child[not Side]) > HeightOf(Heavy^.Child[Side]) then
        Lift(Root, Heavy, not Side);
      Node := Lift(Root, Node, Side);
    end;
    Node := Node^.Parent;
  end;
end;

procedure LinkNode(var Root: PTreeLinks; Node, Parent: PTreeLinks; Side: Boolean);
begin
  FillChar(Node^, SizeOf(TTreeLinks), 0);
  if Parent = nil then
    Root := Node
  else
    Adopt(Parent, Node, Side);
  Rebalance(Root, Node);
end;

procedure UnlinkNode(var Root: PTreeLinks; Node: PTreeLinks);
var
  Heir, Changed: PTreeLinks;
begin
  if (Node^.Child[Lower] = nil) or (Node^.Child[Higher] = nil) then
  begin
    Replace(Root, Node, Node^.Child[Node^.Child[Lower] = nil]);
    Rebalance(Root, Node^.Parent);
    Exit;
  end;
  Heir := Outermost(Node^.Child[Higher], Lower);
  Changed := Heir^.Parent;
  if Changed = Node then
    Changed := Heir;
  Replace(Root, Heir, Heir^.Child[Higher]);
  Replace(Root, Node, Heir);
  Adopt(Heir, Node^.Child[Lower], Lower);
  Adopt(Heir, Node^.Child[Higher], Higher);
  Rebalance(Root, Changed);
end;

function Outermost(Node: PTreeLinks; Side: Boolean): PTreeLinks;
begin
  Result := Node;
  if Result <> nil then
    while Result^.Child[Side] <> nil do
      Result := Result^.Child[Side];
end;

function Neighbour(Node: PTreeLinks; Side: Boolean): PTreeLinks;
begin
  if Node^.Child[Side] <> nil then
    Exit(Outermost(Node^.Child[Side], not Side));
  while (Node^.Parent <> nil) and (Node^.Parent^.Child[Side] = Node) do
    Node := Node^.Parent;
  Result := Node^.Parent;
end;

function NodeAtRank(Root: PTreeLinks; Rank: SizeInt): PTreeLinks;
begin
  Result := Root;
  while Rank <> TreeSize(Result^.Child[Lower]) do
    if Rank < TreeSize(Result^.Child[Lower]) then
      Result := Result^.Child[Lower]
    else
    begin
      Dec(Rank, TreeSize(Result^.Child[Lower]) + 1);
      Result := Result^.Child[Higher];
    end;
end;

function RankOf(Node: PTreeLinks): SizeInt;
begin
  if Node = nil then
    Exit(-1);
  Result := TreeSize(Node^.Child[Lower]);
  while Node^.Parent <> nil do
  begin
    if Node^.Parent^.Child[Higher] = Node then
      Inc(Result, Node^.Parent^.Size - Node^.Size);
    Node := Node^.Parent;
  end;
end;

end.
