// TJSONData and the values that hold no others.

class procedure TJSONData.DoError(const Msg: string);
begin
  raise EJSON.Create(Msg);
end;

class procedure TJSONData.DoError(const Fmt: string; const Args: array of const);
begin
  DoError(Format(Fmt, Args));
end;

procedure TJSONData.ConvertError(From: Boolean);
var
  Kind: string;
begin
  case JSONType of
    jtArray: Kind := 'array';
    jtObject: Kind := 'object';
  else
    Kind := Copy(JSONTypeName(JSONType), 3, MaxInt);
  end;
  DoError('Cannot convert data %s %s value', [BoolToStr(From, 'from', 'to'), Kind]);
end;

function TJSONData.DoFindPath(const APath: TJSONStringType; out NotFound: TJSONStringType): TJSONData;
begin
  NotFound := APath;
  Result := nil;
  if APath = '' then
    Result := Self;
end;

function TJSONData.GetAsBoolean: Boolean;
begin
  Result := False;
  ConvertError(True);
end;

procedure TJSONData.SetAsBoolean(const AValue: Boolean);
begin
  ConvertError(False);
end;

function TJSONData.GetAsFloat: TJSONFloat;
begin
  Result := 0;
  ConvertError(True);
end;

procedure TJSONData.SetAsFloat(const AValue: TJSONFloat);
begin
  ConvertError(False);
end;

function TJSONData.GetAsInteger: Integer;
begin
  Result := Integer(GetAsInt64);
end;

procedure TJSONData.SetAsInteger(const AValue: Integer);
begin
  SetAsInt64(AValue);
end;

function TJSONData.GetAsInt64: Int64;
begin
  Result := 0;
  ConvertError(True);
end;

procedure TJSONData.SetAsInt64(const AValue: Int64);
begin
  ConvertError(False);
end;

function TJSONData.GetAsQWord: QWord;
begin
  Result := QWord(GetAsInt64);
end;

procedure TJSONData.SetAsQWord(const AValue: QWord);
begin
  SetAsInt64(Int64(AValue));
end;

function TJSONData.GetAsString: TJSONStringType;
begin
  Result := '';
  ConvertError(True);
end;

procedure TJSONData.SetAsString(const AValue: TJSONStringType);
begin
  ConvertError(False);
end;

function TJSONData.GetAsUnicodeString: TJSONUnicodeStringType;
begin
  Result := UTF8Decode(AsString);
end;

procedure TJSONData.SetAsUnicodeString(const AValue: TJSONUnicodeStringType);
begin
  AsString := UTF8Encode(AValue);
end;

function TJSONData.GetValue: TJSONVariant;
begin
  Result := Null;
  ConvertError(True);
end;

procedure TJSONData.SetValue(const AValue: TJSONVariant);
begin
  ConvertError(False);
end;

function TJSONData.GetIsNull: Boolean;
begin
  Result := JSONType = jtNull;
end;

function TJSONData.GetCount: Integer;
begin
  Result := 0;
end;

function TJSONData.GetItem(Index: Integer): TJSONData;
begin
  Result := nil;
end;

procedure TJSONData.SetItem(Index: Integer; const AValue: TJSONData);
begin
  // A plain value has no items to set.
end;

function TJSONData.DoFormatJSON(Options: TFormatOptions; CurrentIndent, Indent: Integer): TJSONStringType;
begin
  Result := AsJSON;
end;

constructor TJSONData.Create;
begin
  Clear;
end;

class function TJSONData.JSONType: TJSONtype;
begin
  Result := jtUnknown;
end;

procedure TJSONData.DumpJSON(S: TFPJSStream);
var
  Text: TJSONStringType;
begin
  Text := FormatJSON(AsCompressedJSON);
  S.WriteBuffer(PChar(Text)^, Length(Text));
end;

function TJSONData.GetEnumerator: TBaseJSONEnumerator;
begin
  Result := TItemEnumerator.Create(Self);
end;

function TJSONData.FindPath(const APath: TJSONStringType): TJSONData;
var
  Missing: TJSONStringType;
begin
  Result := DoFindPath(APath, Missing);
end;

function TJSONData.GetPath(const APath: TJSONStringType): TJSONData;
var
  Missing: TJSONStringType;
begin
  Result := DoFindPath(APath, Missing);
  if Result = nil then
    DoError('Path "%s" invalid: element "%s" not found.', [APath, Missing]);
end;

function TJSONData.FormatJSON(Options: TFormatOptions; Indentsize: Integer): TJSONStringType;
begin
  Result := DoFormatJSON(Options, 0, Indentsize);
end;

function TJSONNumber.GetAsBoolean: Boolean;
begin
  Result := GetAsFloat <> 0;
end;

procedure TJSONNumber.SetAsBoolean(const AValue: Boolean);
begin
  SetAsInt64(Ord(AValue));
end;

function TJSONNumber.GetAsFloat: TJSONFloat;
begin
  Result := GetAsInt64;
end;

