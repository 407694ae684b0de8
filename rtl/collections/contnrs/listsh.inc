// Lists of objects, stacks and queues.

type
  // A method that receives each object.
  TObjectListCallback = procedure(Data: TObject; Arg: Pointer) of object;
  // A procedure that receives each object.
  TObjectListStaticCallback = procedure(Data: TObject; Arg: Pointer);

  // A list that can free its objects, without notifications.
  TFPObjectList = class
  private
    FList: TFPList;
    FOwnsObjects: Boolean;
    function GetCount: Integer; inline;
    procedure SetCount(NewCount: Integer);
  protected
    function GetItem(Index: Integer): TObject; inline;
    procedure SetItem(Index: Integer; AObject: TObject);
    function GetCapacity: Integer;
    procedure SetCapacity(NewCapacity: Integer);
  public
    // Makes a list that owns its objects unless told not to.
    constructor Create;
    // Makes a list that owns its objects unless told not to.
    constructor Create(FreeObjects: Boolean);
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Appends an item and returns its index.
    function Add(AObject: TObject): Integer;
    // Replaces the items by those of another list.
    procedure Assign(Obj: TFPObjectList);
    // Removes every item.
    procedure Clear;
    // Removes the item at an index.
    procedure Delete(Index: Integer);
    // Swaps two items.
    procedure Exchange(Index1, Index2: Integer);
    // Makes room for more items if the list is full, and returns the list.
    function Expand: TFPObjectList;
    // Takes an item out without freeing it; returns it, or nil if it is absent.
    function Extract(Item: TObject): TObject;
    // Removes an item and returns the index that it had, or -1.
    function Remove(AObject: TObject): Integer;
    // Returns the index of an item, or -1.
    function IndexOf(AObject: TObject): Integer;
    // Returns the index of the next object of a class, or of a descendant unless AExact, or -1.
    function FindInstanceOf(AClass: TClass; AExact: Boolean; AStartAt: Integer): Integer;
    // Inserts an item before an index.
    procedure Insert(Index: Integer; AObject: TObject);
    // Returns the first item, or nil.
    function First: TObject;
    // Returns the last item, or nil.
    function Last: TObject;
    // Moves an item to another index.
    procedure Move(CurIndex, NewIndex: Integer);
    // Removes the nil items.
    procedure Pack;
    // Sorts the items; equal ones may change places.
    procedure Sort(Compare: TListSortCompare);
    // Passes each item that is not nil to a routine.
    procedure ForEachCall(Proc2Call: TObjectListCallback; Arg: Pointer);
    // Passes each item that is not nil to a routine.
    procedure ForEachCall(Proc2Call: TObjectListStaticCallback; Arg: Pointer);
    // How many items fit before the list must grow.
    property Capacity: Integer read GetCapacity write SetCapacity;
    // The number of items.
    property Count: Integer read GetCount write SetCount;
    // The items, counted from 0.
    property Items[Index: Integer]: TObject read GetItem write SetItem; default;
    // The underlying list.
    property List: TFPList read FList;
    // Whether removing an object frees it.
    property OwnsObjects: Boolean read FOwnsObjects write FOwnsObjects;
  end;

  // A TList that can free its objects.
  TObjectList = class(TList)
  private
    FOwnsObjects: Boolean;
  protected
    procedure Notify(Ptr: Pointer; Action: TListNotification); override;
    function GetItem(Index: Integer): TObject;
    procedure SetItem(Index: Integer; AObject: TObject);
  public
    // Appends an item and returns its index.
    function Add(AObject: TObject): Integer;
    // Takes an item out without freeing it; returns it, or nil if it is absent.
    function Extract(Item: TObject): TObject;
    // Removes an item and returns the index that it had, or -1.
    function Remove(AObject: TObject): Integer;
    // Returns the index of an item, or -1.
    function IndexOf(AObject: TObject): Integer;
    // Inserts an item before an index.
    procedure Insert(Index: Integer; AObject: TObject);
    // Returns the first item, or nil.
    function First: TObject;
    // Returns the last item, or nil.
    function Last: TObject;
    // The items, counted from 0.
    property Items[Index: Integer]: TObject read GetItem write SetItem; default;
    // Makes a list that owns its objects unless told not to.
    constructor Create;
    // Makes a list that owns its objects unless told not to.
    constructor Create(FreeObjects: Boolean);
    // Returns the index of the next object of a class, or of a descendant unless AExact, or -1.
    function FindInstanceOf(AClass: TClass; AExact: Boolean; AStartAt: Integer): Integer;
    // Whether removing an object frees it.
    property OwnsObjects: Boolean read FOwnsObjects write FOwnsObjects;
  end;

  // A list of components, which drop out when they are freed.
  TComponentList = class(TObjectList)
  private
    FWatcher: TComponent;
  protected
    procedure Notify(Ptr: Pointer; Action: TListNotification); override;
    procedure HandleFreeNotify(Sender: TObject; AComponent: TComponent);
    function GetItems(Index: Integer): TComponent;
    procedure SetItems(Index: Integer; AComponent: TComponent);
  public
    // Appends an item and returns its index.
    function Add(AComponent: TComponent): Integer;
    // Takes an item out without freeing it; returns it, or nil if it is absent.
    function Extract(Item: TComponent): TComponent;
    // Removes an item and returns the index that it had, or -1.
    function Remove(AComponent: TComponent): Integer;
    // Returns the index of an item, or -1.
    function IndexOf(AComponent: TComponent): Integer;
    // Inserts an item before an index.
    procedure Insert(Index: Integer; AComponent: TComponent);
    // Returns the first item, or nil.
    function First: TComponent;
    // Returns the last item, or nil.
    function Last: TComponent;
    // The items, counted from 0.
    property Items[Index: Integer]: TComponent read GetItems write SetItems; default;
    // Frees the object and what it owns.
    destructor Destroy; override;
  end;

  // A list of classes.
  TClassList = class(TList)
  protected
    function GetItems(Index: Integer): TClass;
    procedure SetItems(Index: Integer; AClass: TClass);
  public
    // Appends an item and returns its index.
    function Add(AClass: TClass): Integer;
    // Takes an item out without freeing it; returns it, or nil if it is absent.
    function Extract(Item: TClass): TClass;
    // Removes an item and returns the index that it had, or -1.
    function Remove(AClass: TClass): Integer;
    // Returns the index of an item, or -1.
    function IndexOf(AClass: TClass): Integer;
    // Inserts an item before an index.
    procedure Insert(Index: Integer; AClass: TClass);
    // Returns the first item, or nil.
    function First: TClass;
    // Returns the last item, or nil.
    function Last: TClass;
    // The items, counted from 0.
    property Items[Index: Integer]: TClass read GetItems write SetItems; default;
  end;

  // What stacks and queues share: items leave from the end of a list.
  TOrderedList = class
  private
    FList: TList;
  protected
    procedure PushItem(AItem: Pointer); virtual; abstract;
    function PopItem: Pointer; virtual;
    function PeekItem: Pointer; virtual;
    property List: TList read FList;
  public
    // Makes an empty list.
    constructor Create;
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Returns the number of items.
    function Count: Integer;
    // Tells whether there are ACount items or more.
    function AtLeast(ACount: Integer): Boolean;
    // Adds an item and returns it.
    function Push(AItem: Pointer): Pointer;
    // Removes and returns the next item, or nil.
    function Pop: Pointer;
    // Returns the next item, or nil, and leaves it there.
    function Peek: Pointer;
  end;

  // Gives back the pointer that was added last.
  TStack = class(TOrderedList)
  protected
    procedure PushItem(AItem: Pointer); override;
  end;

  // Gives pointers back in the order that they were added.
  TQueue = class(TOrderedList)
  protected
    procedure PushItem(AItem: Pointer); override;
  end;

  // A TStack of objects, which it does not free.
  TObjectStack = class(TStack)
  public
    // Adds an item and returns it.
    function Push(AObject: TObject): TObject;
    // Removes and returns the next item, or nil.
    function Pop: TObject;
    // Returns the next item, or nil, and leaves it there.
    function Peek: TObject;
  end;

  // A TQueue of objects, which it does not free.
  TObjectQueue = class(TQueue)
  public
    // Adds an item and returns it.
    function Push(AObject: TObject): TObject;
    // Removes and returns the next item, or nil.
    function Pop: TObject;
    // Returns the next item, or nil, and leaves it there.
    function Peek: TObject;
  end;
