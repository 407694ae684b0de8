// Checks JSON's grammar and reports each value as it is read, without building a tree.
unit jsonreader;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils, fpjson, jsonscanner;

type
  // Reads JSON text and calls a method for each part.
  TBaseJSONReader = class(TObject)
  private
    FScanner: TJSONScanner;
    function GetOptions: TJSONOptions;
    procedure SetOptions(AValue: TJSONOptions);
    procedure ParseString;
    function PassSeparator(Closer: TJSONToken): Boolean;
  protected
    // Raises EJSONParser; %s in Msg stands for the current token.
    procedure DoError(const Msg: string);
    // Reads one value, which starts at the current token or at the next.
    procedure DoParse(AtCurrent, AllowEOF: Boolean);
    // Reads the next token that is no space or comment.
    function GetNextToken: TJSONToken;
    // The text of the current token.
    function CurrentTokenString: RawByteString;
    // The kind of the current token.
    function CurrentToken: TJSONToken;
    // Receives a member's name.
    procedure KeyValue(const AKey: TJSONStringType); virtual; abstract;
    // Receives a string.
    procedure StringValue(const AValue: TJSONStringType); virtual; abstract;
    // Receives null.
    procedure NullValue; virtual; abstract;
    // Receives true or false.
    procedure BooleanValue(const AValue: Boolean); virtual; abstract;
    // Receives a number's text, before its value.
    procedure NumberValue(const AValue: TJSONStringType); virtual; abstract;
    // Receives a number that is no 64-bit integer.
    procedure FloatValue(const AValue: Double); virtual; abstract;
    // Receives a 32-bit integer.
    procedure IntegerValue(const AValue: Integer); virtual; abstract;
    // Receives an integer that needs 64 bits.
    procedure Int64Value(const AValue: Int64); virtual; abstract;
    // Receives an integer above High(Int64).
    procedure QWordValue(const AValue: QWord); virtual; abstract;
    // Receives the start of an array.
    procedure StartArray; virtual; abstract;
    // Receives the end of an array.
    procedure EndArray; virtual; abstract;
    // Receives the start of an object.
    procedure StartObject; virtual; abstract;
    // Receives the end of an object.
    procedure EndObject; virtual; abstract;
    // Reads an array, from its opening bracket on.
    procedure ParseArray;
    // Reads an object, from its opening brace on.
    procedure ParseObject;
    // Reports the current number.
    procedure ParseNumber;
    // Reads the text's value.
    procedure DoExecute;
    // The source of the tokens.
    property Scanner: TJSONScanner read FScanner;
  public
    // Prepares to read a stream.
    constructor Create(Source: TStream; AUseUTF8: Boolean = True); overload;
    // Prepares to read a stream, with options.
    constructor Create(Source: TStream; AOptions: TJSONOptions); overload;
    // Prepares to read a string.
    constructor Create(const Source: RawByteString; AUseUTF8: Boolean = True); overload;
    // Prepares to read a string, with options.
    constructor Create(const Source: RawByteString; AOptions: TJSONOptions); overload;
    // Frees the reader and its scanner.
    destructor Destroy; override;
    // What text is accepted, and how.
    property Options: TJSONOptions read GetOptions write SetOptions;
  end;

  // Receives true or false.
  TOnJSONBoolean = procedure(Sender: TObject; const AValue: Boolean) of object;
  // Receives a real number.
  TOnJSONFloat = procedure(Sender: TObject; const AValue: TJSONFloat) of object;
  // Receives a 32-bit integer.
  TOnJSONInteger = procedure(Sender: TObject; const AValue: Integer) of object;
  // Receives a 64-bit integer.
  TOnJSONInt64 = procedure(Sender: TObject; const AValue: Int64) of object;
  // Receives an unsigned 64-bit integer.
  TOnJSONQWord = procedure(Sender: TObject; const AValue: QWord) of object;
  // Receives text.
  TOnJSONString = procedure(Sender: TObject; const AValue: TJSONStringType) of object;
  // Receives a member's name.
  TOnJSONKey = procedure(Sender: TObject; const AKey: TJSONStringType) of object;

  // Reports the parts of JSON text through events.
  TJSONEventReader = class(TBaseJSONReader)
  private
    FOnKeyName: TOnJSONKey;
    FOnStringValue: TOnJSONString;
    FOnNullValue: TNotifyEvent;
    FOnBooleanValue: TOnJSONBoolean;
    FOnNumberValue: TOnJSONString;
    FOnFloatValue: TOnJSONFloat;
    FOnIntegerValue: TOnJSONInteger;
    FOnInt64Value: TOnJSONInt64;
    FOnQWordValue: TOnJSONQWord;
    FOnStartArray: TNotifyEvent;
    FOnEndArray: TNotifyEvent;
    FOnStartObject: TNotifyEvent;
    FOnEndObject: TNotifyEvent;
  protected
    procedure KeyValue(const AKey: TJSONStringType); override;
    procedure StringValue(const AValue: TJSONStringType); override;
    procedure NullValue; override;
    procedure BooleanValue(const AValue: Boolean); override;
    procedure NumberValue(const AValue: TJSONStringType); override;
    procedure FloatValue(const AValue: Double); override;
    procedure IntegerValue(const AValue: Integer); override;
    procedure Int64Value(const AValue: Int64); override;
    procedure QWordValue(const AValue: QWord); override;
    procedure StartArray; override;
    procedure EndArray; override;
    procedure StartObject; override;
    procedure EndObject; override;
  public
    // Reads the text.
    procedure Execute;
    // Called for a member's name.
    property OnKeyName: TOnJSONKey read FOnKeyName write FOnKeyName;
    // Called for a string.
    property OnStringValue: TOnJSONString read FOnStringValue write FOnStringValue;
    // Called for null.
    property OnNullValue: TNotifyEvent read FOnNullValue write FOnNullValue;
    // Called for true or false.
    property OnBooleanValue: TOnJSONBoolean read FOnBooleanValue write FOnBooleanValue;
    // Called for a number's text, before its value.
    property OnNumberValue: TOnJSONString read FOnNumberValue write FOnNumberValue;
    // Called for a number that is no 64-bit integer.
    property OnFloatValue: TOnJSONFloat read FOnFloatValue write FOnFloatValue;
    // Called for a 32-bit integer.
    property OnIntegerValue: TOnJSONInteger read FOnIntegerValue write FOnIntegerValue;
    // Called for an integer that needs 64 bits.
    property OnInt64Value: TOnJSONInt64 read FOnInt64Value write FOnInt64Value;
    // Called for an integer above High(Int64).
    property OnQWordValue: TOnJSONQWord read FOnQWordValue write FOnQWordValue;
    // Called for the start of an array.
    property OnStartArray: TNotifyEvent read FOnStartArray write FOnStartArray;
    // Called for the end of an array.
    property OnEndArray: TNotifyEvent read FOnEndArray write FOnEndArray;
    // Called for the start of an object.
    property OnStartObject: TNotifyEvent read FOnStartObject write FOnStartObject;
    // Called for the end of an object.
    property OnEndObject: TNotifyEvent read FOnEndObject write FOnEndObject;
  end;

  // Receives the parts of JSON text.
  IJSONConsumer = interface
    // Receives a member's name.
    procedure KeyName(const AKey: TJSONStringType);
    // Receives a string.
    procedure StringValue(const AValue: TJSONStringType);
    // Receives null.
    procedure NullValue;
    // Receives true or false.
    procedure BooleanValue(const AValue: Boolean);
    // Receives a number's text, before its value.
    procedure NumberValue(const AValue: TJSONStringType);
    // Receives a number that is no 64-bit integer.
    procedure FloatValue(const AValue: Double);
    // Receives a 32-bit integer.
    procedure IntegerValue(const AValue: Integer);
    // Receives an integer that needs 64 bits.
    procedure Int64Value(const AValue: Int64);
    // Receives an integer above High(Int64).
    procedure QWordValue(const AValue: QWord);
    // Receives the start of an array.
    procedure StartArray;
    // Receives the end of an array.
    procedure EndArray;
    // Receives the start of an object.
    procedure StartObject;
    // Receives the end of an object.
    procedure EndObject;
  end;

  // Reports the parts of JSON text to an IJSONConsumer.
  TJSONConsumerReader = class(TBaseJSONReader)
  private
    FConsumer: IJSONConsumer;
  protected
    procedure KeyValue(const AKey: TJSONStringType); override;
    procedure StringValue(const AValue: TJSONStringType); override;
    procedure NullValue; override;
    procedure BooleanValue(const AValue: Boolean); override;
    procedure NumberValue(const AValue: TJSONStringType); override;
    procedure FloatValue(const AValue: Double); override;
    procedure IntegerValue(const AValue: Integer); override;
    procedure Int64Value(const AValue: Int64); override;
    procedure QWordValue(const AValue: QWord); override;
    procedure StartArray; override;
    procedure EndArray; override;
    procedure StartObject; override;
    procedure EndObject; override;
  public
    // Reads the text.
    procedure Execute;
    // The receiver, or nil.
    property Consumer: IJSONConsumer read FConsumer write FConsumer;
  end;

  // The tokens do not form JSON.
  EJSONParser = class(EParserError);

