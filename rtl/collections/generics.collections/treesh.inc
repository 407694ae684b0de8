// Generic balanced trees and sorted sets.

type
  // A tree was misused.
  EAVLTree = class(Exception);
  // An index is outside a tree.
  EIndexedAVLTree = class(EAVLTree);

  // Steps through the keys, values or pairs of a tree in order.
  TTreeEnumerator<T> = class(TEnumerator<T>)
  private
    FNode, FNext: PTreeLinks;
    FOffset: SizeInt;
  protected
    function DoGetCurrent: T; override;
    function DoMoveNext: Boolean; override;
  public
    // Starts before the first item; AOffset is the item's place in a node.
    constructor Create(ARoot: PTreeLinks; AOffset: SizeInt);
  end;

  // The keys or values of a tree.
  TTreeCollection<T> = class(TEnumerable<T>)
  private
    FRoot: PPointer;
    FOffset: SizeInt;
    function GetCount: SizeInt;
  protected
    function DoGetEnumerator: TEnumerator<T>; override;
  public
    // Makes a view; AOffset is the item's place in a node.
    constructor Create(ARoot: PPointer; AOffset: SizeInt);
    // The number of items.
    property Count: SizeInt read GetCount;
  end;

  // A node of a tree.
  TAVLTreeNode<TKey, TValue> = record
  public type
    // Points to a node.
    PNode = ^TAVLTreeNode<TKey, TValue>;
  public
    // The links, laid out as TTreeLinks.
    Parent, Left, Right: PNode;
    Size, Height: SizeInt;
    Data: TPair<TKey, TValue>;
    // Returns the node with the next higher key, or nil.
    function Successor: PNode;
    // Returns the node with the next lower key, or nil.
    function Precessor: PNode;
    // The node's key.
    property Key: TKey read Data.Key write Data.Key;
    // The node's value.
    property Value: TValue read Data.Value write Data.Value;
  end;

  // Maps keys to values through a balanced tree, so that they stay in order.
  TAVLTreeMap<TKey, TValue> = class
  public type
    // A key with its value.
    TTreePair = TPair<TKey, TValue>;
    // A node of this tree.
    TNode = TAVLTreeNode<TKey, TValue>;
    // Points to a node.
    PNode = TNode.PNode;
  private
    FRoot: PTreeLinks;
    FComparer: IComparer<TKey>;
    FDuplicates: TDuplicates;
    FKeys: TTreeCollection<TKey>;
    FValues: TTreeCollection<TValue>;
    FOnKeyNotify: TCollectionNotifyEvent<TKey>;
    FOnValueNotify: TCollectionNotifyEvent<TValue>;
    function Descend(constref AKey: TKey; APastEqual: Boolean; out AOrder: Integer): PNode;
    procedure Notify(constref APair: TTreePair; AAction: TCollectionNotification);
    function Take(ANode: PNode; AAction: TCollectionNotification): TTreePair;
    function GetRoot: PNode;
    function GetCount: SizeInt;
    function Existing(const AKey: TKey): PNode;
    function GetItem(const AKey: TKey): TValue;
    procedure SetItem(const AKey: TKey; const AValue: TValue);
  public
    // Makes a tree, with its own order if given.
    constructor Create; overload; virtual;
    // Makes a tree, with its own order if given.
    constructor Create(const AComparer: IComparer<TKey>); overload; virtual;
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Adds an entry and returns its node, or nil for a duplicate that is ignored.
    function Add(constref AKey: TKey; constref AValue: TValue): PNode; overload;
    // Adds an entry and returns its node, or nil for a duplicate that is ignored.
    function Add(constref APair: TTreePair): PNode; overload;
    // Removes an entry, and tells whether it was there.
    function Remove(constref AKey: TKey): Boolean;
    // Removes and frees a node.
    procedure Delete(ANode: PNode);
    // Takes out a pair without freeing it; gives default values if the key is absent.
    function ExtractPair(constref AKey: TKey): TTreePair;
    // Removes every entry.
    procedure Clear;
    // Returns the node of a key, or nil.
    function Find(constref AKey: TKey): PNode;
    // Tells whether a key is present.
    function ContainsKey(constref AKey: TKey): Boolean; overload;
    // Tells whether a key is present.
    function ContainsKey(constref AKey: TKey; out ANode: PNode): Boolean; overload;
    // Returns the first node, or nil.
    function FindLowest: PNode;
    // Returns the last node, or nil.
    function FindHighest: PNode;
    // Supports for-in loops.
    function GetEnumerator: TEnumerator<TTreePair>;
    // The number of entries.
    property Count: SizeInt read GetCount;
    // The topmost node, or nil.
    property Root: PNode read GetRoot;
    // What Add does with a key that is already there.
    property Duplicates: TDuplicates read FDuplicates write FDuplicates;
    // The value of a key, which must be present.
    property Items[const Index: TKey]: TValue read GetItem write SetItem; default;
    // The keys, in order.
    property Keys: TTreeCollection<TKey> read FKeys;
    // The values, in the order of their keys.
    property Values: TTreeCollection<TValue> read FValues;
    // Told when a key comes or goes.
    property OnKeyNotify: TCollectionNotifyEvent<TKey> read FOnKeyNotify write FOnKeyNotify;
    // Told when a value comes or goes.
    property OnValueNotify: TCollectionNotifyEvent<TValue> read FOnValueNotify write FOnValueNotify;
  end;

  // A tree whose nodes can also be reached by position.
  TIndexedAVLTreeMap<TKey, TValue> = class(TAVLTreeMap<TKey, TValue>)
  public
    // Returns the node at a position, counted from 0.
    function GetNodeAtIndex(AIndex: SizeInt): PNode;
    // Returns the position of a node, or -1 for nil.
    function NodeToIndex(ANode: PNode): SizeInt;
  end;

  // A balanced tree of items in order.
  TAVLTree<T> = class(TIndexedAVLTreeMap<T, TEmptyRecord>)
  public
    // Adds an entry and returns its node, or nil for a duplicate that is ignored.
    function Add(constref AValue: T): PNode; overload;
    // Told when an item comes or goes.
    property OnNotify: TCollectionNotifyEvent<T> read FOnKeyNotify write FOnKeyNotify;
  end;

  // A balanced tree of items that can be reached by position.
  TIndexedAVLTree<T> = class(TAVLTree<T>);

  // A set that enumerates its items in order.
  TSortedSet<T> = class(TCustomSet<T>)
  protected
    FInternalTree: TAVLTree<T>;
    function DoGetEnumerator: TEnumerator<T>; override;
    function GetCount: SizeInt; override;
  public
    // Makes a set, with its own order if given.
    constructor Create; overload; override;
    // Makes a set, with its own order if given.
    constructor Create(const AComparer: IComparer<T>); overload; virtual;
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Adds an item, and tells whether it was new.
    function Add(constref AValue: T): Boolean; override;
    // Removes an entry, and tells whether it was there.
    function Remove(constref AValue: T): Boolean; override;
    // Takes out an item; gives the default value if it is absent.
    function Extract(constref AValue: T): T; override;
    // Removes every entry.
    procedure Clear; override;
    // Tells whether an item is present.
    function Contains(constref AValue: T): Boolean; override;
  end;

  // A TSortedSet under another name; its order alone tells items apart.
  TSortedHashSet<T> = class(TSortedSet<T>)
  public
    // Makes a set, with its own order if given.
    constructor Create(const AComparer: IComparer<T>; const AEqualityComparer: IEqualityComparer<T>);
      overload;
  end;
