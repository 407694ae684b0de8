// JSON values in memory: building, searching and printing them. Unit jsonparser reads them from text.
unit fpjson;

{$mode objfpc}{$H+}{$Q-}{$R-}

interface

uses Variants, SysUtils, Classes, Contnrs;

type
  // The kinds of values.
  TJSONtype = (jtUnknown, jtNumber, jtString, jtBoolean, jtNull, jtArray, jtObject);
  // The kinds of values for which a class can be chosen.
  TJSONInstanceType = (jitUnknown, jitNumberInteger, jitNumberInt64, jitNumberQWord, jitNumberFloat, jitString, jitBoolean,
    jitNull, jitArray, jitObject);
  // The ways to store a number.
  TJSONNumberType = (ntFloat, ntInteger, ntInt64, ntQWord);
  // The type of real numbers.
  TJSONFloat = Double;
  // The type of strings and names.
  TJSONStringType = UTF8String;
  // The type of UTF-16 strings.
  TJSONUnicodeStringType = UnicodeString;
  // The type of a string's characters.
  TJSONCharType = AnsiChar;
  // A pointer to a string's characters.
  PJSONCharType = ^TJSONCharType;
  // The type of a value of any kind.
  TJSONVariant = Variant;
  // The stream that DumpJSON writes to.
  TFPJSStream = TMemoryStream;
  // The widest integer.
  TJSONLargeInt = Int64;
  // A choice of layout for FormatJSON.
  TFormatOption = (foSingleLineArray, foSingleLineObject, foDoNotQuoteMembers, foUseTabchar, foSkipWhiteSpace,
    foSkipWhiteSpaceOnlyLeading);
  // The layout for FormatJSON.
  TFormatOptions = set of TFormatOption;

const
  // The usual indentation of a level.
  DefaultIndentSize = 2;
  // One item a line.
  DefaultFormat = [];
  // All on one line.
  AsJSONFormat = [foSingleLineArray, foSingleLineObject];
  // One line without spaces.
  AsCompressedJSON = AsJSONFormat + [foSkipWhiteSpace];
  // One line without spaces or quotes around names.
  AsCompactJSON = AsCompressedJSON + [foDoNotQuoteMembers];
  // The kinds that hold no other values.
  ValueJSONTypes = [jtNumber, jtString, jtBoolean, jtNull];
  // The kinds that hold no other values, except null.
  ActualValueJSONTypes = ValueJSONTypes - [jtNull];
  // The kinds that hold other values.
  StructuredJSONTypes = [jtArray, jtObject];
  // The instance type of the widest integer.
  jitNumberLargeInt = jitNumberInt64;

type
  TJSONData = class;
  TJSONArray = class;
  TJSONObject = class;

  // What for-in gives for each item.
  TJSONEnum = record
    // The member's name, or the item's position as text.
    Key: TJSONStringType;
    // The item's position.
    KeyNum: Integer;
    // The item.
    Value: TJSONData;
  end;

  // Steps through a value's items.
  TBaseJSONEnumerator = class
    // The item that MoveNext reached.
    function GetCurrent: TJSONEnum; virtual; abstract;
    // Goes to the next item. False at the end.
    function MoveNext: Boolean; virtual; abstract;
    // The item that MoveNext reached.
    property Current: TJSONEnum read GetCurrent;
  end;

  // Visits an item of an array.
  TJSONArrayIterator = procedure(Item: TJSONData; Data: TObject; var Continue: Boolean) of object;
  // Visits a member of an object.
  TJSONObjectIterator = procedure(const AName: TJSONStringType; Item: TJSONData; Data: TObject; var Continue: Boolean) of object;

  {$I valuesh.inc}
  {$I containersh.inc}

  // A number that is stored as the widest integer.
  TJSONLargeIntNumber = TJSONInt64Number;
  // TJSONLargeIntNumber or a descendant.
  TJSONLargeIntNumberClass = class of TJSONLargeIntNumber;
  // A value was used wrongly.
  EJSON = class(Exception);
  // Parses a stream for GetJSON.
  TJSONParserHandler = procedure(AStream: TStream; const AUseUTF8: Boolean; out Data: TJSONData);
  // Parses a string for GetJSON.
  TJSONStringParserHandler = procedure(const aJSON: TJSONStringType; const AUseUTF8: Boolean; out Data: TJSONData);

