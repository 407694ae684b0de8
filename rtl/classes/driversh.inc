// The formats that components are stored in.

  // The tag before a stored value.
  TValueType = (vaNull, vaList, vaInt8, vaInt16, vaInt32, vaExtended, vaString, vaIdent, vaFalse, vaTrue,
    vaBinary, vaSet, vaLString, vaNil, vaCollection, vaSingle, vaCurrency, vaDate, vaWString, vaInt64,
    vaUTF8String, vaUString, vaQWord);
  // One fact about a stored component.
  TFilerFlag = (ffInherited, ffChildPos, ffInline);
  // The facts about a stored component.
  TFilerFlags = set of TFilerFlag;
  // Whether text form writes characters beyond ASCII as codes or as UTF-8.
  TObjectTextEncoding = (oteDFM, oteLFM);

  // Decodes one format of stored components for a TReader.
  TAbstractObjectReader = class
  public
    // Reads raw bytes.
    procedure Read(var Buf; Count: LongInt); virtual; abstract;
    // Returns the next tag without consuming it.
    function NextValue: TValueType; virtual; abstract;
    // Consumes the next tag.
    function ReadValue: TValueType; virtual; abstract;
    // Checks the bytes that a stored component starts with.
    procedure ReadSignature; virtual; abstract;
    // Reads what precedes the outermost component.
    procedure BeginRootComponent; virtual; abstract;
    // Reads a component's heading.
    procedure BeginComponent(var Flags: TFilerFlags; var AChildPos: Integer; var CompClassName,
      CompName: string); virtual; abstract;
    // Reads a property's name.
    function BeginProperty: string; virtual; abstract;
    // Reads a block of bytes.
    procedure ReadBinary(const DestData: TMemoryStream); virtual; abstract;
    // Reads a real number.
    function ReadFloat: Extended; virtual; abstract;
    // Reads a Single.
    function ReadSingle: Single; virtual; abstract;
    // Reads a date.
    function ReadDate: TDateTime; virtual; abstract;
    // Reads an amount of money.
    function ReadCurrency: Currency; virtual; abstract;
    // Reads an identifier.
    function ReadIdent(ValueType: TValueType): string; virtual; abstract;
    // Reads an integer of one byte.
    function ReadInt8: ShortInt; virtual; abstract;
    // Reads an integer of two bytes.
    function ReadInt16: SmallInt; virtual; abstract;
    // Reads an integer of four bytes.
    function ReadInt32: LongInt; virtual; abstract;
    // Reads an integer of eight bytes.
    function ReadInt64: Int64; virtual; abstract;
    // Reads a set of an enumeration as bits.
    function ReadSet(EnumType: Pointer): Integer; virtual; abstract;
    // Reads a short string without a tag.
    function ReadStr: string; virtual; abstract;
    // Reads a string of bytes.
    function ReadString(StringType: TValueType): string; virtual; abstract;
    // Reads a UTF-16 string.
    function ReadUnicodeString: UnicodeString; virtual; abstract;
    // Reads a UTF-16 string.
    function ReadWideString: WideString; virtual; abstract;
    // Skips a component, with or without its heading.
    procedure SkipComponent(SkipComponentInfos: Boolean); virtual; abstract;
    // Skips a value with its tag.
    procedure SkipValue; virtual; abstract;
    // Gives back what was read ahead.
    procedure FlushBuffer; virtual;
  end;

  // Decodes the standard binary format.
  TBinaryObjectReader = class(TAbstractObjectReader)
  private
    procedure SkipUntilNull(SkipNames: Boolean);
    function ReadText(Count: SizeInt): string;
  protected
    FStream: TStream;
    FNextTag: Integer;
    function ReadWord: Word;
    function ReadDWord: LongWord;
    function ReadQWord: QWord;
    function ReadExtended: Extended;
    procedure SkipProperty;
    procedure SkipSetBody;
  public
    // Makes a decoder that reads no further than it needs.
    constructor Create(Stream: TStream; BufSize: Integer);
    // Reads raw bytes.
    procedure Read(var Buf; Count: LongInt); override;
    // Returns the next tag without consuming it.
    function NextValue: TValueType; override;
    // Consumes the next tag.
    function ReadValue: TValueType; override;
    // Checks the bytes that a stored component starts with.
    procedure ReadSignature; override;
    // Reads what precedes the outermost component.
    procedure BeginRootComponent; override;
    // Reads a component's heading.
    procedure BeginComponent(var Flags: TFilerFlags; var AChildPos: Integer; var CompClassName,
      CompName: string); override;
    // Reads a property's name.
    function BeginProperty: string; override;
    // Reads a block of bytes.
    procedure ReadBinary(const DestData: TMemoryStream); override;
    // Reads a real number.
    function ReadFloat: Extended; override;
    // Reads a Single.
    function ReadSingle: Single; override;
    // Reads a date.
    function ReadDate: TDateTime; override;
    // Reads an amount of money.
    function ReadCurrency: Currency; override;
    // Reads an identifier.
    function ReadIdent(ValueType: TValueType): string; override;
    // Reads an integer of one byte.
    function ReadInt8: ShortInt; override;
    // Reads an integer of two bytes.
    function ReadInt16: SmallInt; override;
    // Reads an integer of four bytes.
    function ReadInt32: LongInt; override;
    // Reads an integer of eight bytes.
    function ReadInt64: Int64; override;
    // Reads a set of an enumeration as bits.
    function ReadSet(EnumType: Pointer): Integer; override;
    // Reads a short string without a tag.
    function ReadStr: string; override;
    // Reads a string of bytes.
    function ReadString(StringType: TValueType): string; override;
    // Reads a UTF-16 string.
    function ReadUnicodeString: UnicodeString; override;
    // Reads a UTF-16 string.
    function ReadWideString: WideString; override;
    // Skips a component, with or without its heading.
    procedure SkipComponent(SkipComponentInfos: Boolean); override;
    // Skips a value with its tag.
    procedure SkipValue; override;
  end;

  // Encodes one format of stored components for a TWriter.
  TAbstractObjectWriter = class
  public
    // Writes raw bytes.
    procedure Write(const Buffer; Count: LongInt); virtual; abstract;
    // Writes the bytes that a stored component starts with.
    procedure WriteSignature; virtual; abstract;
    // Starts a collection, which EndList ends.
    procedure BeginCollection; virtual; abstract;
    // Writes a component's heading.
    procedure BeginComponent(Component: TComponent; Flags: TFilerFlags; ChildPos: Integer); virtual; abstract;
    // Starts a list of values.
    procedure BeginList; virtual; abstract;
    // Ends a list.
    procedure EndList; virtual; abstract;
    // Writes a property's name.
    procedure BeginProperty(const PropName: string); virtual; abstract;
    // Ends a property.
    procedure EndProperty; virtual; abstract;
    // Writes a block of bytes.
    procedure WriteBinary(const Buffer; Count: LongInt); virtual; abstract;
    // Writes True or False.
    procedure WriteBoolean(Value: Boolean); virtual; abstract;
    // Writes a real number.
    procedure WriteFloat(const Value: Extended); virtual; abstract;
    // Writes a Single.
    procedure WriteSingle(const Value: Single); virtual; abstract;
    // Writes a date.
    procedure WriteDate(const Value: TDateTime); virtual; abstract;
    // Writes an amount of money.
    procedure WriteCurrency(const Value: Currency); virtual; abstract;
    // Writes an identifier.
    procedure WriteIdent(const Ident: string); virtual; abstract;
    // Writes an integer in as few bytes as it needs.
    procedure WriteInteger(Value: Int64); virtual; abstract;
    // Writes an unsigned integer.
    procedure WriteUInt64(Value: QWord); virtual; abstract;
    // Writes the name of an event's handler, or nil for ''.
    procedure WriteMethodName(const Name: string); virtual; abstract;
    // Writes a set of an enumeration from its bits.
    procedure WriteSet(Value: LongInt; SetType: Pointer); virtual; abstract;
    // Writes a string of bytes.
    procedure WriteString(const Value: string); virtual; abstract;
    // Writes a UTF-16 string.
    procedure WriteWideString(const Value: WideString); virtual; abstract;
    // Writes a UTF-16 string.
    procedure WriteUnicodeString(const Value: UnicodeString); virtual; abstract;
    // Writes a variant of a simple type.
    procedure WriteVariant(const Value: Variant); virtual; abstract;
    // Passes on what was held back.
    procedure FlushBuffer; virtual;
  end;

  // Encodes the standard binary format.
  TBinaryObjectWriter = class(TAbstractObjectWriter)
  private
    procedure WriteTagged(Tag: TValueType; const Data; Size: LongInt);
    procedure WriteCounted(Tag: TValueType; Data: Pointer; Count, UnitSize: LongInt);
  protected
    FStream: TStream;
    procedure WriteWord(W: Word);
    procedure WriteDWord(LW: LongWord);
    procedure WriteQWord(QW: QWord);
    procedure WriteExtended(E: Extended);
    procedure WriteValue(Value: TValueType);
  public
    // Makes an encoder that writes straight to a stream.
    constructor Create(Stream: TStream; BufSize: Integer);
    // Writes a short string without a tag.
    procedure WriteStr(const Value: string);
    // Writes raw bytes.
    procedure Write(const Buffer; Count: LongInt); override;
    // Writes the bytes that a stored component starts with.
    procedure WriteSignature; override;
    // Starts a collection, which EndList ends.
    procedure BeginCollection; override;
    // Writes a component's heading.
    procedure BeginComponent(Component: TComponent; Flags: TFilerFlags; ChildPos: Integer); override;
    // Starts a list of values.
    procedure BeginList; override;
    // Ends a list.
    procedure EndList; override;
    // Writes a property's name.
    procedure BeginProperty(const PropName: string); override;
    // Ends a property.
    procedure EndProperty; override;
    // Writes a block of bytes.
    procedure WriteBinary(const Buffer; Count: LongInt); override;
    // Writes True or False.
    procedure WriteBoolean(Value: Boolean); override;
    // Writes a real number.
    procedure WriteFloat(const Value: Extended); override;
    // Writes a Single.
    procedure WriteSingle(const Value: Single); override;
    // Writes a date.
    procedure WriteDate(const Value: TDateTime); override;
    // Writes an amount of money.
    procedure WriteCurrency(const Value: Currency); override;
    // Writes an identifier.
    procedure WriteIdent(const Ident: string); override;
    // Writes an integer in as few bytes as it needs.
    procedure WriteInteger(Value: Int64); override;
    // Writes an unsigned integer.
    procedure WriteUInt64(Value: QWord); override;
    // Writes the name of an event's handler, or nil for ''.
    procedure WriteMethodName(const Name: string); override;
    // Writes a set of an enumeration from its bits.
    procedure WriteSet(Value: LongInt; SetType: Pointer); override;
    // Writes a string of bytes.
    procedure WriteString(const Value: string); override;
    // Writes a UTF-16 string.
    procedure WriteWideString(const Value: WideString); override;
    // Writes a UTF-16 string.
    procedure WriteUnicodeString(const Value: UnicodeString); override;
    // Writes a variant of a simple type.
    procedure WriteVariant(const Value: Variant); override;
  end;
