// TValue, a value with its type.

function TValue.GetTypeInfo: PTypeInfo;
begin
  if FData = nil then
    Result := nil
  else
    Result := FInfo;
end;

function TValue.GetTypeData: PTypeData;
begin
  Result := TypInfo.GetTypeData(GetTypeInfo);
end;

function TValue.GetKind: TTypeKind;
begin
  if FData = nil then
    Result := tkUnknown
  else
    Result := FInfo^.Kind;
end;

function TValue.GetDataSize: SizeInt;
begin
  Result := SizeOfType(GetTypeInfo);
end;

function TValue.GetIsEmpty: Boolean;
begin
  Result := (FData = nil) or (Kind in [tkClass, tkClassRef, tkInterfaceRaw]) and (Address = nil);
end;

function TValue.Address: Pointer;
begin
  if FData = nil then
    Result := nil
  else
    Result := PPointer(GetReferenceToRawData)^;
end;

function TValue.Element(Index: SizeInt; out Info: PTypeInfo): PByte;
begin
  if (Index < 0) or (Index >= GetArrayLength) then
    raise ERangeError.Create('Range check error');
  if Kind = tkArray then
    Info := TypeData^.ArrayData.ElType
  else
    Info := TypeData^.ElType2;
  if Kind = tkArray then
    Result := GetReferenceToRawData
  else
    Result := Address;
  Inc(Result, Index * SizeOfType(Info));
end;

class function TValue.Empty: TValue;
begin
  Result.FInfo := nil;
  Result.FData := nil;
end;

class procedure TValue.Make(ABuffer: Pointer; ATypeInfo: PTypeInfo; out Value: TValue);
var
  Holder: TValueData;
begin
  Value := Empty;
  if ATypeInfo = nil then
    Exit;
  Holder := TValueData.Create;
  Holder.Info := ATypeInfo;
  Holder.Data := AllocMem(SizeOfType(ATypeInfo) + 1);
  Value.FInfo := ATypeInfo;
  Value.FData := Holder;
  if ABuffer <> nil then
    CopyValue(Holder.Data, ABuffer, ATypeInfo);
end;

generic class function TValue.From<T>(constref AValue: T): TValue;
begin
  Make(@AValue, System.TypeInfo(T), Result);
end;

class function TValue.FromOrdinal(ATypeInfo: PTypeInfo; AValue: Int64): TValue;
begin
  RequireCast((ATypeInfo <> nil) and (ATypeInfo^.Kind in OrdinalKinds));
  Make(@AValue, ATypeInfo, Result);
end;

function TValue.IsArray: Boolean;
begin
  Result := Kind in [tkArray, tkDynArray];
end;

function TValue.IsClass: Boolean;
begin
  Result := (Kind = tkClassRef) or (Kind in [tkClass, tkUnknown]) and (Address = nil);
end;

function TValue.IsObject: Boolean;
begin
  Result := Kind in [tkClass, tkUnknown];
end;

function TValue.IsOrdinal: Boolean;
begin
  Result := (Kind in OrdinalKinds) or IsEmpty;
end;

function TValue.IsType(ATypeInfo: PTypeInfo): Boolean;
begin
  Result := GetTypeInfo = ATypeInfo;
end;

function TValue.TryAsOrdinal(out AResult: Int64): Boolean;
begin
  Result := IsOrdinal;
  if Result then
    AResult := AsOrdinal;
end;

function TValue.AsOrdinal: Int64;
var
  Unused: Integer;
begin
  RequireCast(IsOrdinal);
  Result := 0;
  if IsEmpty then
    Exit;
  Move(GetReferenceToRawData^, Result, DataSize);
  Unused := 64 - 8 * DataSize;
  if (Unused > 0) and (TypeData^.OrdType in [otSByte, otSWord, otSLong]) then
    Result := SarInt64(Result shl Unused, Unused);
end;

function TValue.AsInt64: Int64;
begin
  if (Kind = tkFloat) and (TypeData^.FloatType = ftComp) then
    Exit(PInt64(GetReferenceToRawData)^);
  RequireCast(Kind in [tkInteger, tkInt64, tkQWord]);
  Result := AsOrdinal;
end;

function TValue.AsUInt64: QWord;
begin
  Result := QWord(AsInt64);
end;

function TValue.AsInteger: Integer;
begin
  Result := Integer(AsInt64);
end;

function TValue.AsBoolean: Boolean;
begin
  RequireCast(Kind = tkBool);
  Result := AsOrdinal <> 0;
end;

function TValue.AsWideChar: WideChar;
begin
  RequireCast(Kind in [tkChar, tkWChar, tkUChar]);
  Result := WideChar(AsOrdinal);
end;

function TValue.AsAnsiChar: AnsiChar;
begin
  Result := AnsiChar(Ord(AsWideChar));
end;

function TValue.AsChar: Char;
begin
  Result := AsAnsiChar;
end;

function TValue.AsExtended: Extended;
begin
  RequireCast(Kind = tkFloat);
  case TypeData^.FloatType of
    ftSingle: Result := PSingle(GetReferenceToRawData)^;
    ftComp: Result := AsInt64;
    ftCurr: Result := AsCurrency;
  else
    Result := PDouble(GetReferenceToRawData)^;
  end;
end;

