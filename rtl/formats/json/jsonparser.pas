// Builds fpjson values from text. Using this unit makes GetJSON work.
unit jsonparser;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils, fpjson, jsonscanner, jsonreader;

type
  // Turns JSON text into a tree of values.
  TJSONParser = class(TBaseJSONReader)
  private
    FRoot: TJSONData;
    // The first FDepth are the containers that are still open, outermost first.
    FOpen: array of TJSONData;
    FDepth: Integer;
    FKey: TJSONStringType;
    // Holds the values of repeated names until the text ends.
    FIgnored: TJSONArray;
    procedure Place(Value: TJSONData);
    procedure Open(Container: TJSONData);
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
    // The text's value, which the caller frees; nil if the text is empty.
    function Parse: TJSONData;
  end;

  // The tokens do not form JSON.
  EJSONParser = jsonreader.EJSONParser;

implementation

procedure TJSONParser.Place(Value: TJSONData);
var
  Parent: TJSONData;
begin
  if FDepth = 0 then
  begin
    FRoot := Value;
    Exit;
  end;
  Parent := FOpen[FDepth - 1];
  if Parent.JSONType = jtArray then
    TJSONArray(Parent).Add(Value)
  else if TJSONObject(Parent).IndexOfName(FKey) < 0 then
    TJSONObject(Parent).Add(FKey, Value)
  else
  begin
    FIgnored.Add(Value);
    if not (joIgnoreDuplicates in Options) then
      raise EJSON.CreateFmt('Duplicate object member: "%s"', [FKey]);
  end;
end;

procedure TJSONParser.Open(Container: TJSONData);
begin
  Place(Container);
  if FDepth = Length(FOpen) then
    SetLength(FOpen, 2 * FDepth + 8);
  FOpen[FDepth] := Container;
  Inc(FDepth);
end;

procedure TJSONParser.KeyValue(const AKey: TJSONStringType);
begin
  FKey := AKey;
end;

procedure TJSONParser.StringValue(const AValue: TJSONStringType);
begin
  Place(CreateJSON(AValue));
end;

procedure TJSONParser.NullValue;
begin
  Place(CreateJSON);
end;

procedure TJSONParser.BooleanValue(const AValue: Boolean);
begin
  Place(CreateJSON(AValue));
end;

procedure TJSONParser.NumberValue(const AValue: TJSONStringType);
begin
  // The value follows in another call.
end;

procedure TJSONParser.FloatValue(const AValue: Double);
begin
  Place(CreateJSON(AValue));
end;

procedure TJSONParser.IntegerValue(const AValue: Integer);
begin
  Place(CreateJSON(AValue));
end;

procedure TJSONParser.Int64Value(const AValue: Int64);
begin
  Place(CreateJSON(AValue));
end;

procedure TJSONParser.QWordValue(const AValue: QWord);
begin
  Place(CreateJSON(AValue));
end;

procedure TJSONParser.StartArray;
begin
  Open(CreateJSONArray([]));
end;

procedure TJSONParser.EndArray;
begin
  Dec(FDepth);
end;

procedure TJSONParser.StartObject;
begin
  Open(CreateJSONObject([]));
end;

procedure TJSONParser.EndObject;
begin
  Dec(FDepth);
end;

function TJSONParser.Parse: TJSONData;
begin
  FDepth := 0;
  FIgnored := TJSONArray.Create;
  try
    DoExecute;
    Result := FRoot;
    FRoot := nil;
  finally
    FreeAndNil(FRoot);
    FreeAndNil(FIgnored);
  end;
end;

function ParseAndFree(Parser: TJSONParser): TJSONData;
begin
  try
    Result := Parser.Parse;
  finally
    Parser.Free;
  end;
end;

procedure ParseStream(AStream: TStream; const AUseUTF8: Boolean; out Data: TJSONData);
begin
  Data := ParseAndFree(TJSONParser.Create(AStream, AUseUTF8));
end;

procedure ParseText(const aJSON: TJSONStringType; const AUseUTF8: Boolean; out Data: TJSONData);
begin
  Data := ParseAndFree(TJSONParser.Create(aJSON, AUseUTF8));
end;

initialization
  if GetJSONParserHandler = nil then
    SetJSONParserHandler(@ParseStream);
  if GetJSONStringParserHandler = nil then
    SetJSONStringParserHandler(@ParseText);
end.
