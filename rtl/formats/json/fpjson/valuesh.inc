// The declarations of TJSONData and of the values that hold no others.

  // A JSON value. Reading or setting it as a type that it cannot take raises EJSON.
  TJSONData = class(TObject)
  private
    class var FCompressedJSON: Boolean;
  protected
    // Raises EJSON.
    class procedure DoError(const Msg: string);
    // Raises EJSON with a formatted message.
    class procedure DoError(const Fmt: string; const Args: array of const);
    // Raises EJSON for a conversion from or to this kind of value.
    procedure ConvertError(From: Boolean);
    function DoFindPath(const APath: TJSONStringType; out NotFound: TJSONStringType): TJSONData; virtual;
    function GetAsBoolean: Boolean; virtual;
    procedure SetAsBoolean(const AValue: Boolean); virtual;
    function GetAsFloat: TJSONFloat; virtual;
    procedure SetAsFloat(const AValue: TJSONFloat); virtual;
    function GetAsInteger: Integer; virtual;
    procedure SetAsInteger(const AValue: Integer); virtual;
    function GetAsInt64: Int64; virtual;
    procedure SetAsInt64(const AValue: Int64); virtual;
    function GetAsQWord: QWord; virtual;
    procedure SetAsQWord(const AValue: QWord); virtual;
    function GetAsString: TJSONStringType; virtual;
    procedure SetAsString(const AValue: TJSONStringType); virtual;
    function GetAsUnicodeString: TJSONUnicodeStringType; virtual;
    procedure SetAsUnicodeString(const AValue: TJSONUnicodeStringType); virtual;
    function GetValue: TJSONVariant; virtual;
    procedure SetValue(const AValue: TJSONVariant); virtual;
    function GetIsNull: Boolean; virtual;
    function GetAsJSON: TJSONStringType; virtual; abstract;
    function GetCount: Integer; virtual;
    function GetItem(Index: Integer): TJSONData; virtual;
    procedure SetItem(Index: Integer; const AValue: TJSONData); virtual;
    function DoFormatJSON(Options: TFormatOptions; CurrentIndent, Indent: Integer): TJSONStringType; virtual;
  public
    // Makes an empty value.
    constructor Create; virtual;
    // The kind of value.
    class function JSONType: TJSONtype; virtual;
    // Empties the value.
    procedure Clear; virtual; abstract;
    // A deep copy, which the caller frees.
    function Clone: TJSONData; virtual; abstract;
    // Writes the value to a stream, without spaces.
    procedure DumpJSON(S: TFPJSStream);
    // Lets for-in visit the items, or a plain value itself.
    function GetEnumerator: TBaseJSONEnumerator; virtual;
    // The value at a path such as a.b[2], or nil.
    function FindPath(const APath: TJSONStringType): TJSONData;
    // The value at a path such as a.b[2]. Raises EJSON if there is none.
    function GetPath(const APath: TJSONStringType): TJSONData;
    // The value as indented text.
    function FormatJSON(Options: TFormatOptions = DefaultFormat; Indentsize: Integer = DefaultIndentSize): TJSONStringType;
    // Whether AsJSON leaves out all spaces.
    class property CompressedJSON: Boolean read FCompressedJSON write FCompressedJSON;
    // The number of items in an array or object.
    property Count: Integer read GetCount;
    // An item of an array or object. Setting it frees the old one.
    property Items[Index: Integer]: TJSONData read GetItem write SetItem;
    // The value as a variant.
    property Value: TJSONVariant read GetValue write SetValue;
    // The value as a Boolean.
    property AsBoolean: Boolean read GetAsBoolean write SetAsBoolean;
    // The value as a real number.
    property AsFloat: TJSONFloat read GetAsFloat write SetAsFloat;
    // The value as a 32-bit integer.
    property AsInteger: Integer read GetAsInteger write SetAsInteger;
    // The value as a 64-bit integer.
    property AsInt64: Int64 read GetAsInt64 write SetAsInt64;
    // The value as an unsigned 64-bit integer.
    property AsQWord: QWord read GetAsQWord write SetAsQWord;
    // The value as a string.
    property AsString: TJSONStringType read GetAsString write SetAsString;
    // The value as a UTF-16 string.
    property AsUnicodeString: TJSONUnicodeStringType read GetAsUnicodeString write SetAsUnicodeString;
    // The value as the widest integer.
    property AsLargeInt: TJSONLargeInt read GetAsInt64 write SetAsInt64;
    // Whether the value is null.
    property IsNull: Boolean read GetIsNull;
    // The value as JSON text on one line.
    property AsJSON: TJSONStringType read GetAsJSON;
  end;

  // TJSONData or a descendant.
  TJSONDataClass = class of TJSONData;

  // A number of any size.
  TJSONNumber = class(TJSONData)
  protected
    function GetAsBoolean: Boolean; override;
    procedure SetAsBoolean(const AValue: Boolean); override;
    function GetAsFloat: TJSONFloat; override;
    procedure SetAsFloat(const AValue: TJSONFloat); override;
    function GetAsJSON: TJSONStringType; override;
  public
    // Gives jtNumber.
    class function JSONType: TJSONtype; override;
    // How the number is stored.
    class function NumberType: TJSONNumberType; virtual; abstract;
  end;

  // A number that is stored as a real number.
  TJSONFloatNumber = class(TJSONNumber)
  private
    FValue: TJSONFloat;
  protected
    function GetAsFloat: TJSONFloat; override;
    procedure SetAsFloat(const AValue: TJSONFloat); override;
    function GetAsInt64: Int64; override;
    procedure SetAsInt64(const AValue: Int64); override;
    procedure SetAsQWord(const AValue: QWord); override;
    function GetAsString: TJSONStringType; override;
    procedure SetAsString(const AValue: TJSONStringType); override;
    function GetValue: TJSONVariant; override;
    procedure SetValue(const AValue: TJSONVariant); override;
  public
    // Makes a value.
    constructor Create(AValue: TJSONFloat); reintroduce;
    // Sets the value to 0.
    procedure Clear; override;
    // A copy, which the caller frees.
    function Clone: TJSONData; override;
    // Gives ntFloat.
    class function NumberType: TJSONNumberType; override;
  end;

  // TJSONFloatNumber or a descendant.
  TJSONFloatNumberClass = class of TJSONFloatNumber;

  // A number that is stored as a 32-bit integer.
  TJSONIntegerNumber = class(TJSONNumber)
  private
    FValue: Integer;
  protected
    function GetAsInt64: Int64; override;
    procedure SetAsInt64(const AValue: Int64); override;
    function GetAsString: TJSONStringType; override;
    procedure SetAsString(const AValue: TJSONStringType); override;
    function GetValue: TJSONVariant; override;
    procedure SetValue(const AValue: TJSONVariant); override;
  public
    // Makes a value.
    constructor Create(AValue: Integer); reintroduce;
    // Sets the value to 0.
    procedure Clear; override;
    // A copy, which the caller frees.
    function Clone: TJSONData; override;
    // Gives ntInteger.
    class function NumberType: TJSONNumberType; override;
  end;

  // TJSONIntegerNumber or a descendant.
  TJSONIntegerNumberClass = class of TJSONIntegerNumber;

  // A number that is stored as a 64-bit integer.
  TJSONInt64Number = class(TJSONNumber)
  private
    FValue: Int64;
  protected
    function GetAsInt64: Int64; override;
    procedure SetAsInt64(const AValue: Int64); override;
    function GetAsString: TJSONStringType; override;
    procedure SetAsString(const AValue: TJSONStringType); override;
    function GetValue: TJSONVariant; override;
    procedure SetValue(const AValue: TJSONVariant); override;
  public
    // Makes a value.
    constructor Create(AValue: Int64); reintroduce;
    // Sets the value to 0.
    procedure Clear; override;
    // A copy, which the caller frees.
    function Clone: TJSONData; override;
    // Gives ntInt64.
    class function NumberType: TJSONNumberType; override;
  end;

  // TJSONInt64Number or a descendant.
  TJSONInt64NumberClass = class of TJSONInt64Number;

  // A number that is stored as an unsigned 64-bit integer.
  TJSONQWordNumber = class(TJSONNumber)
  private
    FValue: QWord;
  protected
    function GetAsInt64: Int64; override;
    procedure SetAsInt64(const AValue: Int64); override;
    function GetAsFloat: TJSONFloat; override;
    function GetAsString: TJSONStringType; override;
    procedure SetAsString(const AValue: TJSONStringType); override;
    function GetValue: TJSONVariant; override;
    procedure SetValue(const AValue: TJSONVariant); override;
  public
    // Makes a value.
    constructor Create(AValue: QWord); reintroduce;
    // Sets the value to 0.
    procedure Clear; override;
    // A copy, which the caller frees.
    function Clone: TJSONData; override;
    // Gives ntQWord.
    class function NumberType: TJSONNumberType; override;
  end;

  // TJSONQWordNumber or a descendant.
  TJSONQWordNumberClass = class of TJSONQWordNumber;

  // A string.
  TJSONString = class(TJSONData)
  private
    FValue: TJSONStringType;
  protected
    function GetAsBoolean: Boolean; override;
    procedure SetAsBoolean(const AValue: Boolean); override;
    function GetAsFloat: TJSONFloat; override;
    procedure SetAsFloat(const AValue: TJSONFloat); override;
    function GetAsInt64: Int64; override;
    procedure SetAsInt64(const AValue: Int64); override;
    function GetAsQWord: QWord; override;
    procedure SetAsQWord(const AValue: QWord); override;
    function GetAsString: TJSONStringType; override;
    procedure SetAsString(const AValue: TJSONStringType); override;
    function GetValue: TJSONVariant; override;
    procedure SetValue(const AValue: TJSONVariant); override;
    function GetAsJSON: TJSONStringType; override;
  public
    // Whether AsJSON escapes slashes too.
    class var StrictEscaping: Boolean;
    // Makes a value from UTF-16 text.
    constructor Create(const AValue: TJSONUnicodeStringType); reintroduce; overload;
    // Makes a value.
    constructor Create(const AValue: TJSONStringType); reintroduce; overload;
    // Sets the value to ''.
    procedure Clear; override;
    // A copy, which the caller frees.
    function Clone: TJSONData; override;
    // Gives jtString.
    class function JSONType: TJSONtype; override;
  end;

  // TJSONString or a descendant.
  TJSONStringClass = class of TJSONString;

  // True or false.
  TJSONBoolean = class(TJSONData)
  private
    FValue: Boolean;
  protected
    function GetAsBoolean: Boolean; override;
    procedure SetAsBoolean(const AValue: Boolean); override;
    function GetAsFloat: TJSONFloat; override;
    procedure SetAsFloat(const AValue: TJSONFloat); override;
    function GetAsInt64: Int64; override;
    procedure SetAsInt64(const AValue: Int64); override;
    function GetAsString: TJSONStringType; override;
    procedure SetAsString(const AValue: TJSONStringType); override;
    function GetValue: TJSONVariant; override;
    procedure SetValue(const AValue: TJSONVariant); override;
    function GetAsJSON: TJSONStringType; override;
  public
    // Makes a value.
    constructor Create(AValue: Boolean); reintroduce;
    // Sets the value to False.
    procedure Clear; override;
    // A copy, which the caller frees.
    function Clone: TJSONData; override;
    // Gives jtBoolean.
    class function JSONType: TJSONtype; override;
  end;

  // TJSONBoolean or a descendant.
  TJSONBooleanClass = class of TJSONBoolean;

  // The value null.
  TJSONNull = class(TJSONData)
  protected
    function GetValue: TJSONVariant; override;
    procedure SetAsString(const AValue: TJSONStringType); override;
    function GetAsJSON: TJSONStringType; override;
  public
    // Gives jtNull.
    class function JSONType: TJSONtype; override;
    // Does nothing.
    procedure Clear; override;
    // A copy, which the caller frees.
    function Clone: TJSONData; override;
  end;

  // TJSONNull or a descendant.
  TJSONNullClass = class of TJSONNull;
