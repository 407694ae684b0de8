// Making values: from Pascal values, in the chosen classes, and through the installed parser.

const
  StandardClasses: array[TJSONInstanceType] of TJSONDataClass = (TJSONData, TJSONIntegerNumber, TJSONInt64Number, TJSONQWordNumber,
    TJSONFloatNumber, TJSONString, TJSONBoolean, TJSONNull, TJSONArray, TJSONObject);

var
  // Nil where the standard class is used.
  ChosenClasses: array[TJSONInstanceType] of TJSONDataClass;
  StreamParser: TJSONParserHandler;
  StringParser: TJSONStringParserHandler;

function GetJSONInstanceType(AType: TJSONInstanceType): TJSONDataClass;
begin
  Result := ChosenClasses[AType];
  if Result = nil then
    Result := StandardClasses[AType];
end;

// Passes on a class that can stand in for Ancestor.
function Descendant(Candidate, Ancestor: TJSONDataClass): TJSONDataClass;
var
  Name: string = 'Nil';
begin
  Result := Candidate;
  if Candidate <> nil then
    Name := Candidate.ClassName;
  if (Candidate = nil) or not Candidate.InheritsFrom(Ancestor) then
    TJSONData.DoError('Cannot set instance class: %s does not descend from %s.', [Name, Ancestor.ClassName]);
end;

function SetJSONInstanceType(AType: TJSONInstanceType; AClass: TJSONDataClass): TJSONDataClass;
begin
  Result := GetJSONInstanceType(AType);
  ChosenClasses[AType] := Descendant(AClass, StandardClasses[AType]);
end;

function CreateJSON: TJSONNull;
begin
  Result := TJSONNullClass(GetJSONInstanceType(jitNull)).Create;
end;

function CreateJSON(Data: Integer): TJSONIntegerNumber;
begin
  Result := TJSONIntegerNumberClass(GetJSONInstanceType(jitNumberInteger)).Create(Data);
end;

function CreateJSON(Data: Int64): TJSONInt64Number;
begin
  Result := TJSONInt64NumberClass(GetJSONInstanceType(jitNumberInt64)).Create(Data);
end;

function CreateJSON(Data: QWord): TJSONQWordNumber;
begin
  Result := TJSONQWordNumberClass(GetJSONInstanceType(jitNumberQWord)).Create(Data);
end;

function CreateJSON(Data: TJSONFloat): TJSONFloatNumber;
begin
  Result := TJSONFloatNumberClass(GetJSONInstanceType(jitNumberFloat)).Create(Data);
end;

function CreateJSON(Data: Boolean): TJSONBoolean;
begin
  Result := TJSONBooleanClass(GetJSONInstanceType(jitBoolean)).Create(Data);
end;

function CreateJSON(const Data: TJSONStringType): TJSONString;
begin
  Result := TJSONStringClass(GetJSONInstanceType(jitString)).Create(Data);
end;

function CreateJSON(const Data: TJSONUnicodeStringType): TJSONString;
begin
  Result := TJSONStringClass(GetJSONInstanceType(jitString)).Create(Data);
end;

function CreateJSONArray(const Data: array of const): TJSONArray;
begin
  Result := TJSONArrayClass(GetJSONInstanceType(jitArray)).Create(Data);
end;

function CreateJSONObject(const Data: array of const): TJSONObject;
begin
  Result := TJSONObjectClass(GetJSONInstanceType(jitObject)).Create(Data);
end;

function TryText(const Element: TVarRec; out Text: TJSONStringType): Boolean;
begin
  Result := True;
  case Element.VType of
    vtChar: Text := AnsiString(Element.VChar);
    vtString: Text := AnsiString(Element.VString^);
    vtPChar: Text := AnsiString(Element.VPChar);
    vtAnsiString: Text := AnsiString(Element.VAnsiString);
    vtWideChar: Text := UTF8Encode(UnicodeString(Element.VWideChar));
    vtWideString: Text := UTF8Encode(WideString(Element.VWideString));
    vtUnicodeString: Text := UTF8Encode(UnicodeString(Element.VUnicodeString));
  else
    Result := False;
  end;
end;

// The value for an element of a constructor's list. Container names the constructor in messages.
function ValueOf(const Element: TVarRec; const Container: string): TJSONData;
var
  Text: TJSONStringType;
begin
  if TryText(Element, Text) then
    Exit(CreateJSON(Text));
  Result := nil;
  case Element.VType of
    vtInteger: Result := CreateJSON(Element.VInteger);
    vtInt64: Result := CreateJSON(Element.VInt64^);
    vtQWord: Result := CreateJSON(Element.VQWord^);
    vtBoolean: Result := CreateJSON(Element.VBoolean);
    vtExtended: Result := CreateJSON(TJSONFloat(Element.VExtended^));
    vtCurrency: Result := CreateJSON(TJSONFloat(PInt64(Element.VCurrency)^ / 10000));
    vtPointer:
      if Element.VPointer = nil then
        Result := CreateJSON
      else
        TJSONData.DoError('Cannot add non-nil pointer to JSON%s', [Container]);
    vtObject:
      if Element.VObject is TJSONData then
        Result := TJSONData(Element.VObject)
      else
        TJSONData.DoError('Cannot add object of type %s to TJSON%s', [Element.VObject.ClassName, Container]);
  else
    TJSONData.DoError('Unknown type in JSON%s constructor: %d', [Container, Element.VType]);
  end;
end;

function GetJSON(const JSON: TJSONStringType; const UseUTF8: Boolean): TJSONData;
var
  Stream: TMemoryStream;
begin
  if Assigned(StringParser) then
  begin
    StringParser(JSON, UseUTF8, Result);
    Exit;
  end;
  Stream := TMemoryStream.Create;
  try
    Stream.WriteBuffer(PChar(JSON)^, Length(JSON));
    Stream.Position := 0;
    Result := GetJSON(Stream, UseUTF8);
  finally
    Stream.Free;
  end;
end;

function GetJSON(const JSON: TStream; const UseUTF8: Boolean): TJSONData;
var
  Text: TJSONStringType = '';
begin
  if Assigned(StreamParser) then
  begin
    StreamParser(JSON, UseUTF8, Result);
    Exit;
  end;
  if not Assigned(StringParser) then
    TJSONData.DoError('No JSON parser handler installed. Recompile your project with the jsonparser unit included');
  SetLength(Text, JSON.Size - JSON.Position);
  JSON.ReadBuffer(PChar(Text)^, Length(Text));
  StringParser(Text, UseUTF8, Result);
end;

function SetJSONParserHandler(AHandler: TJSONParserHandler): TJSONParserHandler;
begin
  Result := StreamParser;
  StreamParser := AHandler;
end;

function GetJSONParserHandler: TJSONParserHandler;
begin
  Result := StreamParser;
end;

function SetJSONStringParserHandler(AHandler: TJSONStringParserHandler): TJSONStringParserHandler;
begin
  Result := StringParser;
  StringParser := AHandler;
end;

function GetJSONStringParserHandler: TJSONStringParserHandler;
begin
  Result := StringParser;
end;