// Chooses the class that CreateJSON and the parser use for a kind of value, and gives the former one.
function SetJSONInstanceType(AType: TJSONInstanceType; AClass: TJSONDataClass): TJSONDataClass;
// The class that CreateJSON and the parser use for a kind of value.
function GetJSONInstanceType(AType: TJSONInstanceType): TJSONDataClass;
// Escapes text for use between quotes; if Strict, slashes too.
function StringToJSONString(const S: TJSONStringType; Strict: Boolean = False): TJSONStringType;
// Replaces the escapes in text with what they stand for.
function JSONStringToString(const S: TJSONStringType): TJSONStringType;
// The identifier of a kind of value, such as 'jtArray'.
function JSONTypeName(JSONType: TJSONtype): string;
// Makes null, of the chosen class.
function CreateJSON: TJSONNull;
// Makes a 32-bit integer, of the chosen class.
function CreateJSON(Data: Integer): TJSONIntegerNumber;
// Makes a 64-bit integer, of the chosen class.
function CreateJSON(Data: Int64): TJSONInt64Number;
// Makes an unsigned 64-bit integer, of the chosen class.
function CreateJSON(Data: QWord): TJSONQWordNumber;
// Makes a real number, of the chosen class.
function CreateJSON(Data: TJSONFloat): TJSONFloatNumber;
// Makes a Boolean, of the chosen class.
function CreateJSON(Data: Boolean): TJSONBoolean;
// Makes a string, of the chosen class.
function CreateJSON(const Data: TJSONStringType): TJSONString;
// Makes a UTF-16 string, of the chosen class.
function CreateJSON(const Data: TJSONUnicodeStringType): TJSONString;
// Makes an array, of the chosen class.
function CreateJSONArray(const Data: array of const): TJSONArray;
// Makes an object, of the chosen class.
function CreateJSONObject(const Data: array of const): TJSONObject;
// Parses a string; the caller frees the result. Needs unit jsonparser.
function GetJSON(const JSON: TJSONStringType; const UseUTF8: Boolean = True): TJSONData;
// Parses a stream; the caller frees the result. Needs unit jsonparser.
function GetJSON(const JSON: TStream; const UseUTF8: Boolean = True): TJSONData;
// Installs the parser of streams, and gives the former one.
function SetJSONParserHandler(AHandler: TJSONParserHandler): TJSONParserHandler;
// Installs the parser of strings, and gives the former one.
function SetJSONStringParserHandler(AHandler: TJSONStringParserHandler): TJSONStringParserHandler;
// The parser of streams, or nil.
function GetJSONParserHandler: TJSONParserHandler;
// The parser of strings, or nil.
function GetJSONStringParserHandler: TJSONStringParserHandler;

implementation

{$I text.inc}
{$I factory.inc}

type
  TItemEnumerator = class(TBaseJSONEnumerator)
    FData: TJSONData;
    FIndex: Integer;
    constructor Create(Data: TJSONData);
    function GetCurrent: TJSONEnum; override;
    function MoveNext: Boolean; override;
  end;

constructor TItemEnumerator.Create(Data: TJSONData);
begin
  FData := Data;
  FIndex := -1;
end;

function TItemEnumerator.GetCurrent: TJSONEnum;
begin
  Result.KeyNum := FIndex;
  Result.Value := FData.Items[FIndex];
  case FData.JSONType of
    jtArray: Result.Key := IntToStr(FIndex);
    jtObject: Result.Key := TJSONObject(FData).Names[FIndex];
  else
    Result.Key := '';
    Result.Value := FData;
  end;
end;

function TItemEnumerator.MoveNext: Boolean;
begin
  Inc(FIndex);
  Result := FIndex < FData.Count + Ord(not (FData.JSONType in StructuredJSONTypes));
end;

{$I values.inc}
{$I array.inc}
{$I object.inc}

end.
