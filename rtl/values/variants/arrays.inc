// Arrays in variants, and their exchange with dynamic arrays.

function ArrayOf(const V: Variant): PVarArray;
begin
  if not VarIsArray(V) then
    VarInvalidArgError;
  Result := kp_Direct(TVarData(V)).VArray;
end;

function VarIsArray(const A: Variant): Boolean;
begin
  Result := VarTypeDeRef(A) and varArray <> 0;
end;

function VarIsArray(const A: Variant; ResolveByRef: Boolean): Boolean;
begin
  Result := (VarType(A) and varArray <> 0) or ResolveByRef and VarIsArray(A);
end;

function VarTypeIsValidArrayType(const AVarType: TVarType): Boolean;
begin
  Result := (AVarType < varString) and (kp_ValueSize(AVarType) > 0);
end;

function VarTypeIsValidElementType(const AVarType: TVarType): Boolean;
var
  Custom: TCustomVariantType;
begin
  Result := (AVarType <= varNull) or VarTypeIsValidArrayType(AVarType and not (varArray or varByRef)) or
    FindCustomVariantType(AVarType, Custom);
end;

function VarArrayCreate(const Bounds: PVarArrayBoundArray; Dims: SizeInt; AVarType: TVarType): Variant;
var
  A: PVarArray;
begin
  A := SafeArrayCreate(AVarType, Dims, Bounds^);
  if A = nil then
    VarArrayCreateError;
  PutBits(TVarData(Result), AVarType or varArray, PtrInt(A));
end;

function VarArrayCreate(const Bounds: array of SizeInt; AVarType: TVarType): Variant;
var
  Dimensions: array of TVarArrayBound;
  I: SizeInt;
begin
  if Odd(Length(Bounds)) or (Length(Bounds) = 0) then
    VarArrayCreateError;
  Dimensions := nil;
  SetLength(Dimensions, Length(Bounds) div 2);
  for I := 0 to High(Dimensions) do
  begin
    Dimensions[I].LowBound := Bounds[2 * I];
    Dimensions[I].ElementCount := Bounds[2 * I + 1] - Bounds[2 * I] + 1;
  end;
  Result := VarArrayCreate(PVarArrayBoundArray(Dimensions), Length(Dimensions), AVarType);
end;

function ElementAddress(const A: Variant; Count: SizeInt; Indices: PLongInt): Pointer;
begin
  if not VarIsArray(A) then
    VarInvalidArgError(VarType(A));
  if Count <> ArrayOf(A)^.DimCount then
    VarInvalidArgError;
  Result := nil;
  VarResultCheck(SafeArrayPtrOfIndex(ArrayOf(A), PVarArrayCoorArray(Indices), Result));
end;

// Copies the value of a type at an address into a variant.
procedure LoadValue(var Dest: Variant; VType: TVarType; Address: Pointer);
var
  Reference: TVarData;
begin
  Reference.VType := VType or varByRef;
  Reference.VPointer := Address;
  CopyData(TVarData(Dest), kp_Direct(Reference));
end;

// Converts a variant and stores it in the variable of a type at an address.
procedure StoreValue(const Value: Variant; VType: TVarType; Address: Pointer);
var
  Converted: Variant;
  Fresh: Int64;
begin
  CastData(TVarData(Converted), TVarData(Value), VType);
  if VType = varVariant then
  begin
    PVariant(Address)^ := Converted;
    Exit;
  end;
  // The old value changes places with the new, so that Converted releases it.
  Fresh := TVarData(Converted).VInt64;
  Move(Address^, TVarData(Converted).VInt64, kp_ValueSize(VType));
  Move(Fresh, Address^, kp_ValueSize(VType));
end;

function GetElement(const A: Variant; IndexCount: SizeInt; Indices: PLongInt): Variant; cdecl;
begin
  LoadValue(Result, VarTypeDeRef(A) and varTypeMask, ElementAddress(A, IndexCount, Indices));
end;

procedure PutElement(var A: Variant; const Value: Variant; IndexCount: SizeInt; Indices: PLongInt); cdecl;
begin
  if VarType(Value) = varString then
    PutElement(A, VarAsType(Value, varOleStr), IndexCount, Indices)
  else
    StoreValue(Value, VarTypeDeRef(A) and varTypeMask, ElementAddress(A, IndexCount, Indices));
end;

procedure Redimension(var A: Variant; HighBound: SizeInt);
var
  Bound: TVarArrayBound;
begin
  Bound.LowBound := ArrayOf(A)^.Bounds[0].LowBound;
  Bound.ElementCount := HighBound - Bound.LowBound + 1;
  VarResultCheck(SafeArrayRedim(ArrayOf(A), Bound));
end;

function VarArrayOf(const Values: array of Variant): Variant;
var
  I: LongInt;
begin
  Result := VarArrayCreate([0, High(Values)], varVariant);
  for I := 0 to High(Values) do
    PutElement(Result, Values[I], 1, @I);
end;

function VarArrayAsPSafeArray(const A: Variant): PVarArray;
begin
  Result := ArrayOf(A);
end;

function VarArrayDimCount(const A: Variant): LongInt;
begin
  Result := 0;
  if VarIsArray(A) then
    Result := ArrayOf(A)^.DimCount;
end;