implementation

const
  UnexpectedToken = 'Unexpected token (%s) encountered.';

constructor TBaseJSONReader.Create(Source: TStream; AUseUTF8: Boolean);
begin
  FScanner := TJSONScanner.Create(Source, AUseUTF8);
end;

constructor TBaseJSONReader.Create(Source: TStream; AOptions: TJSONOptions);
begin
  FScanner := TJSONScanner.Create(Source, AOptions);
end;

constructor TBaseJSONReader.Create(const Source: RawByteString; AUseUTF8: Boolean);
begin
  FScanner := TJSONScanner.Create(Source, AUseUTF8);
end;

constructor TBaseJSONReader.Create(const Source: RawByteString; AOptions: TJSONOptions);
begin
  FScanner := TJSONScanner.Create(Source, AOptions);
end;

destructor TBaseJSONReader.Destroy;
begin
  FScanner.Free;
  inherited Destroy;
end;

function TBaseJSONReader.GetOptions: TJSONOptions;
begin
  Result := FScanner.Options;
end;

procedure TBaseJSONReader.SetOptions(AValue: TJSONOptions);
begin
  FScanner.Options := AValue;
end;

function TBaseJSONReader.CurrentToken: TJSONToken;
begin
  Result := FScanner.CurToken;
end;

function TBaseJSONReader.CurrentTokenString: RawByteString;
begin
  if CurrentToken in [tkString, tkIdentifier, tkNumber, tkComment] then
    Result := FScanner.CurTokenString
  else
    Result := TokenInfos[CurrentToken];
