// Objects that can be copied and stored, and collections of them.

  {$M+}

  // An object that can be copied with Assign and can publish properties.
  TPersistent = class(TObject, IFPObserved)
  private
    FObservers: TFPList;
    procedure AssignError(Source: TPersistent);
  protected
    // Copies this object to one whose Assign does not know it.
    procedure AssignTo(Dest: TPersistent); virtual;
    // Declares data to store besides the published properties.
    procedure DefineProperties(Filer: TFiler); virtual;
    // Returns the object that this one belongs to, or nil.
    function GetOwner: TPersistent; virtual;
  public
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Copies the contents of Source.
    procedure Assign(Source: TPersistent); virtual;
    // Adds an observer, which must implement IFPObserver.
    procedure FPOAttachObserver(AObserver: TObject);
    // Removes an observer.
    procedure FPODetachObserver(AObserver: TObject);
    // Tells every observer of an operation.
    procedure FPONotifyObservers(ASender: TObject; AOperation: TFPObservedOperation; Data: Pointer);
    // Returns a name that includes the object's owners.
    function GetNamePath: string; virtual;
  end;

  {$M-}

  // Any persistent class.
  TPersistentClass = class of TPersistent;

  // A persistent object whose references are counted by its owner.
  TInterfacedPersistent = class(TPersistent, IInterface)
  private
    FOwnerInterface: IInterface;
  protected
    function _AddRef: LongInt; cdecl;
    function _Release: LongInt; cdecl;
  public
    // Gets another interface of the object.
    function QueryInterface(constref IID: TGUID; out Obj): HResult; virtual; cdecl;
    // Finds the owner's interface.
    procedure AfterConstruction; override;
  end;

  // Remembers an object's state and restores it when freed.
  TRecall = class
  private
    FStorage, FReference: TPersistent;
  public
    // Copies AReference to AStorage, which it then owns.
    constructor Create(AStorage, AReference: TPersistent);
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Remembers the present state instead.
    procedure Store;
    // Gives up restoring.
    procedure Forget;
    // The object to restore.
    property Reference: TPersistent read FReference;
  end;

  TCollection = class;

  // An item that belongs to a TCollection.
  TCollectionItem = class(TPersistent)
  private
    FCollection: TCollection;
    FID, FUpdateCount: Integer;
    function GetIndex: Integer;
  protected
    procedure SetCollection(Value: TCollection); virtual;
    // Tells the collection that this item, or every item, changed.
    procedure Changed(AllItems: Boolean);
    function GetOwner: TPersistent; override;
    function GetDisplayName: string; virtual;
    procedure SetDisplayName(const Value: string); virtual;
    procedure SetIndex(Value: Integer); virtual;
    property UpdateCount: Integer read FUpdateCount;
  public
    // Makes an item at the end of a collection.
    constructor Create(ACollection: TCollection); virtual;
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Returns a name that includes the object's owners.
    function GetNamePath: string; override;
    // The collection that owns the item.
    property Collection: TCollection read FCollection write SetCollection;
    // A number that stays when the item moves.
    property ID: Integer read FID;
    // The item's position.
    property Index: Integer read GetIndex write SetIndex;
    // A name to show to users.
    property DisplayName: string read GetDisplayName write SetDisplayName;
  end;

  // Any class of collection items.
  TCollectionItemClass = class of TCollectionItem;
  // What is happening to an item.
  TCollectionNotification = (cnAdded, cnExtracting, cnDeleting);
  // Orders two items: negative, zero or positive.
  TCollectionSortCompare = function(Item1, Item2: TCollectionItem): Integer;

  // Steps through a TCollection in a for-in loop.
  TCollectionEnumerator = class
  private
    FList: TCollection;
    FPosition: Integer;
  public
    // Starts before the first item.
    constructor Create(AList: TCollection);
    // Returns the present item.
    function GetCurrent: TCollectionItem;
    // Advances, and tells whether there is an item.
    function MoveNext: Boolean;
    // The present item.
    property Current: TCollectionItem read GetCurrent;
  end;

  // Owns a list of items of one class.
  TCollection = class(TPersistent)
  private
    FItemClass: TCollectionItemClass;
    FItems: TFPList;
    FUpdateCount, FNextID: Integer;
    FPropName: string;
    function GetCount: Integer;
    function GetPropName: string;
    procedure SetMember(Item: TCollectionItem; IsMember: Boolean);
    procedure Touch(Item: TCollectionItem);
    procedure FreeItems;
  protected
    function GetAttrCount: Integer; virtual;
    function GetAttr(Index: Integer): string; virtual;
    function GetItemAttr(Index, ItemIndex: Integer): string; virtual;
    // Calls Update unless changes are being batched.
    procedure Changed;
    function GetItem(Index: Integer): TCollectionItem;
    procedure SetItem(Index: Integer; Value: TCollectionItem);
    procedure SetItemName(Item: TCollectionItem); virtual;
    procedure SetPropName; virtual;
    // Called after a change to an item, or to many when Item is nil.
    procedure Update(Item: TCollectionItem); virtual;
    // Called when an item comes or goes.
    procedure Notify(Item: TCollectionItem; Action: TCollectionNotification); virtual;
    property PropName: string read GetPropName write FPropName;
    property UpdateCount: Integer read FUpdateCount;
  public
    // Makes an empty collection of a class of items.
    constructor Create(AItemClass: TCollectionItemClass);
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Returns the object that the collection belongs to, or nil.
    function Owner: TPersistent;
    // Makes a new item at the end.
    function Add: TCollectionItem;
    // Makes a new item at an index.
    function Insert(Index: Integer): TCollectionItem;
    // Copies the contents of Source.
    procedure Assign(Source: TPersistent); override;
    // Holds back change notifications until EndUpdate.
    procedure BeginUpdate; virtual;
    // Ends a batch of changes.
    procedure EndUpdate; virtual;
    // Frees every item.
    procedure Clear;
    // Frees the item at an index.
    procedure Delete(Index: Integer);
    // Supports for-in loops.
    function GetEnumerator: TCollectionEnumerator;
    // Returns a name that includes the object's owners.
    function GetNamePath: string; override;
    // Returns the item with an ID, or nil.
    function FindItemID(ID: Integer): TCollectionItem;
    // Swaps two items.
    procedure Exchange(const Index1, Index2: Integer);
    // Moves an item to another index.
    procedure Move(const Index1, Index2: Integer);
    // Sorts the items; equal ones may change places.
    procedure Sort(const Compare: TCollectionSortCompare);
    // The number of items.
    property Count: Integer read GetCount;
    // The class that Add makes.
    property ItemClass: TCollectionItemClass read FItemClass;
    // The items, counted from 0; writing one calls its Assign.
    property Items[Index: Integer]: TCollectionItem read GetItem write SetItem;
  end;

  // A collection that knows its owner.
  TOwnedCollection = class(TCollection)
  private
    FOwner: TPersistent;
  protected
    function GetOwner: TPersistent; override;
  public
    // Makes an empty collection of a class of items.
    constructor Create(AOwner: TPersistent; AItemClass: TCollectionItemClass);
  end;