procedure TJSONNumber.SetAsFloat(const AValue: TJSONFloat);
begin
  SetAsInt64(Round(AValue));
end;

function TJSONNumber.GetAsJSON: TJSONStringType;
begin
  Result := AsString;
end;

class function TJSONNumber.JSONType: TJSONtype;
begin
  Result := jtNumber;
end;

function TJSONFloatNumber.GetAsFloat: TJSONFloat;
begin
  Result := FValue;
end;

procedure TJSONFloatNumber.SetAsFloat(const AValue: TJSONFloat);
begin
  FValue := AValue;
end;

function TJSONFloatNumber.GetAsInt64: Int64;
begin
  Result := Round(FValue);
end;

procedure TJSONFloatNumber.SetAsInt64(const AValue: Int64);
begin
  FValue := AValue;
end;

procedure TJSONFloatNumber.SetAsQWord(const AValue: QWord);
begin
  FValue := AValue;
end;

function TJSONFloatNumber.GetAsString: TJSONStringType;
begin
  Str(FValue, Result);
  Result := TrimLeft(Result);
end;

procedure TJSONFloatNumber.SetAsString(const AValue: TJSONStringType);
begin
  FValue := TextToReal(AValue);
end;

function TJSONFloatNumber.GetValue: TJSONVariant;
begin
  Result := FValue;
end;

procedure TJSONFloatNumber.SetValue(const AValue: TJSONVariant);
begin
  FValue := AValue;
end;

constructor TJSONFloatNumber.Create(AValue: TJSONFloat);
begin
  FValue := AValue;
end;

procedure TJSONFloatNumber.Clear;
begin
  FValue := 0;
end;

function TJSONFloatNumber.Clone: TJSONData;
begin
  Result := TJSONFloatNumberClass(ClassType).Create(FValue);
end;

class function TJSONFloatNumber.NumberType: TJSONNumberType;
begin
  Result := ntFloat;
end;

function TJSONIntegerNumber.GetAsInt64: Int64;
begin
  Result := FValue;
end;

procedure TJSONIntegerNumber.SetAsInt64(const AValue: Int64);
begin
  FValue := Integer(AValue);
end;

function TJSONIntegerNumber.GetAsString: TJSONStringType;
begin
  Result := IntToStr(FValue);
end;

procedure TJSONIntegerNumber.SetAsString(const AValue: TJSONStringType);
begin
  FValue := StrToInt(AValue);
end;

function TJSONIntegerNumber.GetValue: TJSONVariant;
begin
  Result := FValue;
end;

procedure TJSONIntegerNumber.SetValue(const AValue: TJSONVariant);
begin
  FValue := AValue;
end;

constructor TJSONIntegerNumber.Create(AValue: Integer);
begin
  FValue := AValue;
end;

procedure TJSONIntegerNumber.Clear;
begin
  FValue := 0;
end;

function TJSONIntegerNumber.Clone: TJSONData;
begin
  Result := TJSONIntegerNumberClass(ClassType).Create(FValue);
end;

class function TJSONIntegerNumber.NumberType: TJSONNumberType;
begin
  Result := ntInteger;
end;

function TJSONInt64Number.GetAsInt64: Int64;
begin
  Result := FValue;
end;

procedure TJSONInt64Number.SetAsInt64(const AValue: Int64);
begin
  FValue := AValue;
end;

function TJSONInt64Number.GetAsString: TJSONStringType;
begin
  Result := IntToStr(FValue);
end;

procedure TJSONInt64Number.SetAsString(const AValue: TJSONStringType);
begin
  FValue := StrToInt64(AValue);
end;

function TJSONInt64Number.GetValue: TJSONVariant;
begin
  Result := FValue;
end;

procedure TJSONInt64Number.SetValue(const AValue: TJSONVariant);
begin
  FValue := AValue;
end;

constructor TJSONInt64Number.Create(AValue: Int64);
begin
  FValue := AValue;
end;

procedure TJSONInt64Number.Clear;
begin
  FValue := 0;
end;

function TJSONInt64Number.Clone: TJSONData;
begin
  Result := TJSONInt64NumberClass(ClassType).Create(FValue);
end;

class function TJSONInt64Number.NumberType: TJSONNumberType;
begin
  Result := ntInt64;
end;

function TJSONQWordNumber.GetAsInt64: Int64;
begin
  Result := Int64(FValue);
end;

procedure TJSONQWordNumber.SetAsInt64(const AValue: Int64);
begin
  FValue := QWord(AValue);
end;

function TJSONQWordNumber.GetAsFloat: TJSONFloat;
begin
  Result := FValue;
end;

function TJSONQWordNumber.GetAsString: TJSONStringType;
begin
  Result := IntToStr(FValue);
end;

procedure TJSONQWordNumber.SetAsString(const AValue: TJSONStringType);
begin
  FValue := StrToQWord(AValue);
end;

function TJSONQWordNumber.GetValue: TJSONVariant;
begin
  Result := FValue;
end;

