// The declarations of arrays and objects.

  // A list of values, which it owns.
  TJSONArray = class(TJSONData)
  private
    FList: TFPObjectList;
    function GetTypes(Index: Integer): TJSONtype;
    function GetNulls(Index: Integer): Boolean;
    function GetIntegers(Index: Integer): Integer;
    procedure SetIntegers(Index: Integer; const AValue: Integer);
    function GetInt64s(Index: Integer): Int64;
    procedure SetInt64s(Index: Integer; const AValue: Int64);
    function GetQWords(Index: Integer): QWord;
    procedure SetQWords(Index: Integer; const AValue: QWord);
    function GetFloats(Index: Integer): TJSONFloat;
    procedure SetFloats(Index: Integer; const AValue: TJSONFloat);
    function GetBooleans(Index: Integer): Boolean;
    procedure SetBooleans(Index: Integer; const AValue: Boolean);
    function GetStrings(Index: Integer): TJSONStringType;
    procedure SetStrings(Index: Integer; const AValue: TJSONStringType);
    function GetUnicodeStrings(Index: Integer): TJSONUnicodeStringType;
    procedure SetUnicodeStrings(Index: Integer; const AValue: TJSONUnicodeStringType);
    function GetArrays(Index: Integer): TJSONArray;
    procedure SetArrays(Index: Integer; const AValue: TJSONArray);
    function GetObjects(Index: Integer): TJSONObject;
    procedure SetObjects(Index: Integer; const AValue: TJSONObject);
    procedure RefuseTwice(Item: TJSONData; const Kind: string);
  protected
    function DoFindPath(const APath: TJSONStringType; out NotFound: TJSONStringType): TJSONData; override;
    function GetCount: Integer; override;
    function GetItem(Index: Integer): TJSONData; override;
    procedure SetItem(Index: Integer; const AValue: TJSONData); override;
    function GetAsJSON: TJSONStringType; override;
    function DoFormatJSON(Options: TFormatOptions; CurrentIndent, Indent: Integer): TJSONStringType; override;
  public
    // Makes an empty array.
    constructor Create; reintroduce; overload;
    // Makes an array of the given values; nil stands for null.
    constructor Create(const Elements: array of const); overload;
    // Frees the container and its items.
    destructor Destroy; override;
    // Gives jtArray.
    class function JSONType: TJSONtype; override;
    // The position of an item, or -1.
    function IndexOf(obj: TJSONData): Integer;
    // A deep copy, which the caller frees.
    function Clone: TJSONData; override;
    // Calls Iterator for each item, until it clears Continue.
    procedure Iterate(Iterator: TJSONArrayIterator; Data: TObject);
    // Frees all items.
    procedure Clear; override;
    // Appends a value and gives its position.
    function Add(Item: TJSONData): Integer;
    // Inserts a value before Index.
    procedure Insert(Index: Integer; Item: TJSONData);
    // Appends null and gives its position.
    function Add: Integer;
    // Inserts null before Index.
    procedure Insert(Index: Integer);
    // Appends a 32-bit integer and gives its position.
    function Add(I: Integer): Integer;
    // Inserts a 32-bit integer before Index.
    procedure Insert(Index: Integer; I: Integer);
    // Appends a 64-bit integer and gives its position.
    function Add(I: Int64): Integer;
    // Inserts a 64-bit integer before Index.
    procedure Insert(Index: Integer; I: Int64);
    // Appends an unsigned 64-bit integer and gives its position.
    function Add(I: QWord): Integer;
    // Inserts an unsigned 64-bit integer before Index.
    procedure Insert(Index: Integer; I: QWord);
    // Appends a real number and gives its position.
    function Add(F: TJSONFloat): Integer;
    // Inserts a real number before Index.
    procedure Insert(Index: Integer; F: TJSONFloat);
    // Appends a Boolean and gives its position.
    function Add(B: Boolean): Integer;
    // Inserts a Boolean before Index.
    procedure Insert(Index: Integer; B: Boolean);
    // Appends a string and gives its position.
    function Add(const S: string): Integer;
    // Inserts a string before Index.
    procedure Insert(Index: Integer; const S: string);
    // Appends a UTF-16 string and gives its position.
    function Add(const S: UnicodeString): Integer;
    // Inserts a UTF-16 string before Index.
    procedure Insert(Index: Integer; const S: UnicodeString);
    // Appends an array and gives its position.
    function Add(AnArray: TJSONArray): Integer;
    // Inserts an array before Index.
    procedure Insert(Index: Integer; AnArray: TJSONArray);
    // Appends an object and gives its position.
    function Add(AnObject: TJSONObject): Integer;
    // Inserts an object before Index.
    procedure Insert(Index: Integer; AnObject: TJSONObject);
    // Frees the item at Index.
    procedure Delete(Index: Integer);
    // Frees an item.
    procedure Remove(Item: TJSONData);
    // Swaps two items.
    procedure Exchange(Index1, Index2: Integer);
    // Takes an item out without freeing it.
    function Extract(Item: TJSONData): TJSONData;
    // Takes out the item at Index without freeing it.
    function Extract(Index: Integer): TJSONData;
    // Moves an item.
    procedure Move(CurIndex, NewIndex: Integer);
    // Sorts the items.
    procedure Sort(Compare: TListSortCompare);
    // An item. Setting it frees the old one.
    property Items; default;
    // The kind of an item.
    property Types[Index: Integer]: TJSONtype read GetTypes;
    // Whether an item is null.
    property Nulls[Index: Integer]: Boolean read GetNulls;
    // An item as a 32-bit integer.
    property Integers[Index: Integer]: Integer read GetIntegers write SetIntegers;
    // An item as a 64-bit integer.
    property Int64s[Index: Integer]: Int64 read GetInt64s write SetInt64s;
    // An item as an unsigned 64-bit integer.
    property QWords[Index: Integer]: QWord read GetQWords write SetQWords;
    // An item as a real number.
    property Floats[Index: Integer]: TJSONFloat read GetFloats write SetFloats;
    // An item as a Boolean.
    property Booleans[Index: Integer]: Boolean read GetBooleans write SetBooleans;
    // An item as a string.
    property Strings[Index: Integer]: TJSONStringType read GetStrings write SetStrings;
    // An item as a UTF-16 string.
    property UnicodeStrings[Index: Integer]: TJSONUnicodeStringType read GetUnicodeStrings write SetUnicodeStrings;
    // An item as an array.
    property Arrays[Index: Integer]: TJSONArray read GetArrays write SetArrays;
    // An item as an object.
    property Objects[Index: Integer]: TJSONObject read GetObjects write SetObjects;
    // An item as the widest integer.
    property LargeInts[Index: Integer]: TJSONLargeInt read GetInt64s write SetInt64s;
  end;

  // TJSONArray or a descendant.
  TJSONArrayClass = class of TJSONArray;

  // Named values in the order of their addition, which it owns.
  TJSONObject = class(TJSONData)
  private
    FList: TFPObjectList;
    FNames: array of TJSONStringType;
    // An open hash table of positions plus one. Nil until a search of many members needs it.
    FSlots: array of Integer;
    class var FUnquotedMemberNames: Boolean;
  private
    function SlotOf(const AName: TJSONStringType): SizeInt;
    procedure BuildSlots;
    function Append(const AName: TJSONStringType; AValue: TJSONData; FreeOnError: Boolean): Integer;
    function GetNameOf(Index: Integer): TJSONStringType;
    function GetElements(const AName: string): TJSONData;
    procedure SetElements(const AName: string; const AValue: TJSONData);
    function GetTypes(const AName: string): TJSONtype;
    function GetNulls(const AName: string): Boolean;
    function GetIntegers(const AName: string): Integer;
    procedure SetIntegers(const AName: string; const AValue: Integer);
    function GetInt64s(const AName: string): Int64;
    procedure SetInt64s(const AName: string; const AValue: Int64);
    function GetQWords(const AName: string): QWord;
    procedure SetQWords(const AName: string; const AValue: QWord);
    function GetFloats(const AName: string): TJSONFloat;
    procedure SetFloats(const AName: string; const AValue: TJSONFloat);
    function GetBooleans(const AName: string): Boolean;
    procedure SetBooleans(const AName: string; const AValue: Boolean);
    function GetStrings(const AName: string): TJSONStringType;
    procedure SetStrings(const AName: string; const AValue: TJSONStringType);
    function GetUnicodeStrings(const AName: string): TJSONUnicodeStringType;
    procedure SetUnicodeStrings(const AName: string; const AValue: TJSONUnicodeStringType);
    function GetArrays(const AName: string): TJSONArray;
    procedure SetArrays(const AName: string; const AValue: TJSONArray);
    function GetObjects(const AName: string): TJSONObject;
    procedure SetObjects(const AName: string; const AValue: TJSONObject);
    procedure SetNulls(const AName: string; const AValue: Boolean);
  protected
    function DoFindPath(const APath: TJSONStringType; out NotFound: TJSONStringType): TJSONData; override;
    function GetCount: Integer; override;
    function GetItem(Index: Integer): TJSONData; override;
    procedure SetItem(Index: Integer; const AValue: TJSONData); override;
    function GetAsJSON: TJSONStringType; override;
    function DoFormatJSON(Options: TFormatOptions; CurrentIndent, Indent: Integer): TJSONStringType; override;
  public
    // Makes an empty object.
    constructor Create; reintroduce; overload;
    // Makes an object from alternating names and values; nil stands for null.
    constructor Create(const Elements: array of const); overload;
    // Frees the container and its items.
    destructor Destroy; override;
    // Gives jtObject.
    class function JSONType: TJSONtype; override;
    // The position of an item, or -1.
    function IndexOf(Item: TJSONData): Integer;
    // A deep copy, which the caller frees.
    function Clone: TJSONData; override;
    // Calls Iterator for each member, until it clears Continue.
    procedure Iterate(Iterator: TJSONObjectIterator; Data: TObject);
    // The position of a member, or -1.
    function IndexOfName(const AName: TJSONStringType; CaseInsensitive: Boolean = False): Integer;
    // A member, or nil.
    function Find(const AName: string): TJSONData; overload;
    // A member if it is of the given kind, or nil.
    function Find(const AName: string; AType: TJSONtype): TJSONData; overload;
    // Looks for a member.
    function Find(const key: TJSONStringType; out AValue: TJSONData): Boolean; overload;
    // Looks for a member of kind jtObject.
    function Find(const key: TJSONStringType; out AValue: TJSONObject): Boolean; overload;
    // Looks for a member of kind jtArray.
    function Find(const key: TJSONStringType; out AValue: TJSONArray): Boolean; overload;
    // Looks for a member of kind jtString.
    function Find(const key: TJSONStringType; out AValue: TJSONString): Boolean; overload;
    // Looks for a member of kind jtBoolean.
    function Find(const key: TJSONStringType; out AValue: TJSONBoolean): Boolean; overload;
    // Looks for a member of kind jtNumber.
    function Find(const key: TJSONStringType; out AValue: TJSONNumber): Boolean; overload;
    // A member as a variant, or Null.
    function Get(const AName: string): TJSONVariant;
    // A member as a 32-bit integer; ADefault if it is missing or of another kind.
    function Get(const AName: string; ADefault: Integer): Integer;
    // A member as a 64-bit integer; ADefault if it is missing or of another kind.
    function Get(const AName: string; ADefault: Int64): Int64;
    // A member as an unsigned 64-bit integer; ADefault if it is missing or of another kind.
    function Get(const AName: string; ADefault: QWord): QWord;
    // A member as a real number; ADefault if it is missing or of another kind.
    function Get(const AName: string; ADefault: TJSONFloat): TJSONFloat;
    // A member as a Boolean; ADefault if it is missing or of another kind.
    function Get(const AName: string; ADefault: Boolean): Boolean;
    // A member as a string; ADefault if it is missing or of another kind.
    function Get(const AName: string; ADefault: TJSONStringType): TJSONStringType;
    // A member as a UTF-16 string; ADefault if it is missing or of another kind.
    function Get(const AName: string; ADefault: TJSONUnicodeStringType): TJSONUnicodeStringType;
    // A member as an array; ADefault if it is missing or of another kind.
    function Get(const AName: string; ADefault: TJSONArray): TJSONArray;
    // A member as an object; ADefault if it is missing or of another kind.
    function Get(const AName: string; ADefault: TJSONObject): TJSONObject;
    // Frees all members.
    procedure Clear; override;
    // Adds a value under a new name and gives its position.
    function Add(const AName: TJSONStringType; AValue: TJSONData): Integer; overload;
    // Adds an array under a new name and gives its position.
    function Add(const AName: TJSONStringType; AValue: TJSONArray): Integer; overload;
    // Adds null under a new name and gives its position.
    function Add(const AName: TJSONStringType): Integer; overload;
    // Adds a 32-bit integer under a new name and gives its position.
    function Add(const AName: TJSONStringType; AValue: Integer): Integer; overload;
    // Adds a 64-bit integer under a new name and gives its position.
    function Add(const AName: TJSONStringType; AValue: Int64): Integer; overload;
    // Adds an unsigned 64-bit integer under a new name and gives its position.
    function Add(const AName: TJSONStringType; AValue: QWord): Integer; overload;
    // Adds a real number under a new name and gives its position.
    function Add(const AName: TJSONStringType; AValue: TJSONFloat): Integer; overload;
    // Adds a Boolean under a new name and gives its position.
    function Add(const AName: TJSONStringType; AValue: Boolean): Integer; overload;
    // Adds a string under a new name and gives its position.
    function Add(const AName: TJSONStringType; const AValue: TJSONStringType): Integer; overload;
    // Adds a UTF-16 string under a new name and gives its position.
    function Add(const AName: string; AValue: TJSONUnicodeStringType): Integer; overload;
    // Frees the member at Index.
    procedure Delete(Index: Integer);
    // Frees the member of that name, if there is one.
    procedure Delete(const AName: string);
    // Frees an item, if it is a member.
    procedure Remove(Item: TJSONData);
    // Takes out the member at Index without freeing it.
    function Extract(Index: Integer): TJSONData;
    // Takes out a member without freeing it; nil if there is none.
    function Extract(const AName: string): TJSONData;
    // Whether AsJSON leaves out the quotes around names.
    class property UnquotedMemberNames: Boolean read FUnquotedMemberNames write FUnquotedMemberNames;
    // The name of the member at Index.
    property Names[Index: Integer]: TJSONStringType read GetNameOf;
    // A member; reading a missing one raises EJSON. Setting it frees the old one.
    property Elements[const AName: string]: TJSONData read GetElements write SetElements; default;
    // The kind of a member.
    property Types[const AName: string]: TJSONtype read GetTypes;
    // Whether a member is null.
    property Nulls[const AName: string]: Boolean read GetNulls write SetNulls;
    // A member as a 32-bit integer.
    property Integers[const AName: string]: Integer read GetIntegers write SetIntegers;
    // A member as a 64-bit integer.
    property Int64s[const AName: string]: Int64 read GetInt64s write SetInt64s;
    // A member as an unsigned 64-bit integer.
    property QWords[const AName: string]: QWord read GetQWords write SetQWords;
    // A member as a real number.
    property Floats[const AName: string]: TJSONFloat read GetFloats write SetFloats;
    // A member as a Boolean.
    property Booleans[const AName: string]: Boolean read GetBooleans write SetBooleans;
    // A member as a string.
    property Strings[const AName: string]: TJSONStringType read GetStrings write SetStrings;
    // A member as a UTF-16 string.
    property UnicodeStrings[const AName: string]: TJSONUnicodeStringType read GetUnicodeStrings write SetUnicodeStrings;
    // A member as an array.
    property Arrays[const AName: string]: TJSONArray read GetArrays write SetArrays;
    // A member as an object.
    property Objects[const AName: string]: TJSONObject read GetObjects write SetObjects;
    // A member as the widest integer.
    property LargeInts[const AName: string]: TJSONLargeInt read GetInt64s write SetInt64s;
  end;

  // TJSONObject or a descendant.
  TJSONObjectClass = class of TJSONObject;