function VarArrayLowBound(const A: Variant; Dim: LongInt): LongInt;
begin
  Result := 0;
  VarResultCheck(SafeArrayGetLBound(ArrayOf(A), Dim, Result));
end;

function VarArrayHighBound(const A: Variant; Dim: LongInt): LongInt;
begin
  Result := 0;
  VarResultCheck(SafeArrayGetUBound(ArrayOf(A), Dim, Result));
end;

function VarArrayLock(const A: Variant): Pointer;
begin
  Result := nil;
  VarResultCheck(SafeArrayAccessData(ArrayOf(A), Result));
end;

procedure VarArrayUnlock(const A: Variant);
begin
  VarResultCheck(SafeArrayUnaccessData(ArrayOf(A)));
end;

function VarArrayRef(const A: Variant): Variant;
var
  Holder: PVarData;
begin
  ArrayOf(A);
  Holder := FindVarData(A);
  if Holder^.VType and varByRef <> 0 then
    PutBits(TVarData(Result), Holder^.VType, Holder^.VInt64)
  else
    PutBits(TVarData(Result), Holder^.VType or varByRef, PtrInt(@Holder^.VArray));
end;

// The variant type that has the layout of a Pascal type. A Boolean is one byte, unlike a varBoolean.
function VarTypeOf(Info: PTypeInfo): TVarType;
const
  Ordinals: array[otSByte..otULong] of TVarType = (varShortInt, varByte, varSmallInt, varWord, varInteger, varLongWord);
  Floats: array[TFloatType] of TVarType = (varSingle, varDouble, varDouble, varInt64, varCurrency);
begin
  Result := varEmpty;
  case Info^.Kind of
    tkInteger, tkEnumeration, tkChar, tkWChar: Result := Ordinals[GetTypeData(Info)^.OrdType];
    tkBool: Result := varBoolean;
    tkInt64: Result := varInt64;
    tkQWord: Result := varQWord;
    tkFloat: Result := Floats[GetTypeData(Info)^.FloatType];
    tkAString: Result := varString;
    tkWString: Result := varOleStr;
    tkUString: Result := varUString;
    tkInterface: Result := varUnknown;
    tkVariant: Result := varVariant;
  else
    VarCastError;
  end;
end;

// Copies between the part of A that the first Depth indices choose and a dynamic array, which is resized to fit.
procedure Exchange(var A: Variant; var Items: Pointer; Info: PTypeInfo; var Indices: array of LongInt; Depth: SizeInt;
  IntoVariant: Boolean);
var
  Element: PTypeInfo;
  Count, Size, I: SizeInt;
  Item: Pointer;
  Value: Variant;
  Flag: Int64;
begin
  Element := GetTypeData(Info)^.ElType2;
  Size := GetTypeData(Info)^.ElSize;
  Count := VarArrayHighBound(A, Depth + 1) - VarArrayLowBound(A, Depth + 1) + 1;
  if not IntoVariant then
    DynArraySetLength(Items, Info, 1, @Count);
  for I := 0 to Min(Count, DynArraySize(Items)) - 1 do
  begin
    Indices[Depth] := VarArrayLowBound(A, Depth + 1) + I;
    Item := Items + I * Size;
    if Element^.Kind = tkDynArray then
      Exchange(A, PPointer(Item)^, Element, Indices, Depth + 1, IntoVariant)
    else if IntoVariant then
    begin
      if Element^.Kind = tkBool then
        PutBoolean(TVarData(Value), PByte(Item)^ <> 0)
      else
        LoadValue(Value, VarTypeOf(Element), Item);
      PutElement(A, Value, Depth + 1, @Indices[0]);
    end
    else
    begin
      Value := GetElement(A, Depth + 1, @Indices[0]);
      if Element^.Kind <> tkBool then
        StoreValue(Value, VarTypeOf(Element), Item)
      else
      begin
        Flag := Ord(AsBoolean(TVarData(Value)));
        Move(Flag, Item^, Size);
      end;
    end;
  end;
end;

procedure DynArrayToVariant(var V: Variant; const DynArray: Pointer; TypeInfo: Pointer);
var
  Bounds: array of SizeInt;
  Indices: array[0..63] of LongInt;
  Element: PTypeInfo;
  Items: Pointer;
begin
  Bounds := nil;
  Element := TypeInfo;
  Items := DynArray;
  while Element^.Kind = tkDynArray do
  begin
    SetLength(Bounds, Length(Bounds) + 2);
    Bounds[High(Bounds)] := DynArraySize(Items) - 1;
    Element := GetTypeData(Element)^.ElType2;
    if (Items <> nil) and (Element^.Kind = tkDynArray) then
      Items := PPointer(Items)^;
  end;
  V := VarArrayCreate(Bounds, IfThen(IsTextType(VarTypeOf(Element)), varOleStr, VarTypeOf(Element)));
  Items := DynArray;
  Exchange(V, Items, TypeInfo, Indices, 0, True);
end;

procedure DynArrayFromVariant(var DynArray: Pointer; const V: Variant; TypeInfo: Pointer);
var
  Indices: array[0..63] of LongInt;
begin
  DynArrayClear(DynArray, TypeInfo);
  if not VarIsEmpty(V) then
    Exchange(PVariant(@V)^, DynArray, TypeInfo, Indices, 0, False);
end;
