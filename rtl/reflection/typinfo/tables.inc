// Steps through the parts of type descriptions whose length varies.

function TPropInfo.GetPropType: PTypeInfo;
begin
  Result := DerefTypeInfoPtr(PropTypeRef);
end;

function TPropInfo.GetTail: Pointer;
begin
  Result := AfterName(@Name);
end;

function TPropInfo.GetNext: PPropInfo;
begin
  Result := GetTail;
end;

function TPropData.GetProp(Index: Word): PPropInfo;
begin
  if Index >= PropCount then
    Exit(nil);
  Result := NthProp(@PropList, Index);
end;

function TPropData.GetTail: Pointer;
begin
  Result := NthProp(@PropList, PropCount);
end;

function TParameterLocation.GetReference: Boolean;
begin
  Result := LocType and $80 <> 0;
end;

function TParameterLocation.GetRegType: TRegisterType;
begin
  Result := TRegisterType(LocType and $7F);
end;

function TParameterLocation.GetShiftVal: ShortInt;
begin
  if GetReference then
    Result := 0
  else
    Result := ShortInt(Offset);
end;

function TParameterLocations.GetLocation(Index: Byte): PParameterLocation;
begin
  if Index >= Count then
    Exit(nil);
  Result := PParameterLocation(PByte(@Count) + 1) + Index;
end;

function TParameterLocations.GetTail: Pointer;
begin
  Result := PParameterLocation(PByte(@Count) + 1) + Count;
end;

function TVmtFieldEntry.GetTail: Pointer;
begin
  Result := AfterName(@Name);
end;

function TVmtFieldEntry.GetNext: PVmtFieldEntry;
begin
  Result := GetTail;
end;

function TVmtFieldTable.GetField(Index: Word): PVmtFieldEntry;
var
  I: Integer;
begin
  if Index >= Count then
    Exit(nil);
  Result := @Fields[0];
  for I := 1 to Index do
    Result := Result^.Next;
end;

function TVmtMethodTable.GetEntry(Index: LongWord): PVmtMethodEntry;
begin
  Result := PVmtMethodEntry(PByte(@Count) + SizeOf(Count)) + Index;
end;

function TArrayTypeData.GetElType: PTypeInfo;
begin
  Result := DerefTypeInfoPtr(ElTypeRef);
end;

function TArrayTypeData.GetDims(Index: Byte): PTypeInfo;
begin
  Result := DerefTypeInfoPtr(DimsRef[Index]);
end;

function TManagedField.GetTypeRef: PTypeInfo;
begin
  Result := DerefTypeInfoPtr(TypeRefRef);
end;

function TProcedureParam.GetParamType: PTypeInfo;
begin
  Result := DerefTypeInfoPtr(ParamTypeRef);
end;

function TProcedureParam.GetFlags: Byte;
begin
  Result := PByte(@ParamFlags)^;
end;

function TProcedureSignature.GetResultType: PTypeInfo;
begin
  Result := DerefTypeInfoPtr(ResultTypeRef);
end;

function TProcedureSignature.GetParam(ParamIndex: Integer): PProcedureParam;
var
  I: Integer;
begin
  if (ParamIndex < 0) or (ParamIndex >= ParamCount) then
    Exit(nil);
  Result := PProcedureParam(PByte(@ParamCount) + 1);
  for I := 1 to ParamIndex do
    Result := AfterName(@Result^.Name);
end;

function TVmtMethodParam.GetName: ShortString;
begin
  Result := NamePtr^;
end;

function TVmtMethodParam.GetTail: Pointer;
begin
  Result := PByte(@ParamType) + SizeOf(TVmtMethodParam);
end;

function TVmtMethodParam.GetNext: PVmtMethodParam;
begin
  Result := GetTail;
end;

function TIntfMethodEntry.ParamAt(Index: Word): PVmtMethodParam;
begin
  Result := PVmtMethodParam(PByte(@ResultType) + SizeOf(TIntfMethodEntry)) + Index;
