// Types and published properties as objects.

function TRttiMember.Visibility: TMemberVisibility;
begin
  Result := mvPublished;
end;

function TRttiProperty.Info: PPropInfo;
begin
  Result := FHandle;
end;

procedure TRttiProperty.Refuse;
begin
  raise ERtti.CreateFmt('The type of property %s is not supported', [FName]);
end;

function TRttiProperty.GetNumber(Instance: TObject): TValue;
var
  Bits: Int64;
  Real: Double;
begin
  TValue.Make(nil, Info^.PropType, Result);
  if Result.Kind <> tkFloat then
  begin
    Bits := GetOrdProp(Instance, Info);
    Move(Bits, Result.GetReferenceToRawData^, Result.DataSize);
    Exit;
  end;
  Real := GetFloatProp(Instance, Info);
  case Result.TypeData^.FloatType of
    ftSingle: PSingle(Result.GetReferenceToRawData)^ := Real;
    ftComp: PInt64(Result.GetReferenceToRawData)^ := Round(Real);
    ftCurr: PCurrency(Result.GetReferenceToRawData)^ := Real;
  else
    PDouble(Result.GetReferenceToRawData)^ := Real;
  end;
end;

constructor TRttiProperty.Create(AParent: TRttiType; APropInfo: PPropInfo);
begin
  FParent := AParent;
  FHandle := APropInfo;
  FName := APropInfo^.Name;
end;

function TRttiProperty.PropertyType: TRttiType;
begin
  Result := TypeFor(Info^.PropType);
end;

function TRttiProperty.IsReadable: Boolean;
begin
  Result := Info^.GetProc <> nil;
end;

function TRttiProperty.IsWritable: Boolean;
begin
  Result := Info^.SetProc <> nil;
end;

function TRttiProperty.GetValue(Instance: Pointer): TValue;
var
  Owner: TObject;
  Place: Pointer;
begin
  Owner := TObject(Instance);
  if Info^.PropType^.Kind in OrdinalKinds + [tkFloat, tkSet] then
    Exit(GetNumber(Owner));
  TValue.Make(nil, Info^.PropType, Result);
  Place := Result.GetReferenceToRawData;
  case Result.Kind of
    tkSString: PShortString(Place)^ := Copy(GetStrProp(Owner, Info), 1, Result.DataSize - 1);
    tkAString, tkLString: PAnsiString(Place)^ := GetStrProp(Owner, Info);
    tkWString, tkUString: PUnicodeString(Place)^ := GetUnicodeStrProp(Owner, Info);
    tkClass: TObject(Place^) := GetObjectProp(Owner, Info);
    tkInterface: IInterface(Place^) := GetInterfaceProp(Owner, Info);
    tkMethod: TMethod(Place^) := GetMethodProp(Owner, Info);
    tkDynArray:
      begin
        Place := GetDynArrayProp(Owner, Info);
        TValue.Make(@Place, Info^.PropType, Result);
      end;
  else
    Refuse;
  end;
end;

procedure TRttiProperty.SetValue(Instance: Pointer; const AValue: TValue);
var
  Owner: TObject;
  Bits: Int64;
begin
  Owner := TObject(Instance);
  if Info^.PropType^.Kind in [tkSet, tkDynArray, tkMethod] then
    RequireCast(AValue.Kind = Info^.PropType^.Kind);
  case Info^.PropType^.Kind of
    tkInteger, tkChar, tkWChar, tkUChar, tkEnumeration, tkBool, tkInt64, tkQWord: SetOrdProp(Owner, Info,
      AValue.AsOrdinal);
    tkSet:
      begin
        Bits := 0;
        RequireCast(AValue.DataSize <= SizeOf(Bits));
        AValue.ExtractRawDataNoCopy(@Bits);
        SetOrdProp(Owner, Info, Bits);
      end;
    tkFloat: SetFloatProp(Owner, Info, AValue.AsExtended);
    tkSString, tkAString, tkLString: SetStrProp(Owner, Info, AValue.AsString);
    tkWString, tkUString: SetUnicodeStrProp(Owner, Info, AValue.AsUnicodeString);
    tkClass: SetObjectProp(Owner, Info, AValue.AsObject);
    tkInterface: SetInterfaceProp(Owner, Info, AValue.AsInterface);
    tkMethod: SetMethodProp(Owner, Info, TMethod(AValue.GetReferenceToRawData^));
    tkDynArray: SetDynArrayProp(Owner, Info, AValue.Address);
  else
    Refuse;
  end;
end;

constructor TRttiType.Create(ATypeInfo: PTypeInfo);
begin
  FHandle := ATypeInfo;
  FName := ATypeInfo^.Name;
  FTypeData := GetTypeData(ATypeInfo);
end;

function TRttiType.GetProperties: specialize TArray<TRttiProperty>;
begin
  Result := nil;
end;