function TValue.AsCurrency: Currency;
begin
  RequireCast((Kind = tkFloat) and (TypeData^.FloatType = ftCurr));
  Result := PCurrency(GetReferenceToRawData)^;
end;

function TValue.AsAnsiString: AnsiString;
begin
  RequireCast(Kind in StringKinds);
  case Kind of
    tkSString: Result := PShortString(GetReferenceToRawData)^;
    tkWString, tkUString: Result := AnsiString(AsUnicodeString);
  else
    Result := PAnsiString(GetReferenceToRawData)^;
  end;
end;

function TValue.AsString: string;
begin
  Result := AsAnsiString;
end;

function TValue.AsUnicodeString: UnicodeString;
begin
  if Kind in [tkWString, tkUString] then
    Result := PUnicodeString(GetReferenceToRawData)^
  else
    Result := UnicodeString(AsAnsiString);
end;

function TValue.AsObject: TObject;
begin
  RequireCast(IsObject or IsEmpty);
  Result := TObject(Address);
end;

function TValue.AsClass: TClass;
begin
  RequireCast(IsClass);
  Result := TClass(Address);
end;

function TValue.AsInterface: IInterface;
begin
  RequireCast((Kind = tkInterface) or IsEmpty);
  Result := IInterface(Address);
end;

function TValue.ToString: string;
begin
  case Kind of
    tkSString, tkAString, tkLString, tkWString, tkUString: Result := AsString;
    tkInteger, tkInt64: Result := IntToStr(AsInt64);
    tkQWord: Result := IntToStr(AsUInt64);
    tkBool: Result := BoolToStr(AsBoolean, True);
    tkEnumeration: Result := GetEnumName(FInfo, AsOrdinal);
    tkChar: Result := AsChar;
    tkWChar, tkUChar: Result := UTF8Encode(UnicodeString(AsWideChar));
    tkPointer: Result := '(pointer @ ' + HexStr(Address) + ')';
    tkInterface, tkInterfaceRaw: Result := '(interface @ ' + HexStr(Address) + ')';
  else
    Result := '';
  end;
end;

function TValue.GetArrayLength: SizeInt;
begin
  RequireCast(IsArray);
  if Kind = tkArray then
    Result := TypeData^.ArrayData.ElCount
  else
    Result := DynArraySize(Address);
end;

function TValue.GetArrayElement(AIndex: SizeInt): TValue;
var
  Info: PTypeInfo;
  Place: Pointer;
  Found: TValue;
begin
  Place := Element(AIndex, Info);
  Make(Place, Info, Found);
  Result := Found;
end;

procedure TValue.SetArrayElement(AIndex: SizeInt; constref AValue: TValue);
var
  Info: PTypeInfo;
  Place: Pointer;
begin
  Place := Element(AIndex, Info);
  RequireCast((AValue.Kind = Info^.Kind) and (AValue.DataSize = SizeOfType(Info)));
  CopyValue(Place, AValue.GetReferenceToRawData, Info);
end;

function TValue.GetReferenceToRawData: Pointer;
begin
  if FData = nil then
    Result := nil
  else
    Result := FData.GetReferenceToRawData;
end;

procedure TValue.ExtractRawData(ABuffer: Pointer);
begin
  if FData <> nil then
    CopyValue(ABuffer, GetReferenceToRawData, FInfo);
end;

procedure TValue.ExtractRawDataNoCopy(ABuffer: Pointer);
begin
  if FData <> nil then
    Move(GetReferenceToRawData^, ABuffer^, DataSize);
end;

class operator TValue.:=(const AValue: string): TValue;
begin
  Make(@AValue, System.TypeInfo(string), Result);
end;

class operator TValue.:=(const AValue: UnicodeString): TValue;
begin
  Make(@AValue, System.TypeInfo(UnicodeString), Result);
end;

class operator TValue.:=(AValue: LongInt): TValue;
begin
  Make(@AValue, System.TypeInfo(LongInt), Result);
end;

class operator TValue.:=(AValue: Int64): TValue;
begin
  Make(@AValue, System.TypeInfo(Int64), Result);
end;

class operator TValue.:=(AValue: QWord): TValue;
begin
  Make(@AValue, System.TypeInfo(QWord), Result);
end;

class operator TValue.:=(AValue: Single): TValue;
begin
  Make(@AValue, System.TypeInfo(Single), Result);
end;

class operator TValue.:=(AValue: Double): TValue;
begin
  Make(@AValue, System.TypeInfo(Double), Result);
end;

class operator TValue.:=(AValue: Extended): TValue;
begin
  Make(@AValue, System.TypeInfo(Extended), Result);
end;

class operator TValue.:=(AValue: Currency): TValue;
begin
  Make(@AValue, System.TypeInfo(Currency), Result);
end;

class operator TValue.:=(AValue: Boolean): TValue;
begin
  Make(@AValue, System.TypeInfo(Boolean), Result);
end;

class operator TValue.:=(AValue: TObject): TValue;
begin
  Make(@AValue, System.TypeInfo(TObject), Result);
end;

class operator TValue.:=(AValue: TClass): TValue;
begin
  Make(@AValue, System.TypeInfo(TClass), Result);
end;

class operator TValue.:=(const AValue: IInterface): TValue;
begin
  Make(@AValue, System.TypeInfo(IInterface), Result);
end;
