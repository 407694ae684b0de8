// The lists of fgl.

type
  // A list or map was misused.
  EListError = class(Exception);
  // Orders two items by their addresses: negative, zero or positive.
  TFPSListCompareFunc = function(Key1, Key2: Pointer): Integer of object;

  // A list of items of one size. Unused items are kept zero.
  TFPSList = class
  protected
    FList: PByte;
    FCount, FCapacity, FItemSize: Integer;
    procedure CopyItem(Src, Dest: Pointer); virtual;
    procedure CopyItems(Src, Dest: Pointer; ACount: Integer); virtual;
    // Releases what an item holds.
    procedure Deref(Item: Pointer); virtual; overload;
    procedure Deref(FromIndex, ToIndex: Integer); overload;
    procedure RaiseIndexError(Index: Integer);
    procedure CheckIndex(AIndex: Integer); inline;
    function InternalGet(Index: Integer): Pointer; inline;
    procedure InternalPut(Index: Integer; NewItem: Pointer);
    procedure InternalExchange(Index1, Index2: Integer);
    function Get(Index: Integer): Pointer;
    procedure Put(Index: Integer; Item: Pointer);
    function GetFirst: Pointer;
    procedure SetFirst(const Value: Pointer);
    function GetLast: Pointer;
    procedure SetLast(const Value: Pointer);
    procedure QuickSort(L, R: Integer; Compare: TFPSListCompareFunc);
    procedure SetCapacity(NewCapacity: Integer);
    procedure SetCount(NewCount: Integer);
    property InternalItems[Index: Integer]: Pointer read InternalGet write InternalPut;
  public
    // Makes an empty list of items of a size.
    constructor Create(AItemSize: Integer = SizeOf(Pointer));
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Tells whether items need more than copying their bytes.
    class function ItemIsManaged: Boolean; virtual;
    // Raises EListError with Data formatted into Msg.
    class procedure Error(const Msg: string; Data: PtrInt);
    // Appends an item and returns its index.
    function Add(Item: Pointer): Integer;
    // Appends the items of another list.
    procedure AddList(Obj: TFPSList);
    // Replaces the items by those of another list.
    procedure Assign(Obj: TFPSList);
    // Removes every item.
    procedure Clear;
    // Removes the item at an index.
    procedure Delete(Index: Integer);
    // Removes the items from one index to another.
    procedure DeleteRange(IndexFrom, IndexTo: Integer);
    // Swaps two items.
    procedure Exchange(Index1, Index2: Integer);
    // Makes room for more items if the list is full, and returns the list.
    function Expand: TFPSList;
    // Moves an item out without releasing it; gives zeros if it is absent.
    procedure Extract(Item: Pointer; ResultPtr: Pointer);
    // Returns the index of an item, or -1.
    function IndexOf(Item: Pointer): Integer;
    // Inserts an item before an index.
    procedure Insert(Index: Integer; Item: Pointer);
    // Inserts a zero item before an index and returns its address.
    function Insert(Index: Integer): Pointer;
    // Moves an item to another index.
    procedure Move(CurIndex, NewIndex: Integer);
    // Removes an item and returns the index that it had, or -1.
    function Remove(Item: Pointer): Integer;
    // Removes the items whose bytes are all zero.
    procedure Pack;
    // Sorts the items; equal ones may change places.
    procedure Sort(Compare: TFPSListCompareFunc);
    // How many items fit before the list must grow.
    property Capacity: Integer read FCapacity write SetCapacity;
    // The number of items.
    property Count: Integer read FCount write SetCount;
    // The address of the first item, or nil.
    property First: Pointer read GetFirst write SetFirst;
    // The address of the last item, or nil.
    property Last: Pointer read GetLast write SetLast;
    // The addresses of the items, counted from 0.
    property Items[Index: Integer]: Pointer read Get write Put; default;
    // The size of an item in bytes.
    property ItemSize: Integer read FItemSize;
    // The storage itself.
    property List: PByte read FList;
  end;

  // Steps through a list in a for-in loop.
  generic TFPGListEnumerator<T> = class
  protected
    FList: TFPSList;
    FPosition: Integer;
    function GetCurrent: T; inline;
  public
    // Starts before the first item.
    constructor Create(AList: TFPSList);
    // Advances, and tells whether there is an item.
    function MoveNext: Boolean; inline;
    // The present item.
    property Current: T read GetCurrent;
  end;

  // A list of values that can be compared with =.
  generic TFPGList<T> = class(TFPSList)
  public type
    // Orders two items: negative, zero or positive.
    TCompareFunc = function(const Item1, Item2: T): Integer;
    // Points to an item.
    PT = ^T;
    // The storage.
    TTypeList = array[0..MaxGListSize] of T;
    // Points to the storage.
    PTypeList = ^TTypeList;
    // What GetEnumerator returns.
    TFPGListEnumeratorSpec = specialize TFPGListEnumerator<T>;
  protected
    FOnCompare: TCompareFunc;
    procedure CopyItem(Src, Dest: Pointer); override;
    procedure Deref(Item: Pointer); override;
    function ItemPtrCompare(Item1, Item2: Pointer): Integer;
    function Get(Index: Integer): T; inline;
    procedure Put(Index: Integer; const Item: T); inline;
    function GetList: PTypeList;
    function GetFirst: T;
    procedure SetFirst(const Value: T);
    function GetLast: T;
    procedure SetLast(const Value: T);
  public
    // Makes an empty list.
    constructor Create;
    // Tells whether items need more than copying their bytes.
    class function ItemIsManaged: Boolean; override;
    // Appends an item and returns its index.
    function Add(const Item: T): Integer;
    // Takes out an item without freeing it; gives the default value if it is absent.
    function Extract(const Item: T): T;
    // Supports for-in loops.
    function GetEnumerator: TFPGListEnumeratorSpec;
    // Returns the index of an item, or -1.
    function IndexOf(const Item: T): Integer;
    // Inserts an item before an index.
    procedure Insert(Index: Integer; const Item: T);
    // Removes an item and returns the index that it had, or -1.
    function Remove(const Item: T): Integer;
    // Sorts the items; equal ones may change places.
    procedure Sort(Compare: TCompareFunc);
    // The first item, or the default value.
    property First: T read GetFirst write SetFirst;
    // The last item, or the default value.
    property Last: T read GetLast write SetLast;
    // The items, counted from 0.
    property Items[Index: Integer]: T read Get write Put; default;
    // The storage itself.
    property List: PTypeList read GetList;
  end;

  // A list that frees the objects that are removed from it.
  generic TFPGObjectList<T: TObject> = class(specialize TFPGList<T>)
  protected
    FFreeObjects: Boolean;
    procedure Deref(Item: Pointer); override;
    procedure Put(Index: Integer; const Item: T);
  public
    // Makes a list that owns its objects unless told not to.
    constructor Create(FreeObjects: Boolean = True);
    // Whether removing an object frees it.
    property FreeObjects: Boolean read FFreeObjects write FFreeObjects;
    // The items, counted from 0.
    property Items[Index: Integer]: T read Get write Put; default;
  end;

  // A list that holds a counted reference to each item.
  generic TFPGInterfacedObjectList<T> = class(specialize TFPGList<T>)
  protected
    procedure CopyItem(Src, Dest: Pointer); override;
    procedure Deref(Item: Pointer); override;
    procedure Put(Index: Integer; const Item: T);
  public
    // Appends an item and returns its index.
    function Add(const Item: T): Integer;
    // The items, counted from 0.
    property Items[Index: Integer]: T read Get write Put; default;
  end;