end;

function TBaseJSONReader.GetNextToken: TJSONToken;
begin
  repeat
    Result := FScanner.FetchToken;
  until not (Result in [tkWhitespace, tkComment]);
end;

procedure TBaseJSONReader.DoError(const Msg: string);
begin
  raise EJSONParser.CreateFmt('Error at line %d, Pos %d: %s', [FScanner.CurRow, FScanner.CurColumn, Format(Msg, [CurrentTokenString])]);
end;

procedure TBaseJSONReader.DoExecute;
begin
  DoParse(False, True);
  if (joStrict in Options) and (GetNextToken <> tkEOF) then
    DoError('Expected EOF, but got %s');
end;

procedure TBaseJSONReader.DoParse(AtCurrent, AllowEOF: Boolean);
begin
  if not AtCurrent then
    GetNextToken;
  case CurrentToken of
    tkEOF:
      if not AllowEOF then
        DoError('Unexpected EOF encountered.');
    tkNull: NullValue;
    tkTrue, tkFalse: BooleanValue(CurrentToken = tkTrue);
    tkString: ParseString;
    tkNumber: ParseNumber;
    tkSquaredBraceOpen: ParseArray;
    tkCurlyBraceOpen: ParseObject;
  else
    DoError(UnexpectedToken);
  end;
end;

function IsAscii(const Text: string): Boolean;
var
  C: Char;
  Bits: Byte = 0;
begin
  for C in Text do
    Bits := Bits or Ord(C);
  Result := Bits < $80;
end;

// As in fpc, UTF-8 passes through the wide string manager unless it is the system's code page.
procedure TBaseJSONReader.ParseString;
begin
  if (joUTF8 in Options) and (DefaultSystemCodePage <> CP_UTF8) and not IsAscii(FScanner.CurTokenString) then
    StringValue(TJSONStringType(UTF8Decode(CurrentTokenString)))
  else
    StringValue(CurrentTokenString);
end;

procedure TBaseJSONReader.ParseNumber;
var
  Text: RawByteString;
  Signed: Int64;
  Unsigned: QWord;
  Fraction: Double;
  Fault: Integer;
begin
  Text := CurrentTokenString;
  NumberValue(Text);
  if TryStrToInt64(Text, Signed) then
  begin
    if Signed = Integer(Signed) then
      IntegerValue(Signed)
    else
      Int64Value(Signed);
  end
  else if TryStrToQWord(Text, Unsigned) then
    QWordValue(Unsigned)
  else
  begin
    Val(Text, Fraction, Fault);
    if Fault <> 0 then
      DoError('Number is not an integer or real number: %s');
    FloatValue(Fraction);
  end;
end;

// Steps over what follows an element. False at the container's end.
function TBaseJSONReader.PassSeparator(Closer: TJSONToken): Boolean;
begin
  if GetNextToken = Closer then
    Exit(False);
  if CurrentToken <> tkComma then
    DoError('Expected comma (,) or square bracket (]), got token "%s".');
  Result := GetNextToken <> Closer;
  if not Result and (Options * [joStrict, joIgnoreTrailingComma] <> [joIgnoreTrailingComma]) then
    DoError(UnexpectedToken);
end;

procedure TBaseJSONReader.ParseArray;
begin
  StartArray;
  if GetNextToken <> tkSquaredBraceClose then
    repeat
      DoParse(True, False);
    until not PassSeparator(tkSquaredBraceClose);
  EndArray;
end;

