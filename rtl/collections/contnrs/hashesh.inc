// Hashed lists, hash tables and bucket lists.

const
  // The most items that a hashed list can hold.
  MaxHashListSize = MaxInt div 16;

type
  // An entry of a TFPHashList.
  THashItem = record
    HashValue: LongWord;
    NextIndex: Integer;
    Name: string;
    Data: Pointer;
  end;

  // A pointer to an entry.
  PHashItem = ^THashItem;
  // The entries of a TFPHashList.
  THashItemList = array[0..MaxHashListSize - 1] of THashItem;
  // A pointer to the entries.
  PHashItemList = ^THashItemList;

  // A list of pointers that can also be found by name. Names of nil items are not found.
  TFPHashList = class
  private
    FItems: array of THashItem;
    FHeads: array of Integer;
    FCount: Integer;
    function GetCapacity: Integer;
    function GetList: PHashItemList;
    procedure CheckIndex(Index: Integer);
    function Search(const AName: ShortString; AHash: LongWord): Integer;
  protected
    function Get(Index: Integer): Pointer;
    procedure Put(Index: Integer; Item: Pointer);
    procedure RaiseIndexError(Index: Integer);
    procedure SetCapacity(NewCapacity: Integer);
    procedure SetCount(NewCount: Integer);
    procedure AddToHashTable(Index: Integer);
    procedure ReHash;
  public
    // Makes an empty list.
    constructor Create;
    // Appends a named item and returns its index.
    function Add(const AName: ShortString; Item: Pointer): Integer;
    // Removes every item.
    procedure Clear;
    // Returns the name of an item.
    function NameOfIndex(Index: Integer): ShortString;
    // Returns the hash code of an item's name.
    function HashOfIndex(Index: Integer): LongWord;
    // Returns the next index in an item's hash chain, or -1.
    function GetNextCollision(Index: Integer): Integer;
    // Removes the item at an index.
    procedure Delete(Index: Integer);
    // Raises EListError with Data formatted into Msg.
    class procedure Error(const Msg: string; Data: PtrInt);
    // Makes room for more items if the list is full, and returns the list.
    function Expand: TFPHashList;
    // Takes an item out without freeing it; returns it, or nil if it is absent.
    function Extract(Item: Pointer): Pointer;
    // Returns the index of an item, or -1.
    function IndexOf(Item: Pointer): Integer;
    // Returns the newest item with a name, or nil.
    function Find(const AName: ShortString): Pointer;
    // Returns the index of the newest item with a name, or -1.
    function FindIndexOf(const AName: ShortString): Integer;
    // Finds an item with a hash code from HashOfIndex.
    function FindWithHash(const AName: ShortString; AHash: LongWord): Pointer;
    // Renames an item and returns its index, or -1.
    function Rename(const AOldName, ANewName: ShortString): Integer;
    // Removes an item and returns the index that it had, or -1.
    function Remove(Item: Pointer): Integer;
    // Removes the nil items.
    procedure Pack;
    // Passes each item that is not nil to a routine.
    procedure ForEachCall(Proc2Call: TListCallback; Arg: Pointer);
    // Passes each item that is not nil to a routine.
    procedure ForEachCall(Proc2Call: TListStaticCallback; Arg: Pointer);
    // How many items fit before the list must grow.
    property Capacity: Integer read GetCapacity write SetCapacity;
    // The number of items.
    property Count: Integer read FCount write SetCount;
    // The items, counted from 0.
    property Items[Index: Integer]: Pointer read Get write Put; default;
    // The entries themselves, until the list next grows.
    property List: PHashItemList read GetList;
  end;

  // A list of named objects that can free them.
  TFPHashObjectList = class
  private
    FList: TFPHashList;
    FOwnsObjects: Boolean;
    function GetCount: Integer;
    procedure SetCount(NewCount: Integer);
  protected
    function GetItem(Index: Integer): TObject;
    procedure SetItem(Index: Integer; AObject: TObject);
    function GetCapacity: Integer;
    procedure SetCapacity(NewCapacity: Integer);
  public
    // Makes a list that owns its objects unless told not to.
    constructor Create(FreeObjects: Boolean = True);
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Removes every item.
    procedure Clear;
    // Appends a named item and returns its index.
    function Add(const AName: ShortString; AObject: TObject): Integer;
    // Returns the name of an item.
    function NameOfIndex(Index: Integer): ShortString;
    // Returns the hash code of an item's name.
    function HashOfIndex(Index: Integer): LongWord;
    // Returns the next index in an item's hash chain, or -1.
    function GetNextCollision(Index: Integer): Integer;
    // Removes the item at an index.
    procedure Delete(Index: Integer);
    // Makes room for more items if the list is full, and returns the list.
    function Expand: TFPHashObjectList;
    // Takes an item out without freeing it; returns it, or nil if it is absent.
    function Extract(Item: TObject): TObject;
    // Removes an item and returns the index that it had, or -1.
    function Remove(AObject: TObject): Integer;
    // Returns the index of an item, or -1.
    function IndexOf(AObject: TObject): Integer;
    // Returns the newest item with a name, or nil.
    function Find(const S: ShortString): TObject;
    // Returns the index of the newest item with a name, or -1.
    function FindIndexOf(const S: ShortString): Integer;
    // Finds an item with a hash code from HashOfIndex.
    function FindWithHash(const AName: ShortString; AHash: LongWord): Pointer;
    // Renames an item and returns its index, or -1.
    function Rename(const AOldName, ANewName: ShortString): Integer;
    // Returns the index of the next object of a class, or of a descendant unless AExact, or -1.
    function FindInstanceOf(AClass: TClass; AExact: Boolean; AStartAt: Integer): Integer;
    // Removes the nil items.
    procedure Pack;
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
    property List: TFPHashList read FList;
    // Whether removing an object frees it.
    property OwnsObjects: Boolean read FOwnsObjects write FOwnsObjects;
  end;

  // An object that knows its name in a TFPHashObjectList.
  TFPHashObject = class
  private
    FOwner: TFPHashObjectList;
    FName: string;
  protected
    function GetName: ShortString; virtual;
    function GetHash: LongWord; virtual;
  public
    // Makes an object that is in no list.
    constructor CreateNotOwned;
    // Makes an object and adds it to a list.
    constructor Create(HashObjectList: TFPHashObjectList; const S: ShortString);
    // Adds the object to another list.
    procedure ChangeOwner(HashObjectList: TFPHashObjectList);
    // Adds the object to another list, under another name.
    procedure ChangeOwnerAndName(HashObjectList: TFPHashObjectList; const S: ShortString);
    // Changes the object's name in its list.
    procedure Rename(const ANewName: ShortString);
    // The name in the list.
    property Name: ShortString read GetName;
    // The hash code of the name.
    property Hash: LongWord read GetHash;
  end;

  // A key was added twice.
  EDuplicate = class(Exception);
  // A key is missing.
  EKeyNotFound = class(Exception);
  // Maps a key to a number below TableSize.
  THashFunction = function(const S: string; const TableSize: LongWord): LongWord;

  // An entry of a hash table.
  THTCustomNode = class
  private
    FKey: string;
  public
    // Makes an entry for a key.
    constructor CreateWith(const AString: string);
    // Tells whether this is the entry for a key.
    function HasKey(const AKey: string): Boolean;
    // The entry's key.
    property Key: string read FKey;
  end;

  // Any class of entries.
  THTCustomNodeClass = class of THTCustomNode;

  // A table of chains of entries with string keys; it does not grow by itself.
  TFPCustomHashTable = class
  private
    FHashTable: TFPObjectList;
    FHashFunction: THashFunction;
    FCount: LongWord;
    function ChainFor(const AKey: string): TFPObjectList;
    function GetVoidSlots: LongWord;
    function GetDensity: LongWord;
    function GetNumberOfCollisions: LongWord;
    function GetLoadFactor: Double;
    function GetAVGChainLen: Double;
    function GetMaxChainLength: LongWord;
    function NextNode(var Slot, Place: Integer): THTCustomNode;
    function AddKey(const AKey: string): THTCustomNode;
  protected
    FHashTableSize: LongWord;
    function Chain(const Index: LongWord): TFPObjectList;
    function CreateNewNode(const AKey: string): THTCustomNode; virtual; abstract;
    procedure AddNode(ANode: THTCustomNode); virtual;
    function ChainLength(const ChainIndex: LongWord): LongWord; virtual;
    function FindOrCreateNew(const AKey: string): THTCustomNode; virtual;
    procedure SetHashFunction(AHashFunction: THashFunction); virtual;
    // Counts a new key, and returns the chain for its entry.
    function FindChainForAdd(const AKey: string): TFPObjectList;
  public
    // Makes a table of 196613 slots.
    constructor Create;
    // Makes a table with a size and a hash function.
    constructor CreateWith(AHashTableSize: LongWord; AHashFunc: THashFunction);
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Moves the entries to a table of a prime size, at least ANewSize.
    procedure ChangeTableSize(const ANewSize: LongWord); virtual;
    // Removes every entry.
    procedure Clear; virtual;
    // Removes the entry for a key, if there is one.
    procedure Delete(const AKey: string); virtual;
    // Returns the entry for a key, or nil.
    function Find(const AKey: string): THTCustomNode;
    // Tells whether there are no entries.
    function IsEmpty: Boolean;
    // The number of entries.
    property Count: LongWord read FCount;
    // Maps keys to slots; can be changed only while the table is empty.
    property HashFunction: THashFunction read FHashFunction write SetHashFunction;
    // The chains, or nil for unused slots.
    property HashTable: TFPObjectList read FHashTable;
    // The number of slots.
    property HashTableSize: LongWord read FHashTableSize write ChangeTableSize;
    // The number of slots never used.
    property VoidSlots: LongWord read GetVoidSlots;
    // The number of slots that have been used.
    property Density: LongWord read GetDensity;
    // Entries per slot.
    property LoadFactor: Double read GetLoadFactor;
    // Entries per used slot.
    property AVGChainLen: Double read GetAVGChainLen;
    // The most entries in one slot.
    property MaxChainLength: LongWord read GetMaxChainLength;
    // Count less Density.
    property NumberOfCollisions: LongWord read GetNumberOfCollisions;
  end;

  // An entry that holds a pointer.
  THTDataNode = class(THTCustomNode)
  private
    FData: Pointer;
  public
    // The entry's value.
    property Data: Pointer read FData write FData;
  end;

  // A method that receives each entry.
  TDataIteratorMethod = procedure(Item: Pointer; const Key: string; var Continue: Boolean) of object;
  // A procedure that receives each entry.
  TDataIteratorCallback = procedure(Item: Pointer; const Key: string; var Continue: Boolean);

  // An entry that holds a string.
  THTStringNode = class(THTCustomNode)
  private
    FData: string;
  public
    // The entry's value.
    property Data: string read FData write FData;
  end;

  // A method that receives each entry.
  TStringIteratorMethod = procedure(Item: string; const Key: string; var Continue: Boolean) of object;
  // A procedure that receives each entry.
  TStringIteratorCallback = procedure(Item: string; const Key: string; var Continue: Boolean);

  // An entry that holds an object.
  THTObjectNode = class(THTCustomNode)
  private
    FData: TObject;
  public
    // The entry's value.
    property Data: TObject read FData write FData;
  end;

  // A method that receives each entry.
  TObjectIteratorMethod = procedure(Item: TObject; const Key: string; var Continue: Boolean) of object;
  // A procedure that receives each entry.
  TObjectIteratorCallback = procedure(Item: TObject; const Key: string; var Continue: Boolean);
  // Another name for THTDataNode.
  THTNode = THTDataNode;
  // Another name for TDataIteratorMethod.
  TIteratorMethod = TDataIteratorMethod;

  // An entry that frees its object.
  THTOwnedObjectNode = class(THTObjectNode)
  public
    // Frees the object and what it owns.
    destructor Destroy; override;
  end;

  // Maps strings to pointers.
  TFPDataHashTable = class(TFPCustomHashTable)
  private
    FCallback: TDataIteratorCallback;
    procedure CallBack(Item: Pointer; const Key: string; var Continue: Boolean);
  protected
    function CreateNewNode(const AKey: string): THTCustomNode; override;
    function GetData(const Index: string): Pointer; virtual;
    procedure SetData(const Index: string; const AValue: Pointer); virtual;
    function ForEachCall(AMethod: TDataIteratorMethod): THTDataNode; virtual;
  public
    // Adds an entry; raises EDuplicate if the key is present.
    procedure Add(const AKey: string; AItem: Pointer); virtual;
    // Passes each entry to a routine, and returns the value at which it asked to stop.
    function Iterate(AMethod: TDataIteratorMethod): Pointer; virtual;
    // Passes each entry to a routine, and returns the value at which it asked to stop.
    function Iterate(AMethod: TDataIteratorCallback): Pointer; virtual;
    // The value of a key, or nil; writing adds the key if need be.
    property Items[const Index: string]: Pointer read GetData write SetData; default;
  end;

  // Maps strings to strings.
  TFPStringHashTable = class(TFPCustomHashTable)
  private
    FCallback: TStringIteratorCallback;
    procedure CallBack(Item: string; const Key: string; var Continue: Boolean);
  protected
    function CreateNewNode(const AKey: string): THTCustomNode; override;
    function GetData(const Index: string): string; virtual;
    procedure SetData(const Index: string; const AValue: string); virtual;
    function ForEachCall(AMethod: TStringIteratorMethod): THTStringNode; virtual;
  public
    // Adds an entry; raises EDuplicate if the key is present.
    procedure Add(const AKey: string; const AItem: string); virtual;
    // Passes each entry to a routine, and returns the value at which it asked to stop.
    function Iterate(AMethod: TStringIteratorMethod): string; virtual;
    // Passes each entry to a routine, and returns the value at which it asked to stop.
    function Iterate(AMethod: TStringIteratorCallback): string; virtual;
    // The value of a key, or ''; writing adds the key if need be.
    property Items[const Index: string]: string read GetData write SetData; default;
  end;

  // Maps strings to objects, which it can free.
  TFPObjectHashTable = class(TFPCustomHashTable)
  private
    FOwnsObjects: Boolean;
    FCallback: TObjectIteratorCallback;
    procedure CallBack(Item: TObject; const Key: string; var Continue: Boolean);
  protected
    function CreateNewNode(const AKey: string): THTCustomNode; override;
    function GetData(const Index: string): TObject; virtual;
    procedure SetData(const Index: string; AValue: TObject); virtual;
    function ForEachCall(AMethod: TObjectIteratorMethod): THTObjectNode; virtual;
  public
    // Adds an entry; raises EDuplicate if the key is present.
    procedure Add(const AKey: string; AItem: TObject); virtual;
    // Passes each entry to a routine, and returns the value at which it asked to stop.
    function Iterate(AMethod: TObjectIteratorMethod): TObject; virtual;
    // Passes each entry to a routine, and returns the value at which it asked to stop.
    function Iterate(AMethod: TObjectIteratorCallback): TObject; virtual;
    // The value of a key, or nil; writing adds the key if need be.
    property Items[const Index: string]: TObject read GetData write SetData; default;
    // Makes a table that owns its objects unless told not to.
    constructor Create(AOwnsObjects: Boolean = True);
    // Makes a table with a size and a hash function.
    constructor CreateWith(AHashTableSize: LongWord; AHashFunc: THashFunction; AOwnsObjects: Boolean = True);
    // Whether removing an entry frees its object.
    property OwnsObjects: Boolean read FOwnsObjects;
  end;

  // A pointer with its data.
  TBucketItem = record
    Item, Data: Pointer;
  end;

  // The entries of a bucket.
  TBucketItemArray = array of TBucketItem;
  // Points to a bucket.
  PBucket = ^TBucket;

  // The entries that share a hash code.
  TBucket = record
    Count: Integer;
    Items: TBucketItemArray;
  end;

  // The buckets of a list.
  TBucketArray = array of TBucket;
  // A procedure that receives each entry.
  TBucketProc = procedure(AInfo, AItem, AData: Pointer; out AContinue: Boolean);
  // A method that receives each entry.
  TBucketProcObject = procedure(AItem, AData: Pointer; out AContinue: Boolean) of object;
  // The number of buckets.
  TBucketListSizes = (bl2, bl4, bl8, bl16, bl32, bl64, bl128, bl256);

  // Maps pointers to pointers; descendants choose the bucket.
  TCustomBucketList = class
  private
    FBuckets: TBucketArray;
    function GetBucketCount: Integer;
    procedure SetBucketCount(Value: Integer);
    function GetData(AItem: Pointer): Pointer;
    procedure SetData(AItem: Pointer; const AData: Pointer);
    procedure Locate(AItem: Pointer; IsPresent: Boolean; out ABucket, AIndex: Integer);
  protected
    function BucketFor(AItem: Pointer): Integer; virtual; abstract;
    procedure Error(Msg: string; Args: array of const);
    function FindItem(AItem: Pointer; out ABucket, AIndex: Integer): Boolean; virtual;
    procedure GetBucketItem(AItem: Pointer; out ABucket, AIndex: Integer);
    function AddItem(ABucket: Integer; AItem, AData: Pointer): Pointer; virtual;
    function DeleteItem(ABucket, AIndex: Integer): Pointer; virtual;
    property Buckets: TBucketArray read FBuckets;
    property BucketCount: Integer read GetBucketCount write SetBucketCount;
  public
    // Removes every entry.
    procedure Clear;
    // Adds an item, which must be new, and returns its data.
    function Add(AItem, AData: Pointer): Pointer;
    // Replaces the items by those of another list.
    procedure Assign(AList: TCustomBucketList);
    // Tells whether an item is present.
    function Exists(AItem: Pointer): Boolean;
    // Gets the data of an item, and tells whether it is present.
    function Find(AItem: Pointer; out AData: Pointer): Boolean;
    // Passes each entry to a routine, and tells whether it never asked to stop.
    function ForEach(AProc: TBucketProc; AInfo: Pointer = nil): Boolean;
    // Passes each entry to a routine, and tells whether it never asked to stop.
    function ForEach(AProc: TBucketProcObject): Boolean;
    // Removes an item and returns its data, or nil.
    function Remove(AItem: Pointer): Pointer;
    // The data of an item, which must be present.
    property Data[AItem: Pointer]: Pointer read GetData write SetData; default;
  end;

  // Maps pointers to pointers.
  TBucketList = class(TCustomBucketList)
  protected
    function BucketFor(AItem: Pointer): Integer; override;
  public
    // Makes a list with a number of buckets.
    constructor Create(ABuckets: TBucketListSizes = bl16);
  end;

  // Maps objects to objects.
  TObjectBucketList = class(TBucketList)
  protected
    function GetData(AItem: TObject): TObject;
    procedure SetData(AItem: TObject; const AData: TObject);
  public
    // Adds an item, which must be new, and returns its data.
    function Add(AItem, AData: TObject): TObject;
    // Removes an item and returns its data, or nil.
    function Remove(AItem: TObject): TObject;
    // The data of an item, which must be present.
    property Data[AItem: TObject]: TObject read GetData write SetData; default;
  end;

// Robert Sedgewick's string hash, below TableSize.
function RSHash(const S: string; const TableSize: LongWord): LongWord;
