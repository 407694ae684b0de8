// The maps of fgl.

type
  // A list of keys with their data, searched by halving when it is sorted.
  TFPSMap = class(TFPSList)
  private
    FKeySize, FDataSize: Integer;
    FDuplicates: TDuplicates;
    FSorted: Boolean;
    FOnKeyPtrCompare, FOnDataPtrCompare: TFPSListCompareFunc;
    procedure SetSorted(Value: Boolean);
    procedure CheckUnsorted;
  protected
    function BinaryCompareKey(Key1, Key2: Pointer): Integer;
    function BinaryCompareData(Data1, Data2: Pointer): Integer;
    procedure SetOnKeyPtrCompare(Proc: TFPSListCompareFunc);
    procedure SetOnDataPtrCompare(Proc: TFPSListCompareFunc);
    procedure InitOnPtrCompare; virtual;
    procedure CopyKey(Src, Dest: Pointer); virtual;
    procedure CopyData(Src, Dest: Pointer); virtual;
    function GetKey(Index: Integer): Pointer;
    function GetData(Index: Integer): Pointer;
    function GetKeyData(AKey: Pointer): Pointer;
    function LinearIndexOf(AKey: Pointer): Integer;
    procedure PutKey(Index: Integer; AKey: Pointer);
    procedure PutData(Index: Integer; AData: Pointer);
    procedure PutKeyData(AKey, NewData: Pointer);
  public
    // Makes an empty map for keys and data of some sizes.
    constructor Create(AKeySize: Integer = SizeOf(Pointer); ADataSize: Integer = SizeOf(Pointer));
    // Adds a key, in order if the map is sorted, and returns its index.
    function Add(AKey: Pointer): Integer;
    // Adds a key, in order if the map is sorted, and returns its index.
    function Add(AKey, AData: Pointer): Integer;
    // Searches a sorted map; Index is where the key is or belongs.
    function Find(AKey: Pointer; out Index: Integer): Boolean;
    // Returns the index of a key, or -1.
    function IndexOf(AKey: Pointer): Integer;
    // Returns the first index with some data, or -1.
    function IndexOfData(AData: Pointer): Integer;
    // Inserts a zero entry in an unsorted map and gives its address.
    function Insert(Index: Integer): Pointer;
    // Inserts a zero entry in an unsorted map and gives its address.
    procedure Insert(Index: Integer; out AKey, AData: Pointer);
    // Inserts a key in an unsorted map.
    procedure InsertKey(Index: Integer; AKey: Pointer);
    // Inserts a key with its data in an unsorted map.
    procedure InsertKeyData(Index: Integer; AKey, AData: Pointer);
    // Removes a key and returns the index that it had, or -1.
    function Remove(AKey: Pointer): Integer;
    // Sorts the entries by key.
    procedure Sort;
    // What a sorted map does with a key that it already has.
    property Duplicates: TDuplicates read FDuplicates write FDuplicates;
    // The size of a key in bytes.
    property KeySize: Integer read FKeySize;
    // The size of a key's data in bytes.
    property DataSize: Integer read FDataSize;
    // The addresses of the keys.
    property Keys[Index: Integer]: Pointer read GetKey write PutKey;
    // The addresses of the data.
    property Data[Index: Integer]: Pointer read GetData write PutData;
    // The address of a key's data.
    property KeyData[Key: Pointer]: Pointer read GetKeyData write PutKeyData; default;
    // Whether the map keeps its keys in order.
    property Sorted: Boolean read FSorted write SetSorted;
    // Orders keys by their addresses.
    property OnPtrCompare: TFPSListCompareFunc read FOnKeyPtrCompare write SetOnKeyPtrCompare;
    // Orders keys by their addresses.
    property OnKeyPtrCompare: TFPSListCompareFunc read FOnKeyPtrCompare write SetOnKeyPtrCompare;
    // Orders data by their addresses.
    property OnDataPtrCompare: TFPSListCompareFunc read FOnDataPtrCompare write SetOnDataPtrCompare;
  end;

  // Maps keys that can be compared with < and > to data.
  generic TFPGMap<TKey, TData> = class(TFPSMap)
  public type
    // Orders two keys: negative, zero or positive.
    TKeyCompareFunc = function(const Key1, Key2: TKey): Integer;
    // Orders two data: negative, zero or positive.
    TDataCompareFunc = function(const Data1, Data2: TData): Integer;
    // Points to a key.
    PKey = ^TKey;
  private type
    TStoredPair = packed record
      Key: TKey;
      Data: TData;
    end;
  protected
    FOnKeyCompare: TKeyCompareFunc;
    FOnDataCompare: TDataCompareFunc;
    procedure CopyItem(Src, Dest: Pointer); override;
    procedure CopyKey(Src, Dest: Pointer); override;
    procedure CopyData(Src, Dest: Pointer); override;
    procedure Deref(Item: Pointer); override;
    procedure InitOnPtrCompare; override;
    function KeyCompare(Key1, Key2: Pointer): Integer;
    function KeyCustomCompare(Key1, Key2: Pointer): Integer;
    function DataCustomCompare(Data1, Data2: Pointer): Integer;
    procedure SetOnKeyCompare(NewCompare: TKeyCompareFunc);
    procedure SetOnDataCompare(NewCompare: TDataCompareFunc);
    function GetKey(Index: Integer): TKey;
    function GetData(Index: Integer): TData;
    function GetKeyData(const AKey: TKey): TData;
    procedure PutKey(Index: Integer; const NewKey: TKey);
    procedure PutData(Index: Integer; const NewData: TData);
    procedure PutKeyData(const AKey: TKey; const NewData: TData);
  public
    // Makes an empty map.
    constructor Create;
    // Adds a key, in order if the map is sorted, and returns its index.
    function Add(const AKey: TKey): Integer;
    // Adds a key, in order if the map is sorted, and returns its index.
    function Add(const AKey: TKey; const AData: TData): Integer;
    // Adds an entry, or replaces the data of a key that is present.
    procedure AddOrSetData(const AKey: TKey; const AData: TData);
    // Searches a sorted map; Index is where the key is or belongs.
    function Find(const AKey: TKey; out Index: Integer): Boolean;
    // Gets the data of a key, or the default value, and tells which.
    function TryGetData(const AKey: TKey; out AData: TData): Boolean;
    // Returns the index of a key, or -1.
    function IndexOf(const AKey: TKey): Integer;
    // Returns the first index with some data, or -1.
    function IndexOfData(const AData: TData): Integer;
    // Inserts a key in an unsorted map.
    procedure InsertKey(Index: Integer; const AKey: TKey);
    // Inserts a key with its data in an unsorted map.
    procedure InsertKeyData(Index: Integer; const AKey: TKey; const AData: TData);
    // Removes a key and returns the index that it had, or -1.
    function Remove(const AKey: TKey): Integer;
    // The keys, counted from 0.
    property Keys[Index: Integer]: TKey read GetKey write PutKey;
    // The data, counted from 0.
    property Data[Index: Integer]: TData read GetData write PutData;
    // The data of a key; writing adds the key if need be.
    property KeyData[const AKey: TKey]: TData read GetKeyData write PutKeyData; default;
    // Orders keys in place of < and >.
    property OnCompare: TKeyCompareFunc read FOnKeyCompare write SetOnKeyCompare;
    // Orders keys in place of < and >.
    property OnKeyCompare: TKeyCompareFunc read FOnKeyCompare write SetOnKeyCompare;
    // Compares data for IndexOfData in place of their bytes.
    property OnDataCompare: TDataCompareFunc read FOnDataCompare write SetOnDataCompare;
  end;

  // A map that frees the objects that are removed from it.
  generic TFPGMapObject<TKey; TData: TObject> = class(specialize TFPGMap<TKey, TData>)
  protected
    FFreeObjects: Boolean;
    procedure CopyData(Src, Dest: Pointer); override;
    procedure Deref(Item: Pointer); override;
  public
    // Makes a map that owns its objects unless told not to.
    constructor Create(AFreeObjects: Boolean = True);
  end;

  // A map that holds a counted reference to each of its data.
  generic TFPGMapInterfacedObjectData<TKey, TData> = class(specialize TFPGMap<TKey, TData>)
  protected
    procedure CopyData(Src, Dest: Pointer); override;
    procedure Deref(Item: Pointer); override;
  end;