procedure TBaseJSONReader.ParseObject;
begin
  StartObject;
  if GetNextToken <> tkCurlyBraceClose then
    repeat
      if not (CurrentToken in [tkString, tkIdentifier]) then
        DoError('Expected element name, got token "%s"');
      KeyValue(CurrentTokenString);
      if GetNextToken <> tkColon then
        DoError('Expected colon (:), got token "%s".');
      DoParse(False, False);
    until not PassSeparator(tkCurlyBraceClose);
  EndObject;
end;

procedure TJSONEventReader.Execute;
begin
  DoExecute;
end;

procedure TJSONEventReader.KeyValue(const AKey: TJSONStringType);
begin
  if Assigned(FOnKeyName) then
    FOnKeyName(Self, AKey);
end;

procedure TJSONEventReader.StringValue(const AValue: TJSONStringType);
begin
  if Assigned(FOnStringValue) then
    FOnStringValue(Self, AValue);
end;

procedure TJSONEventReader.NullValue;
begin
  if Assigned(FOnNullValue) then
    FOnNullValue(Self);
end;

procedure TJSONEventReader.BooleanValue(const AValue: Boolean);
begin
  if Assigned(FOnBooleanValue) then
    FOnBooleanValue(Self, AValue);
end;

procedure TJSONEventReader.NumberValue(const AValue: TJSONStringType);
begin
  if Assigned(FOnNumberValue) then
    FOnNumberValue(Self, AValue);
end;

procedure TJSONEventReader.FloatValue(const AValue: Double);
begin
  if Assigned(FOnFloatValue) then
    FOnFloatValue(Self, AValue);
end;

procedure TJSONEventReader.IntegerValue(const AValue: Integer);
begin
  if Assigned(FOnIntegerValue) then
    FOnIntegerValue(Self, AValue);
end;

procedure TJSONEventReader.Int64Value(const AValue: Int64);
begin
  if Assigned(FOnInt64Value) then
    FOnInt64Value(Self, AValue);
end;

procedure TJSONEventReader.QWordValue(const AValue: QWord);
begin
  if Assigned(FOnQWordValue) then
    FOnQWordValue(Self, AValue);
end;

procedure TJSONEventReader.StartArray;
begin
  if Assigned(FOnStartArray) then
    FOnStartArray(Self);
end;

procedure TJSONEventReader.EndArray;
begin
  if Assigned(FOnEndArray) then
    FOnEndArray(Self);
end;

procedure TJSONEventReader.StartObject;
begin
  if Assigned(FOnStartObject) then
    FOnStartObject(Self);
end;

procedure TJSONEventReader.EndObject;
begin
  if Assigned(FOnEndObject) then
    FOnEndObject(Self);
end;

procedure TJSONConsumerReader.Execute;
begin
  DoExecute;
end;

procedure TJSONConsumerReader.KeyValue(const AKey: TJSONStringType);
begin
  if FConsumer <> nil then
    FConsumer.KeyName(AKey);
end;

procedure TJSONConsumerReader.StringValue(const AValue: TJSONStringType);
begin
  if FConsumer <> nil then
    FConsumer.StringValue(AValue);
end;

procedure TJSONConsumerReader.NullValue;
begin
  if FConsumer <> nil then
    FConsumer.NullValue;
end;

procedure TJSONConsumerReader.BooleanValue(const AValue: Boolean);
begin
  if FConsumer <> nil then
    FConsumer.BooleanValue(AValue);
end;

procedure TJSONConsumerReader.NumberValue(const AValue: TJSONStringType);
begin
  if FConsumer <> nil then
    FConsumer.NumberValue(AValue);
end;

procedure TJSONConsumerReader.FloatValue(const AValue: Double);
begin
  if FConsumer <> nil then
    FConsumer.FloatValue(AValue);
end;

procedure TJSONConsumerReader.IntegerValue(const AValue: Integer);
begin
  if FConsumer <> nil then
    FConsumer.IntegerValue(AValue);
end;

procedure TJSONConsumerReader.Int64Value(const AValue: Int64);
begin
  if FConsumer <> nil then
    FConsumer.Int64Value(AValue);
end;

procedure TJSONConsumerReader.QWordValue(const AValue: QWord);
begin
  if FConsumer <> nil then
    FConsumer.QWordValue(AValue);
end;

procedure TJSONConsumerReader.StartArray;
begin
  if FConsumer <> nil then
    FConsumer.StartArray;
end;

procedure TJSONConsumerReader.EndArray;
begin
  if FConsumer <> nil then
    FConsumer.EndArray;
end;

procedure TJSONConsumerReader.StartObject;
begin
  if FConsumer <> nil then
    FConsumer.StartObject;
end;

procedure TJSONConsumerReader.EndObject;
begin
  if FConsumer <> nil then
    FConsumer.EndObject;
end;

end.
