// A balanced search tree of pointers, which may hold equal items.
unit AVL_Tree;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils;

type
  TAVLTree = class;
  // Orders two items.
  TObjectSortCompare = function(Tree: TAVLTree; Data1, Data2: Pointer): Integer of object;

  // An item and its place in a tree.
  TAVLTreeNode = class
  public
    // The nodes above and below.
    Parent, Left, Right: TAVLTreeNode;
    // The height of Right less that of Left.
    Balance: Integer;
    // The item.
    Data: Pointer;
    // The next node, or nil.
    function Successor: TAVLTreeNode;
    // The previous node, or nil.
    function Precessor: TAVLTreeNode;
    // Empties every field.
    procedure Clear;
    // The longest way down from here.
    function TreeDepth: Integer;
    // The number of nodes from here down.
    function GetCount: SizeInt;
    // Raises an exception if the nodes from here down break a rule.
    procedure ConsistencyCheck(Tree: TAVLTree); virtual;
  end;
  // A kind of node.
  TAVLTreeNodeClass = class of TAVLTreeNode;
  // A pointer to a node variable.
  PAVLTreeNode = ^TAVLTreeNode;

  // Makes and frees a tree's nodes.
  TBaseAVLTreeNodeManager = class
  public
    // Frees a node.
    procedure DisposeNode(ANode: TAVLTreeNode); virtual; abstract;
    // Makes a node.
    function NewNode: TAVLTreeNode; virtual; abstract;
  end;

  // Visits the nodes in order.
  TAVLTreeNodeEnumerator = class
  protected
    FCurrent: TAVLTreeNode;
    FLowToHigh: Boolean;
    FTree: TAVLTree;
  public
    // Starts before the first node.
    constructor Create(Tree: TAVLTree; ALowToHigh: Boolean = True);
    // The enumerator itself.
    function GetEnumerator: TAVLTreeNodeEnumerator;
    // Moves to the next node, if there is one.
    function MoveNext: Boolean;
    // The current node.
    property Current: TAVLTreeNode read FCurrent;
    // The direction.
    property LowToHigh: Boolean read FLowToHigh;
  end;

  // A tree in the order of a comparison, by default of addresses. A search gives nil if it fails.
  TAVLTree = class
  private
    procedure Replace(Old, ANode: TAVLTreeNode);
    function Rebalanced(ANode: TAVLTreeNode): TAVLTreeNode;
    procedure Shrunk(ANode: TAVLTreeNode; OnLeft: Boolean);
    procedure DisposeAll(ANode: TAVLTreeNode; FreeData: Boolean);
    function Descend(Key: Pointer; ByKey: TListSortCompare; out Order: Integer): TAVLTreeNode;
    procedure SwapData(var ANode: TAVLTreeNode; Other: TAVLTreeNode);
  protected
    FRoot: TAVLTreeNode;
    FCount: SizeInt;
    FNodeClass: TAVLTreeNodeClass;
    FNodeMgr: TBaseAVLTreeNodeManager;
    FNodeMgrAutoFree: Boolean;
    FOnCompare: TListSortCompare;
    FOnObjectCompare: TObjectSortCompare;
    procedure Init; virtual;
    procedure NodeAdded(ANode: TAVLTreeNode); virtual;
    procedure DeletingNode(ANode: TAVLTreeNode); virtual;
    procedure RotateLeft(ANode: TAVLTreeNode); virtual;
    procedure RotateRight(ANode: TAVLTreeNode); virtual;
    procedure SwitchPositionWithSuccessor(ANode, ASuccessor: TAVLTreeNode); virtual;
    procedure BalanceAfterInsert(ANode: TAVLTreeNode);
    function FindInsertPos(Data: Pointer): TAVLTreeNode;
    procedure SetCompares(const NewCompare: TListSortCompare; const NewObjectCompare: TObjectSortCompare);
    procedure SetOnCompare(const AValue: TListSortCompare);
    procedure SetOnObjectCompare(const AValue: TObjectSortCompare);
    procedure SetNodeClass(const AValue: TAVLTreeNodeClass);
  public
    // Makes a tree in the order of addresses.
    constructor Create;
    // Makes a tree in the order of a function.
    constructor Create(const OnCompareMethod: TListSortCompare);
    // Makes a tree in the order of a method.
    constructor CreateObjectCompare(const OnCompareMethod: TObjectSortCompare);
    // Frees the nodes, but not their items.
    destructor Destroy; override;
    // Sets what makes and frees the nodes.
    procedure SetNodeManager(NewMgr: TBaseAVLTreeNodeManager; AutoFree: Boolean = False);
    // Makes a node.
    function NewNode: TAVLTreeNode; virtual;
    // Frees a node that is in no tree.
    procedure DisposeNode(ANode: TAVLTreeNode); virtual;
    // Orders two items.
    function Compare(Data1, Data2: Pointer): Integer;
    // Adds a node, after any equal ones.
    procedure Add(ANode: TAVLTreeNode);
    // Adds an item and returns its node.
    function Add(Data: Pointer): TAVLTreeNode;
    // Adds an item, and gets the node after it.
    function AddAscendingSequence(Data: Pointer; LastAdded: TAVLTreeNode; var Successor: TAVLTreeNode): TAVLTreeNode;
    // Removes and frees a node.
    procedure Delete(ANode: TAVLTreeNode);
    // Removes an equal item, if there is one.
    function Remove(Data: Pointer): Boolean;
    // Removes this very item, if it is there.
    function RemovePointer(Data: Pointer): Boolean;
    // Swaps an item with the first of its equals.
    procedure MoveDataLeftMost(var ANode: TAVLTreeNode);
    // Swaps an item with the last of its equals.
    procedure MoveDataRightMost(var ANode: TAVLTreeNode);
    // Removes every node.
    procedure Clear;
    // Removes every node, and frees the items as objects.
    procedure FreeAndClear;
    // Removes a node, and frees its item as an object.
    procedure FreeAndDelete(ANode: TAVLTreeNode); virtual;
    // Whether another tree has the same order and equal items.
    function Equals(Obj: TObject): Boolean; override;
    // Whether another tree has the same order and equal, or the very same, items.
    function IsEqual(ATree: TAVLTree; CheckDataPointer: Boolean): Boolean;
    // Takes over another tree's order and items.
    procedure Assign(ATree: TAVLTree); virtual;
    // The node of an equal item.
    function Find(Data: Pointer): TAVLTreeNode;
    // The node of an item with a key.
    function FindKey(Key: Pointer; const OnCompareKeyWithData: TListSortCompare): TAVLTreeNode;
    // The node of an equal item, or else of a neighbour.
    function FindNearest(Data: Pointer): TAVLTreeNode;
    // The node with a key, or else a neighbour.
    function FindNearestKey(Key: Pointer; const OnCompareKeyWithData: TListSortCompare): TAVLTreeNode;
    // The next node.
    function FindSuccessor(ANode: TAVLTreeNode): TAVLTreeNode;
    // The previous node.
    function FindPrecessor(ANode: TAVLTreeNode): TAVLTreeNode;
    // The first node.
    function FindLowest: TAVLTreeNode;
    // The last node.
    function FindHighest: TAVLTreeNode;
    // The node of this very item.
    function FindPointer(Data: Pointer): TAVLTreeNode;
    // The first node of an equal item.
    function FindLeftMost(Data: Pointer): TAVLTreeNode;
    // The last node of an equal item.
    function FindRightMost(Data: Pointer): TAVLTreeNode;
    // The first node with a key.
    function FindLeftMostKey(Key: Pointer; const OnCompareKeyWithData: TListSortCompare): TAVLTreeNode;
    // The last node with a key.
    function FindRightMostKey(Key: Pointer; const OnCompareKeyWithData: TListSortCompare): TAVLTreeNode;
    // The first of a node's equals.
    function FindLeftMostSameKey(ANode: TAVLTreeNode): TAVLTreeNode;
    // The last of a node's equals.
    function FindRightMostSameKey(ANode: TAVLTreeNode): TAVLTreeNode;
    // Makes an enumerator from first to last.
    function GetEnumerator: TAVLTreeNodeEnumerator;
    // Makes an enumerator from last to first.
    function GetEnumeratorHighToLow: TAVLTreeNodeEnumerator;
    // Raises an exception if the tree breaks a rule.
    procedure ConsistencyCheck; virtual;
    // A node's line in the report.
    function NodeToReportStr(ANode: TAVLTreeNode): string; virtual;
    // A line for each node, from last to first, indented by its depth.
    function ReportAsString: string;
    // Writes ReportAsString.
    procedure WriteReportToStream(S: TStream);
    // The order as a function. Setting it sorts the tree again.
    property OnCompare: TListSortCompare read FOnCompare write SetOnCompare;
    // The order as a method. Setting it sorts the tree again.
    property OnObjectCompare: TObjectSortCompare read FOnObjectCompare write SetOnObjectCompare;
    // The kind of the nodes.
    property NodeClass: TAVLTreeNodeClass read FNodeClass write SetNodeClass;
    // The top node, or nil.
    property Root: TAVLTreeNode read FRoot;
    // The number of items.
    property Count: SizeInt read FCount;
  end;
  // A kind of tree.
  TAVLTreeClass = class of TAVLTree;

implementation

uses Math;

function ComparePointers(Data1, Data2: Pointer): Integer;
begin
  // As in Free Pascal, higher addresses come first.
  Result := Ord(Data1 < Data2) - Ord(Data1 > Data2);
end;

function Lowest(Node: TAVLTreeNode): TAVLTreeNode;
begin
  Result := Node;
  while (Result <> nil) and (Result.Left <> nil) do
    Result := Result.Left;
end;

function Highest(Node: TAVLTreeNode): TAVLTreeNode;
begin
  Result := Node;
  while (Result <> nil) and (Result.Right <> nil) do
    Result := Result.Right;
end;

function Height(Node: TAVLTreeNode): Integer;
begin
  if Node = nil then
    Result := 0
  else
    Result := Node.TreeDepth + 1;
end;

procedure Adopt(Node: TAVLTreeNode);
begin
  if Node.Left <> nil then
    Node.Left.Parent := Node;
  if Node.Right <> nil then
    Node.Right.Parent := Node;
end;

procedure Require(Condition: Boolean; const Complaint: string);
begin
  if not Condition then
    raise Exception.Create('TAVLTree: ' + Complaint);
end;

{$i classes.inc}

end.