end;

function TIntfMethodEntry.GetName: ShortString;
begin
  Result := NamePtr^;
end;

function TIntfMethodEntry.GetParam(Index: Word): PVmtMethodParam;
begin
  if Index >= ParamCount then
    Exit(nil);
  Result := ParamAt(Index);
end;

function TIntfMethodEntry.GetResultLocs: PParameterLocations;
begin
  if ResultType = nil then
    Exit(nil);
  Result := PPointer(ParamAt(ParamCount))^;
end;

function TIntfMethodEntry.GetTail: Pointer;
begin
  Result := PByte(ParamAt(ParamCount)) + Ord(ResultType <> nil) * SizeOf(Pointer);
end;

function TIntfMethodEntry.GetNext: PIntfMethodEntry;
begin
  Result := GetTail;
end;

function TIntfMethodTable.GetMethod(Index: Word): PIntfMethodEntry;
var
  I: Integer;
begin
  if (RTTICount = $FFFF) or (Index >= RTTICount) then
    Exit(nil);
  Result := PIntfMethodEntry(PByte(@RTTICount) + SizeOf(RTTICount));
  for I := 1 to Index do
    Result := Result^.Next;
end;

function TInterfaceData.GetUnitName: ShortString;
begin
  Result := PShortString(PByte(@GUID) + SizeOf(TGUID))^;
end;

function TInterfaceData.GetPropertyTable: PPropData;
begin
  Result := AfterName(PByte(@GUID) + SizeOf(TGUID));
end;

function TInterfaceData.GetMethodTable: PIntfMethodTable;
begin
  Result := GetPropertyTable^.Tail;
end;

function TInterfaceRawData.GetUnitName: ShortString;
begin
  Result := PShortString(PByte(@IID) + SizeOf(TGUID))^;
end;

function TInterfaceRawData.GetIIDStr: ShortString;
begin
  Result := PShortString(AfterName(PByte(@IID) + SizeOf(TGUID)))^;
end;

function TInterfaceRawData.GetPropertyTable: PPropData;
begin
  Result := AfterName(AfterName(PByte(@IID) + SizeOf(TGUID)));
end;

function TInterfaceRawData.GetMethodTable: PIntfMethodTable;
begin
  Result := GetPropertyTable^.Tail;
end;

function TClassData.GetUnitName: ShortString;
begin
  Result := PShortString(PByte(@PropCount) + SizeOf(PropCount))^;
end;

function TClassData.GetPropertyTable: PPropData;
begin
  Result := AfterName(PByte(@PropCount) + SizeOf(PropCount));
end;

function TTypeData.GetBaseType: PTypeInfo;
begin
  Result := DerefTypeInfoPtr(BaseTypeRef);
end;

function TTypeData.GetCompType: PTypeInfo;
begin
  Result := DerefTypeInfoPtr(CompTypeRef);
end;

function TTypeData.GetParentInfo: PTypeInfo;
begin
  Result := DerefTypeInfoPtr(ParentInfoRef);
end;

function TTypeData.GetRecInitData: PRecInitData;
begin
  Result := PRecInitData(GetTypeData(RecInitInfo));
end;

function TTypeData.GetLeadingType: PTypeInfo;
begin
  Result := DerefTypeInfoPtr(RefTypeRef);
end;

function TTypeData.GetExtendedInfo: PTypeInfo;
begin
  Result := DerefTypeInfoPtr(ExtendedInfoRef);
end;

function TTypeData.GetIIDStr: ShortString;
begin
  Result := PShortString(AfterName(@RawIntfUnit))^;
end;

function TTypeData.GetElType: PTypeInfo;
begin
  Result := DerefTypeInfoPtr(elTypeRef);
end;

function TTypeData.GetElType2: PTypeInfo;
begin
  Result := DerefTypeInfoPtr(elType2Ref);
end;