function TRttiType.GetProperty(const AName: string): TRttiProperty;
begin
  for Result in GetProperties do
    if SameText(Result.Name, AName) then
      Exit;
  Result := nil;
end;

function TRttiType.TypeKind: TTypeKind;
begin
  Result := PTypeInfo(FHandle)^.Kind;
end;

function TRttiType.TypeSize: Integer;
begin
  if IsInstance then
    Result := AsInstance.MetaClassType.InstanceSize
  else
    Result := SizeOfType(FHandle);
end;

function TRttiType.IsInstance: Boolean;
begin
  Result := TypeKind = tkClass;
end;

function TRttiType.IsManaged: Boolean;
begin
  Result := Rtti.IsManaged(FHandle);
end;

function TRttiType.IsOrdinal: Boolean;
begin
  Result := TypeKind in OrdinalKinds;
end;

function TRttiType.IsRecord: Boolean;
begin
  Result := TypeKind = tkRecord;
end;

function TRttiType.IsSet: Boolean;
begin
  Result := TypeKind = tkSet;
end;

function TRttiType.BaseType: TRttiType;
begin
  if IsInstance then
    Result := TypeFor(FTypeData^.ParentInfo)
  else if Self is TRttiInterfaceType then
    Result := TypeFor(FTypeData^.IntfParent)
  else
    Result := nil;
end;

function TRttiType.AsInstance: TRttiInstanceType;
begin
  Result := Self as TRttiInstanceType;
end;

function TRttiOrdinalType.OrdType: TOrdType;
begin
  Result := FTypeData^.OrdType;
end;

function TRttiOrdinalType.MinValue: LongInt;
begin
  Result := FTypeData^.MinValue;
end;

function TRttiOrdinalType.MaxValue: LongInt;
begin
  Result := FTypeData^.MaxValue;
end;

function TRttiInt64Type.MinValue: Int64;
begin
  Result := FTypeData^.MinInt64Value;
end;

function TRttiInt64Type.MaxValue: Int64;
begin
  Result := FTypeData^.MaxInt64Value;
end;

function TRttiInt64Type.Unsigned: Boolean;
begin
  Result := TypeKind = tkQWord;
end;

function TRttiFloatType.FloatType: TFloatType;
begin
  Result := FTypeData^.FloatType;
end;

function TRttiStringType.StringKind: TRttiStringKind;
begin
  case TypeKind of
    tkSString: Result := skShortString;
    tkWString: Result := skWideString;
    tkUString: Result := skUnicodeString;
  else
    Result := skAnsiString;
  end;
end;

function TRttiPointerType.ReferredType: TRttiType;
begin
  Result := TypeFor(FTypeData^.RefType);
end;

destructor TRttiInstanceType.Destroy;
var
  Item: TRttiProperty;
begin
  for Item in FProperties do
    Item.Free;
  inherited Destroy;
end;

function TRttiInstanceType.GetProperties: specialize TArray<TRttiProperty>;
var
  List: PPropList;
  I: Integer;
begin
  if (FProperties = nil) and (FTypeData^.PropCount > 0) then
  begin
    SetLength(FProperties, GetPropList(PTypeInfo(FHandle), List));
    for I := 0 to High(FProperties) do
      FProperties[I] := TRttiProperty.Create(Self, List^[I]);
    FreeMem(List);
  end;
  Result := Copy(FProperties);
end;

function TRttiInstanceType.MetaClassType: TClass;
begin
  Result := FTypeData^.ClassType;
end;

function TRttiInstanceType.DeclaringUnitName: string;
begin
  Result := FTypeData^.UnitName;
end;

function TRttiInterfaceType.IntfType: TInterfaceType;
begin
  if TypeKind = tkInterface then Result := itRefCounted else Result := itRaw;
end;

function TRttiInterfaceType.GUID: TGuid;
begin
  Result := FTypeData^.GUID;
end;

function TRttiInterfaceType.GUIDStr: string;
begin
  if IntfType = itRaw then Result := FTypeData^.IIDStr else Result := GUIDToString(GUID);
end;

function TRttiInterfaceType.IntfFlags: TIntfFlags;
begin
  Result := FTypeData^.IntfFlags;
end;

function TRttiInterfaceType.BaseType: TRttiInterfaceType;
begin
  Result := TRttiInterfaceType(inherited BaseType);
end;

function TRttiInterfaceType.DeclaringUnitName: string;
begin
  Result := FTypeData^.IntfUnit;
end;

class function TRttiContext.Create: TRttiContext;
begin
  Result := Default(TRttiContext);
end;

procedure TRttiContext.Free;
begin
end;

function TRttiContext.GetType(ATypeInfo: PTypeInfo): TRttiType;
begin
  Result := TypeFor(ATypeInfo);
end;

function TRttiContext.GetType(AClass: TClass): TRttiType;
begin
  if AClass = nil then
    Result := nil
  else
    Result := TypeFor(AClass.ClassInfo);
end;
