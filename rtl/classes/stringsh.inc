// Lists of strings.

  TStrings = class;
  TStringList = class;

  // Follows the life of a TStrings.
  IStringsAdapter = interface
    ['{739C2F34-52EC-11D0-9EA6-0020AF3D82DA}']
    // Called when attached to a list.
    procedure ReferenceStrings(S: TStrings);
    // Called when the list lets go.
    procedure ReleaseStrings;
  end;

  // Steps through a TStrings in a for-in loop.
  TStringsEnumerator = class
  private
    FList: TStrings;
    FPosition: Integer;
  public
    // Starts before the first item.
    constructor Create(AList: TStrings);
    // Returns the present item.
    function GetCurrent: string;
    // Advances, and tells whether there is an item.
    function MoveNext: Boolean;
    // The present item.
    property Current: string read GetCurrent;
  end;

  // Tells whether to keep a string.
  TStringsFilterMethod = function(const S: string): Boolean of object;
  // Folds a string into a running result.
  TStringsReduceMethod = function(const S1, S2: string): string of object;
  // Transforms a string.
  TStringsMapMethod = function(const S: string): string of object;
  // Receives a string.
  TStringsForEachMethod = procedure(const CurrentValue: string) of object;
  // Receives a string and its index.
  TStringsForEachMethodEx = procedure(const CurrentValue: string; const Index: Integer) of object;
  // Receives a string, its index and its object.
  TStringsForEachMethodExObj = procedure(const CurrentValue: string; const Index: Integer;
    Obj: TObject) of object;
  // What a line without a separator counts as.
  TMissingNameValueSeparatorAction = (mnvaValue, mnvaName, mnvaEmpty, mnvaError);
  // A set of such choices.
  TMissingNameValueSeparatorActions = set of TMissingNameValueSeparatorAction;
  // One Boolean setting of a TStrings.
  TStringsOption = (soStrictDelimiter, soWriteBOM, soTrailingLineBreak, soUseLocale, soPreserveBOM);
  // The Boolean settings of a TStrings.
  TStringsOptions = set of TStringsOption;

  // A list of strings, each with an object; descendants provide the storage.
  TStrings = class(TPersistent)
  private
    FHasDefaults, FAlwaysQuote: Boolean;
    FDelimiter, FQuoteChar, FNameValueSeparator: Char;
    FOptions: TStringsOptions;
    FLineBreak: string;
    FLineBreakStyle: TTextLineBreakStyle;
    FMissingSeparator: TMissingNameValueSeparatorAction;
    FUpdateCount: Integer;
    FEncoding, FDefaultEncoding: TEncoding;
    FAdapter: IStringsAdapter;
    function GetOption(Option: TStringsOption): Boolean;
    procedure SetOption(Option: TStringsOption; Value: Boolean);
    function GetSkipLastLineBreak: Boolean;
    procedure SetSkipLastLineBreak(Value: Boolean);
    function GetName(Index: Integer): string;
    function GetValue(const Name: string): string;
    procedure SetValue(const Name, Value: string);
    procedure SetAdapter(const Value: IStringsAdapter);
    function FromEitherEnd(Index: Integer): Integer;
    function NewSibling: TStrings;
    procedure ReadData(Reader: TReader);
    procedure WriteData(Writer: TWriter);
    function GetDefaultEncoding: TEncoding;
    procedure SetDefaultEncoding(Value: TEncoding);
    function JoinFields(ADelimiter, AQuote: Char; IsStrict: Boolean): string;
    procedure AddFields(const S: string; ADelimiter, AQuote: Char; IsStrict: Boolean);
    procedure ParseFields(const S: string; ADelimiter, AQuote: Char; IsStrict, ClearFirst: Boolean);
    procedure ParseLines(const S: string; ClearFirst: Boolean);
    function GetCommaText: string;
    procedure SetCommaText(const Value: string);
  protected
    function GetDelimitedText: string;
    procedure SetDelimitedText(const AValue: string);
    function GetTextStr: string; virtual;
    procedure SetTextStr(const Value: string); virtual;
    // Reads the line at P, which ends with CR, LF or both.
    class function GetNextLine(const Value: string; var S: string; var P: SizeInt): Boolean;
    // Reads the line at P, which ends with LineBreak.
    function GetNextLineBreak(const Value: string; var S: string; var P: SizeInt): Boolean;
    // Returns the string at an index.
    function Get(Index: Integer): string; virtual; abstract;
    // Returns the number of strings.
    function GetCount: Integer; virtual; abstract;
    function GetCapacity: Integer; virtual;
    procedure SetCapacity(NewCapacity: Integer); virtual;
    function GetObject(Index: Integer): TObject; virtual;
    procedure Put(Index: Integer; const S: string); virtual;
    procedure PutObject(Index: Integer; AObject: TObject); virtual;
    // Called when a batch of changes begins or ends.
    procedure SetUpdateState(Updating: Boolean); virtual;
    // Orders two strings for searching and sorting.
    function DoCompareText(const S1, S2: string): PtrInt; virtual;
    function CompareStrings(const S1, S2: string): Integer; virtual;
    procedure DefineProperties(Filer: TFiler); override;
    procedure Error(const Msg: string; Data: Integer);
    procedure Error(const Msg: PString; Data: Integer);
    function GetValueFromIndex(Index: Integer): string;
    procedure SetValueFromIndex(Index: Integer; const Value: string);
    // Gives the delimiter, quote, separator and line break their first values.
    procedure CheckSpecialChars;
    property UpdateCount: Integer read FUpdateCount;
  public
    // Sets the defaults, since descendants often skip the inherited constructor.
    class function NewInstance: TObject; override;
    // Makes an empty list.
    constructor Create;
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Removes every string.
    procedure Clear; virtual; abstract;
    // Removes the string at an index.
    procedure Delete(Index: Integer); virtual; abstract;
    // Inserts a string before an index.
    procedure Insert(Index: Integer; const S: string); virtual; abstract;
    // Inserts a string with its object.
    procedure InsertObject(Index: Integer; const S: string; AObject: TObject);
    // Adds a string and returns its index.
    function Add(const S: string): Integer; virtual; overload;
    // Adds a string and returns its index.
    function Add(const Fmt: string; const Args: array of const): Integer; overload;
    // Adds a string with its object and returns its index.
    function AddObject(const S: string; AObject: TObject): Integer; virtual; overload;
    // Adds a string with its object and returns its index.
    function AddObject(const Fmt: string; Args: array of const; AObject: TObject): Integer; overload;
    // Adds a name=value line and returns the list.
    function AddPair(const AName, AValue: string; AObject: TObject = nil): TStrings;
    // Adds a string.
    procedure Append(const S: string);
    // Adds many strings, after clearing the list if asked.
    procedure AddStrings(TheStrings: TStrings); virtual; overload;
    // Adds many strings, after clearing the list if asked.
    procedure AddStrings(const TheStrings: array of string); virtual; overload;
    // Adds many strings, after clearing the list if asked.
    procedure AddStrings(TheStrings: TStrings; ClearFirst: Boolean); overload;
    // Adds many strings, after clearing the list if asked.
    procedure AddStrings(const TheStrings: array of string; ClearFirst: Boolean); overload;
    // Replaces all strings.
    procedure SetStrings(TheStrings: TStrings); virtual; overload;
    // Replaces all strings.
    procedure SetStrings(TheStrings: array of string); virtual; overload;
    // Copies the strings, objects and text settings of another list.
    procedure Assign(Source: TPersistent); override;
    // Holds back change notifications until EndUpdate.
    procedure BeginUpdate;
    // Ends a batch of changes.
    procedure EndUpdate;
    // Tells whether another list has exactly the same strings.
    function Equals(Obj: TObject): Boolean; override; overload;
    // Tells whether another list has exactly the same strings.
    function Equals(TheStrings: TStrings): Boolean; overload;
    // Swaps two items.
    procedure Exchange(Index1, Index2: Integer); virtual;
    // Moves an item to another index.
    procedure Move(CurIndex, NewIndex: Integer); virtual;
    // Supports for-in loops.
    function GetEnumerator: TStringsEnumerator;
    // Returns what precedes the separator, or '' without one.
    function ExtractName(const S: string): string;
    // Splits a line at its first separator.
    procedure GetNameValue(Index: Integer; out AName, AValue: string);
    // Returns the index of a string, or -1.
    function IndexOf(const S: string): Integer; virtual; overload;
    // Searches from AStart on; a negative start counts from the end.
    function IndexOf(const S: string; AStart: Integer): Integer; virtual; overload;
    // Searches backwards; returns -1 if the string is absent.
    function LastIndexOf(const S: string): Integer; overload;
    // Searches backwards; returns -1 if the string is absent.
    function LastIndexOf(const S: string; AStart: Integer): Integer; virtual; overload;
    // Returns the index of the first pair with a name, or -1.
    function IndexOfName(const Name: string): Integer; virtual;
    // Returns the index of the first string with an object, or -1.
    function IndexOfObject(AObject: TObject): Integer; virtual;
    // Removes and returns the last string, or ''.
    function Pop: string;
    // Removes and returns the first string, or ''.
    function Shift: string;
    // Sets a range of strings; a negative end counts from the end.
    procedure Fill(const AValue: string; AStart, AEnd: Integer);
    // Collects the strings that a method accepts.
    procedure Filter(AFilter: TStringsFilterMethod; AList: TStrings);
    // Collects the strings that a method accepts.
    function Filter(AFilter: TStringsFilterMethod): TStrings;
    // Collects what a method makes of each string.
    procedure Map(AMap: TStringsMapMethod; AList: TStrings);
    // Collects what a method makes of each string.
    function Map(AMap: TStringsMapMethod): TStrings;
    // Collects the strings, last first.
    procedure Reverse(AList: TStrings);
    // Collects the strings, last first.
    function Reverse: TStrings;
    // Collects the strings from an index on.
    procedure Slice(FromIndex: Integer; AList: TStrings);
    // Collects the strings from an index on.
    function Slice(FromIndex: Integer): TStrings;
    // Folds the strings into one.
    function Reduce(AReduceMethod: TStringsReduceMethod; const StartingValue: string): string;
    // Passes each string to a method.
    procedure ForEach(ACallback: TStringsForEachMethod);
    // Passes each string to a method.
    procedure ForEach(ACallback: TStringsForEachMethodEx);
    // Passes each string to a method.
    procedure ForEach(ACallback: TStringsForEachMethodExObj);
    // Returns the strings, or a range of them, as an array.
    function ToStringArray(AStart, AEnd: Integer): TStringDynArray;
    // Returns the strings, or a range of them, as an array.
    function ToStringArray: TStringDynArray;
    // Returns the objects, or a range of them, as an array.
    function ToObjectArray(AStart, AEnd: Integer): TObjectDynArray;
    // Returns the objects, or a range of them, as an array.
    function ToObjectArray: TObjectDynArray;
    // Adds the lines of a text.
    procedure AddText(const S: string); virtual;
    // Adds the fields of a comma-separated text.
    procedure AddCommaText(const S: string);
    // Adds the fields of a delimited text.
    procedure AddDelimitedText(const S: string); overload;
    // Adds the fields of a delimited text.
    procedure AddDelimitedText(const S: string; ADelimiter: Char; AStrictDelimiter: Boolean); overload;
    // Returns a copy of Text, to be freed with StrDispose.
    function GetText: PChar; virtual;
    // Sets Text from a null-terminated string.
    procedure SetText(TheText: PChar); virtual;
    // Replaces the lines by the rest of a stream; a byte order mark chooses the encoding.
    procedure LoadFromStream(Stream: TStream); virtual; overload;
    // Replaces the lines by the rest of a stream; a byte order mark chooses the encoding.
    procedure LoadFromStream(Stream: TStream; IgnoreEncoding: Boolean); overload;
    // Replaces the lines by the rest of a stream; a byte order mark chooses the encoding.
    procedure LoadFromStream(Stream: TStream; AEncoding: TEncoding); virtual; overload;
    // Writes the lines to a stream, by default in the encoding that they were loaded in.
    procedure SaveToStream(Stream: TStream); virtual; overload;
    // Writes the lines to a stream, by default in the encoding that they were loaded in.
    procedure SaveToStream(Stream: TStream; IgnoreEncoding: Boolean); overload;
    // Writes the lines to a stream, by default in the encoding that they were loaded in.
    procedure SaveToStream(Stream: TStream; AEncoding: TEncoding); virtual; overload;
    // Replaces the lines by those of a file.
    procedure LoadFromFile(const FileName: string); virtual; overload;
    // Replaces the lines by those of a file.
    procedure LoadFromFile(const FileName: string; IgnoreEncoding: Boolean); overload;
    // Replaces the lines by those of a file.
    procedure LoadFromFile(const FileName: string; AEncoding: TEncoding); virtual; overload;
    // Writes the lines to a file.
    procedure SaveToFile(const FileName: string); virtual; overload;
    // Writes the lines to a file.
    procedure SaveToFile(const FileName: string; IgnoreEncoding: Boolean); overload;
    // Writes the lines to a file.
    procedure SaveToFile(const FileName: string; AEncoding: TEncoding); virtual; overload;
    // Whether delimited text quotes every field.
    property AlwaysQuote: Boolean read FAlwaysQuote write FAlwaysQuote;
    // How many strings fit before the list must grow.
    property Capacity: Integer read GetCapacity write SetCapacity;
    // All strings, separated by commas and quoted as needed.
    property CommaText: string read GetCommaText write SetCommaText;
    // The number of strings.
    property Count: Integer read GetCount;
    // The encoding of files without a byte order mark.
    property DefaultEncoding: TEncoding read GetDefaultEncoding write SetDefaultEncoding;
    // All strings, separated by Delimiter and quoted with QuoteChar.
    property DelimitedText: string read GetDelimitedText write SetDelimitedText;
    // Separates the fields of DelimitedText.
    property Delimiter: Char read FDelimiter write FDelimiter;
    // The encoding of the last text loaded, or nil.
    property Encoding: TEncoding read FEncoding;
    // Separates the lines of Text.
    property LineBreak: string read FLineBreak write FLineBreak;
    // What a line without a separator counts as.
    property MissingNameValueSeparatorAction: TMissingNameValueSeparatorAction read FMissingSeparator write FMissingSeparator;
    // The name parts of name=value lines.
    property Names[Index: Integer]: string read GetName;
    // Separates a name from its value.
    property NameValueSeparator: Char read FNameValueSeparator write FNameValueSeparator;
    // The object that goes with each string.
    property Objects[Index: Integer]: TObject read GetObject write PutObject;
    // The Boolean settings together.
    property Options: TStringsOptions read FOptions write FOptions;
    // Encloses fields of DelimitedText; #0 turns quoting off.
    property QuoteChar: Char read FQuoteChar write FQuoteChar;
    // Whether Text ends without a line break.
    property SkipLastLineBreak: Boolean read GetSkipLastLineBreak write SetSkipLastLineBreak;
    // Whether only Delimiter separates fields, and blanks do not.
    property StrictDelimiter: Boolean index soStrictDelimiter read GetOption write SetOption;
    // The strings, counted from 0.
    property Strings[Index: Integer]: string read Get write Put; default;
    // An object that follows this list.
    property StringsAdapter: IStringsAdapter read FAdapter write SetAdapter;
    // All strings as the lines of one text.
    property Text: string read GetTextStr write SetTextStr;
    // The line ending that Text is written with.
    property TextLineBreakStyle: TTextLineBreakStyle read FLineBreakStyle write FLineBreakStyle;
    // Whether Text ends with a line break.
    property TrailingLineBreak: Boolean index soTrailingLineBreak read GetOption write SetOption;
    // Whether comparisons use the Ansi routines.
    property UseLocale: Boolean index soUseLocale read GetOption write SetOption;
    // The value parts of lines; writing '' deletes the line.
    property ValueFromIndex[Index: Integer]: string read GetValueFromIndex write SetValueFromIndex;
    // The value that goes with a name, or ''.
    property Values[const Name: string]: string read GetValue write SetValue;
    // Whether saving begins with a byte order mark.
    property WriteBOM: Boolean index soWriteBOM read GetOption write SetOption;
  end;

  // Any class of string lists.
  TStringsClass = class of TStrings;
  // Orders the strings at two indices: negative, zero or positive.
  TStringListSortCompare = function(List: TStringList; Index1, Index2: Integer): Integer;
  // Points to an entry of a string list.
  PStringItem = ^TStringItem;

  // An entry of a string list.
  TStringItem = record
    FString: string;
    FObject: TObject;
  end;

  // The storage of a string list.
  TStringItemList = array[0..MaxListSize - 1] of TStringItem;
  // Points to the storage of a string list.
  PStringItemList = ^TStringItemList;
  // Whether a list is unsorted, kept sorted by its user, or sorts itself.
  TStringsSortStyle = (sslNone, sslUser, sslAuto);
  // A set of sort styles.
  TStringsSortStyles = set of TStringsSortStyle;

  // A list of strings in memory, sorted if wanted.
  TStringList = class(TStrings)
  private
    FList: PStringItemList;
    FCount, FCapacity: Integer;
    FDuplicates: TDuplicates;
    FSortStyle: TStringsSortStyle;
    FCaseSensitive, FOwnsObjects: Boolean;
    FOnChange, FOnChanging: TNotifyEvent;
    procedure RaiseIndexError(Index: Integer);
    procedure CheckUnsorted;
    procedure Grow;
    procedure Truncate(NewCount: Integer);
    function GetSorted: Boolean;
    procedure SetSorted(Value: Boolean);
    procedure SetSortStyle(Value: TStringsSortStyle);
    procedure SetCaseSensitive(Value: Boolean);
    function Partition(Left, Right: Integer; Compare: TStringListSortCompare): Integer;
    procedure SortAll(Compare: TStringListSortCompare);
  protected
    procedure CheckIndex(AIndex: Integer); inline;
    procedure ExchangeItems(Index1, Index2: Integer); virtual;
    // Calls OnChanging unless changes are being batched.
    procedure Changing; virtual;
    // Calls OnChange unless changes are being batched.
    procedure Changed; virtual;
    function Get(Index: Integer): string; override;
    function GetCapacity: Integer; override;
    function GetCount: Integer; override;
    function GetObject(Index: Integer): TObject; override;
    procedure Put(Index: Integer; const S: string); override;
    procedure PutObject(Index: Integer; AObject: TObject); override;
    procedure SetCapacity(NewCapacity: Integer); override;
    procedure SetUpdateState(Updating: Boolean); override;
    // Inserts an entry without any checks.
    procedure InsertItem(Index: Integer; const S: string); virtual; overload;
    procedure InsertItem(Index: Integer; const S: string; O: TObject); virtual; overload;
    function DoCompareText(const S1, S2: string): PtrInt; override;
  public
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Adds a string, in order if the list is sorted, and returns its index.
    function Add(const S: string): Integer; override;
    // Removes every string.
    procedure Clear; override;
    // Removes the string at an index.
    procedure Delete(Index: Integer); override;
    // Swaps two items.
    procedure Exchange(Index1, Index2: Integer); override;
    // Searches a sorted list; Index is where the string is or belongs.
    function Find(const S: string; out Index: Integer): Boolean; virtual;
    // Returns the index of a string, or -1.
    function IndexOf(const S: string): Integer; override;
    // Inserts a string before an index.
    procedure Insert(Index: Integer; const S: string); override;
    // Sorts the strings once.
    procedure Sort; virtual;
    // Sorts the strings in the order that a function gives.
    procedure CustomSort(CompareFn: TStringListSortCompare); virtual;
    // Whether searching and sorting tell upper from lower case.
    property CaseSensitive: Boolean read FCaseSensitive write SetCaseSensitive;
    // What a sorted list does with a string that it already has.
    property Duplicates: TDuplicates read FDuplicates write FDuplicates;
    // Called after each change.
    property OnChange: TNotifyEvent read FOnChange write FOnChange;
    // Called before each change.
    property OnChanging: TNotifyEvent read FOnChanging write FOnChanging;
    // Whether removing a string frees its object.
    property OwnsObjects: Boolean read FOwnsObjects write FOwnsObjects;
    // Whether the list keeps itself in order.
    property Sorted: Boolean read GetSorted write SetSorted;
    // Who keeps the list in order.
    property SortStyle: TStringsSortStyle read FSortStyle write SetSortStyle;
  end;
