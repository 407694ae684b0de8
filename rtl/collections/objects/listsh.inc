// The declarations of Turbo Pascal's collections, resource files and string lists.

  // A pointer to a TCollection.
  PCollection = ^TCollection;
  // A list of objects, which it owns.
  TCollection = object(TObject)
    // The items.
    Items: PItemList;
    // The number of items.
    Count: Sw_Integer;
    // How many items fit without growing.
    Limit: Sw_Integer;
    // By how much it grows; 0 forbids growing.
    Delta: Sw_Integer;
  private
    function HasIndex(Index, Bound: Sw_Integer): Boolean;
  public
    // Makes an empty collection.
    constructor Init(ALimit, ADelta: Sw_Integer);
    // Reads what Store wrote.
    constructor Load(var S: TStream);
    // Frees the items.
    destructor Done; virtual;
    // The item at Index.
    function At(Index: Sw_Integer): Pointer;
    // The position of an item, or -1.
    function IndexOf(Item: Pointer): Sw_Integer; virtual;
    // Reads one item.
    function GetItem(var S: TStream): Pointer; virtual;
    // The last item for which a local Boolean function is true, or nil.
    function LastThat(Test: CodePointer): Pointer;
    // The first item for which a local Boolean function is true, or nil.
    function FirstThat(Test: CodePointer): Pointer;
    // Removes the items that are nil.
    procedure Pack;
    // Removes and frees all items.
    procedure FreeAll;
    // Removes all items without freeing them.
    procedure DeleteAll;
    // Removes and frees an item.
    procedure Free(Item: Pointer);
    // Appends an item.
    procedure Insert(Item: Pointer); virtual;
    // Removes an item without freeing it.
    procedure Delete(Item: Pointer);
    // Removes and frees the item at Index.
    procedure AtFree(Index: Sw_Integer);
    // Frees one item.
    procedure FreeItem(Item: Pointer); virtual;
    // Removes the item at Index without freeing it.
    procedure AtDelete(Index: Sw_Integer);
    // Calls a local procedure for each item.
    procedure ForEach(Action: CodePointer);
    // Sets how many items fit.
    procedure SetLimit(ALimit: Sw_Integer); virtual;
    // Stops the program with run-time error 212 - Code.
    procedure Error(Code, Info: SmallInt); virtual;
    // Replaces the item at Index without freeing it.
    procedure AtPut(Index: Sw_Integer; Item: Pointer);
    // Inserts an item before Index.
    procedure AtInsert(Index: Sw_Integer; Item: Pointer);
    // Writes the collection and its items.
    procedure Store(var S: TStream);
    // Writes one item.
    procedure PutItem(var S: TStream; Item: Pointer); virtual;
  end;

  // A pointer to a TSortedCollection.
  PSortedCollection = ^TSortedCollection;
  // A collection in the order that Compare defines.
  TSortedCollection = object(TCollection)
    // Whether items may have equal keys.
    Duplicates: Boolean;
    // Makes an empty collection without duplicates.
    constructor Init(ALimit, ADelta: Sw_Integer);
    // Reads what Store wrote.
    constructor Load(var S: TStream);
    // An item's key; the item itself unless overridden.
    function KeyOf(Item: Pointer): Pointer; virtual;
    // The position of an item or, without Duplicates, of one with its key; or -1.
    function IndexOf(Item: Pointer): Sw_Integer; virtual;
    // Below, at or above zero as Key1 comes before, with or after Key2.
    function Compare(Key1, Key2: Pointer): Sw_Integer; virtual;
    // Whether a key is present. Index receives its first position, or where it belongs.
    function Search(Key: Pointer; var Index: Sw_Integer): Boolean; virtual;
    // Inserts an item in order, unless its key is present and Duplicates is off.
    procedure Insert(Item: Pointer); virtual;
    // Writes the collection and its items.
    procedure Store(var S: TStream);
  end;

  // A pointer to a TStringCollection.
  PStringCollection = ^TStringCollection;
  // A sorted collection of strings from NewStr.
  TStringCollection = object(TSortedCollection)
    // Reads one string.
    function GetItem(var S: TStream): Pointer; virtual;
    // Below, at or above zero as Key1 comes before, with or after Key2.
    function Compare(Key1, Key2: Pointer): Sw_Integer; virtual;
    // Frees one string.
    procedure FreeItem(Item: Pointer); virtual;
    // Writes one string.
    procedure PutItem(var S: TStream; Item: Pointer); virtual;
  end;

  // A pointer to a TStrCollection.
  PStrCollection = ^TStrCollection;
  // A sorted collection of zero-terminated strings.
  TStrCollection = object(TSortedCollection)
    // Reads one string.
    function GetItem(var S: TStream): Pointer; virtual;
    // Below, at or above zero as Key1 comes before, with or after Key2.
    function Compare(Key1, Key2: Pointer): Sw_Integer; virtual;
    // Frees one string.
    procedure FreeItem(Item: Pointer); virtual;
    // Writes one string.
    procedure PutItem(var S: TStream; Item: Pointer); virtual;
  end;

  // A pointer to a TUnSortedStrCollection.
  PUnSortedStrCollection = ^TUnSortedStrCollection;
  // Strings from NewStr in the order of their insertion.
  TUnSortedStrCollection = object(TStringCollection)
    // Appends a string.
    procedure Insert(Item: Pointer); virtual;
  end;

  // A pointer to a TResourceCollection.
  PResourceCollection = ^TResourceCollection;
  // The index of a resource file.
  TResourceCollection = object(TStringCollection)
    // An entry's name.
    function KeyOf(Item: Pointer): Pointer; virtual;
    // Reads one entry.
    function GetItem(var S: TStream): Pointer; virtual;
    // Frees one entry.
    procedure FreeItem(Item: Pointer); virtual;
    // Writes one entry.
    procedure PutItem(var S: TStream; Item: Pointer); virtual;
  end;

  // A pointer to a TResourceFile.
  PResourceFile = ^TResourceFile;
  // Objects in a stream, found by name.
  TResourceFile = object(TObject)
    // The stream, which it owns.
    Stream: PStream;
    // Whether the index must be written.
    Modified: Boolean;
  private
    BasePos, IndexPos: LongInt;
    Index: TResourceCollection;
  public
    // Opens the resources at the stream's position, or starts new ones there.
    constructor Init(AStream: PStream);
    // Writes the index and destroys the stream.
    destructor Done; virtual;
    // The number of resources.
    function Count: Sw_Integer;
    // The name of a resource, in alphabetical order.
    function KeyAt(I: Sw_Integer): ShortString;
    // Reads the object of that name, or gives nil.
    function Get(Key: ShortString): PObject;
    // Copies the resources to another stream, without the deleted ones if Pack, and gives the old stream.
    function SwitchTo(AStream: PStream; Pack: Boolean): PStream;
    // Writes the index, if it changed.
    procedure Flush;
    // Forgets the object of that name.
    procedure Delete(Key: ShortString);
    // Writes an object under a name, replacing any earlier one.
    procedure Put(Item: PObject; Key: ShortString);
  end;

  // A pointer to a TStringList.
  PStringList = ^TStringList;
  // Numbered strings that stay in the stream where a TStrListMaker stored them.
  TStringList = object(TObject)
  private
    Stream: PStream;
    BasePos: LongInt;
    Runs: array of TStrIndexRec;
  public
    // Reads the index. The stream must stay open.
    constructor Load(var S: TStream);
    // Frees the index.
    destructor Done; virtual;
    // The string with that number, or ''.
    function Get(Key: Sw_Word): ShortString;
  end;

  // A pointer to a TStrListMaker.
  PStrListMaker = ^TStrListMaker;
  // Collects numbered strings for a TStringList.
  TStrListMaker = object(TObject)
  private
    StrPos, IndexPos: Word;
    Strings: PByteArray;
    Index: PStrIndex;
  public
    // Makes an empty list, which grows as needed whatever the sizes.
    constructor Init(AStrSize, AIndexSize: Sw_Word);
    // Frees the strings.
    destructor Done; virtual;
    // Adds a string. More than 64 KB in all is run-time error 214.
    procedure Put(Key: Sw_Word; S: ShortString);
    // Writes the strings and their index.
    procedure Store(var S: TStream);
  end;