procedure TJSONQWordNumber.SetValue(const AValue: TJSONVariant);
begin
  FValue := AValue;
end;

constructor TJSONQWordNumber.Create(AValue: QWord);
begin
  FValue := AValue;
end;

procedure TJSONQWordNumber.Clear;
begin
  FValue := 0;
end;

function TJSONQWordNumber.Clone: TJSONData;
begin
  Result := TJSONQWordNumberClass(ClassType).Create(FValue);
end;

class function TJSONQWordNumber.NumberType: TJSONNumberType;
begin
  Result := ntQWord;
end;

function TJSONString.GetAsBoolean: Boolean;
begin
  Result := StrToBool(FValue);
end;

procedure TJSONString.SetAsBoolean(const AValue: Boolean);
begin
  FValue := BoolToStr(AValue);
end;

function TJSONString.GetAsFloat: TJSONFloat;
begin
  Result := TextToReal(FValue);
end;

procedure TJSONString.SetAsFloat(const AValue: TJSONFloat);
begin
  FValue := FloatToStr(AValue);
end;

function TJSONString.GetAsInt64: Int64;
begin
  Result := StrToInt64(FValue);
end;

procedure TJSONString.SetAsInt64(const AValue: Int64);
begin
  FValue := IntToStr(AValue);
end;

function TJSONString.GetAsQWord: QWord;
begin
  Result := StrToQWord(FValue);
end;

procedure TJSONString.SetAsQWord(const AValue: QWord);
begin
  FValue := IntToStr(AValue);
end;

function TJSONString.GetAsString: TJSONStringType;
begin
  Result := FValue;
end;

procedure TJSONString.SetAsString(const AValue: TJSONStringType);
begin
  FValue := AValue;
end;

function TJSONString.GetValue: TJSONVariant;
begin
  Result := FValue;
end;

procedure TJSONString.SetValue(const AValue: TJSONVariant);
begin
  FValue := AValue;
end;

function TJSONString.GetAsJSON: TJSONStringType;
begin
  Result := '"' + StringToJSONString(FValue, StrictEscaping) + '"';
end;

constructor TJSONString.Create(const AValue: TJSONUnicodeStringType);
begin
  FValue := UTF8Encode(AValue);
end;

constructor TJSONString.Create(const AValue: TJSONStringType);
begin
  FValue := AValue;
end;

procedure TJSONString.Clear;
begin
  FValue := '';
end;

function TJSONString.Clone: TJSONData;
begin
  Result := TJSONStringClass(ClassType).Create(FValue);
end;

class function TJSONString.JSONType: TJSONtype;
begin
  Result := jtString;
end;

function TJSONBoolean.GetAsBoolean: Boolean;
begin
  Result := FValue;
end;

procedure TJSONBoolean.SetAsBoolean(const AValue: Boolean);
begin
  FValue := AValue;
end;

function TJSONBoolean.GetAsFloat: TJSONFloat;
begin
  Result := Ord(FValue);
end;

procedure TJSONBoolean.SetAsFloat(const AValue: TJSONFloat);
begin
  FValue := AValue <> 0;
end;

function TJSONBoolean.GetAsInt64: Int64;
begin
  Result := Ord(FValue);
end;

procedure TJSONBoolean.SetAsInt64(const AValue: Int64);
begin
  FValue := AValue <> 0;
end;

function TJSONBoolean.GetAsString: TJSONStringType;
begin
  Result := BoolToStr(FValue, True);
end;

procedure TJSONBoolean.SetAsString(const AValue: TJSONStringType);
begin
  FValue := StrToBool(AValue);
end;

function TJSONBoolean.GetValue: TJSONVariant;
begin
  Result := FValue;
end;

procedure TJSONBoolean.SetValue(const AValue: TJSONVariant);
begin
  FValue := AValue;
end;

function TJSONBoolean.GetAsJSON: TJSONStringType;
begin
  Result := BoolToStr(FValue, 'true', 'false');
end;

constructor TJSONBoolean.Create(AValue: Boolean);
begin
  FValue := AValue;
end;

procedure TJSONBoolean.Clear;
begin
  FValue := False;
end;

function TJSONBoolean.Clone: TJSONData;
begin
  Result := TJSONBooleanClass(ClassType).Create(FValue);
end;

class function TJSONBoolean.JSONType: TJSONtype;
begin
  Result := jtBoolean;
end;

function TJSONNull.GetValue: TJSONVariant;
begin
  Result := Null;
end;

procedure TJSONNull.SetAsString(const AValue: TJSONStringType);
begin
  // fpc's message names the wrong direction here.
  ConvertError(True);
end;

function TJSONNull.GetAsJSON: TJSONStringType;
begin
  Result := 'null';
end;

class function TJSONNull.JSONType: TJSONtype;
begin
  Result := jtNull;
end;

procedure TJSONNull.Clear;
begin
end;

function TJSONNull.Clone: TJSONData;
begin
  Result := TJSONNullClass(ClassType).Create;
end;
