// Reads and writes published properties.

type
  // Calls accessors through their exact signature, which WebAssembly checks.
  generic TAccess<T> = class
  private type
    PValue = ^T;
    TGetter = function: T of object;
    TIndexedGetter = function(Index: Integer): T of object;
    TSetter = procedure(const Value: T) of object;
    TIndexedSetter = procedure(Index: Integer; const Value: T) of object;
  public
    class function Fetch(Instance: TObject; Prop: PPropInfo; How: Byte; Accessor: Pointer): T; static;
    class function Get(Instance: TObject; Prop: PPropInfo): T; static;
    class procedure Put(Instance: TObject; Prop: PPropInfo; const Value: T); static;
  end;

const
  IndexedProperty = $40;

function BindAccessor(Instance: TObject; How: Byte; Accessor: Pointer): TMethod;
begin
  Result.Data := Instance;
  if How = ptVirtual then
    Result.Code := PPointer(PByte(Instance.ClassType) + PtrUInt(Accessor))^
  else
    Result.Code := Accessor;
end;

procedure RefuseAccess(const Message: string; Prop: PPropInfo);
begin
  raise EPropertyError.CreateFmt(Message, [Prop^.Name]);
end;

class function TAccess.Fetch(Instance: TObject; Prop: PPropInfo; How: Byte; Accessor: Pointer): T;
var
  Method: TMethod;
begin
  if How = ptField then
    Exit(PValue(PByte(Instance) + PtrUInt(Accessor))^);
  Method := BindAccessor(Instance, How, Accessor);
  if Prop^.PropProcs and IndexedProperty <> 0 then
    Result := TIndexedGetter(Method)(Prop^.Index)
  else
    Result := TGetter(Method)();
end;

class function TAccess.Get(Instance: TObject; Prop: PPropInfo): T;
begin
  if not IsReadableProp(Prop) then
    RefuseAccess(SErrCannotReadProperty, Prop);
  Result := Fetch(Instance, Prop, Prop^.PropProcs and 3, Prop^.GetProc);
end;

class procedure TAccess.Put(Instance: TObject; Prop: PPropInfo; const Value: T);
var
  How: Byte;
  Method: TMethod;
begin
  How := (Prop^.PropProcs shr 2) and 3;
  if How = ptConst then
    RefuseAccess(SErrCannotWriteToProperty, Prop);
  Method := BindAccessor(Instance, How, Prop^.SetProc);
  if How = ptField then
    PValue(PByte(Instance) + PtrUInt(Prop^.SetProc))^ := Value
  else if Prop^.PropProcs and IndexedProperty <> 0 then
    TIndexedSetter(Method)(Prop^.Index, Value)
  else
    TSetter(Method)(Value);
end;

type
  TAnyEvent = procedure of object;
  TAnyArray = array of Byte;
  TBooleanAccess = specialize TAccess<Boolean>;
  TShortIntAccess = specialize TAccess<ShortInt>;
  TByteAccess = specialize TAccess<Byte>;
  TSmallIntAccess = specialize TAccess<SmallInt>;
  TWordAccess = specialize TAccess<Word>;
  TLongIntAccess = specialize TAccess<LongInt>;
  TInt64Access = specialize TAccess<Int64>;
  TPointerAccess = specialize TAccess<Pointer>;
  TSingleAccess = specialize TAccess<Single>;
  TDoubleAccess = specialize TAccess<Double>;
  TExtendedAccess = specialize TAccess<Extended>;
  TCompAccess = specialize TAccess<Comp>;
  TCurrencyAccess = specialize TAccess<Currency>;
  TShortStringAccess = specialize TAccess<ShortString>;
  TRawByteStringAccess = specialize TAccess<RawByteString>;
  TUnicodeStringAccess = specialize TAccess<UnicodeString>;
  TInterfaceAccess = specialize TAccess<IInterface>;
  TAnyEventAccess = specialize TAccess<TAnyEvent>;
  TAnyArrayAccess = specialize TAccess<TAnyArray>;

function OrdTypeOf(Info: PTypeInfo): TOrdType;
begin
  if Info^.Kind in [tkInteger, tkChar, tkWChar, tkEnumeration, tkBool, tkSet] then
    Result := GetTypeData(Info)^.OrdType
  else
    Result := otSQWord;
end;

function IsStoredProp(Instance: TObject; PropInfo: PPropInfo): Boolean;
var
  How: Byte;
begin
  How := (PropInfo^.PropProcs shr 4) and 3;
  if How = ptConst then
    Result := PropInfo^.StoredProc <> nil
  else
    Result := TBooleanAccess.Fetch(Instance, PropInfo, How, PropInfo^.StoredProc);
end;

function IsStoredProp(Instance: TObject; const PropName: string): Boolean;
begin
  Result := IsStoredProp(Instance, FindPropInfo(Instance, PropName));
end;

function GetOrdProp(Instance: TObject; const PropName: string): Int64;
begin
  Result := GetOrdProp(Instance, FindPropInfo(Instance, PropName));
end;

function GetOrdProp(Instance: TObject; PropInfo: PPropInfo): Int64;
begin
  case PropInfo^.PropType^.Kind of
    tkClass, tkClassRef, tkPointer, tkInterfaceRaw: Exit(PtrInt(GetRawInterfaceProp(Instance, PropInfo)));
    tkInterface: Exit(PtrInt(Pointer(GetInterfaceProp(Instance, PropInfo))));
    tkDynArray: Exit(PtrInt(GetDynArrayProp(Instance, PropInfo)));
  end;
  case OrdTypeOf(PropInfo^.PropType) of
    otSByte: Result := TShortIntAccess.Get(Instance, PropInfo);
    otUByte: Result := TByteAccess.Get(Instance, PropInfo);
    otSWord: Result := TSmallIntAccess.Get(Instance, PropInfo);
    otUWord: Result := TWordAccess.Get(Instance, PropInfo);
    otSLong, otULong: Result := TLongIntAccess.Get(Instance, PropInfo);
  else
    Result := TInt64Access.Get(Instance, PropInfo);
  end;
end;

procedure SetOrdProp(Instance: TObject; const PropName: string; const Value: Int64);
begin
  SetOrdProp(Instance, FindPropInfo(Instance, PropName), Value);
end;

procedure SetOrdProp(Instance: TObject; PropInfo: PPropInfo; const Value: Int64);
begin
  case PropInfo^.PropType^.Kind of
    tkClass, tkClassRef, tkPointer, tkInterfaceRaw: SetRawInterfaceProp(Instance, PropInfo, Pointer(Value));
    tkInterface: SetInterfaceProp(Instance, PropInfo, IInterface(Pointer(Value)));
    tkDynArray: SetDynArrayProp(Instance, PropInfo, Pointer(Value));
  else
    case OrdTypeOf(PropInfo^.PropType) of
      otSByte: TShortIntAccess.Put(Instance, PropInfo, ShortInt(Value));
      otUByte: TByteAccess.Put(Instance, PropInfo, Byte(Value));
      otSWord: TSmallIntAccess.Put(Instance, PropInfo, SmallInt(Value));
      otUWord: TWordAccess.Put(Instance, PropInfo, Word(Value));
      otSLong, otULong: TLongIntAccess.Put(Instance, PropInfo, LongInt(Value));
    else
      TInt64Access.Put(Instance, PropInfo, Value);
    end;
  end;
end;

function GetInt64Prop(Instance: TObject; const PropName: string): Int64;
begin
  Result := GetInt64Prop(Instance, FindPropInfo(Instance, PropName));
end;

function GetInt64Prop(Instance: TObject; PropInfo: PPropInfo): Int64;
begin
  Result := GetOrdProp(Instance, PropInfo);
end;

procedure SetInt64Prop(Instance: TObject; const PropName: string; const Value: Int64);
begin
  SetInt64Prop(Instance, FindPropInfo(Instance, PropName), Value);
end;

procedure SetInt64Prop(Instance: TObject; PropInfo: PPropInfo; const Value: Int64);
begin
  SetOrdProp(Instance, PropInfo, Value);
end;

function GetEnumProp(Instance: TObject; const PropName: string): string;
begin
  Result := GetEnumProp(Instance, FindPropInfo(Instance, PropName));
end;

function GetEnumProp(Instance: TObject; PropInfo: PPropInfo): string;
begin
  Result := GetEnumName(PropInfo^.PropType, GetOrdProp(Instance, PropInfo));
end;

procedure SetEnumProp(Instance: TObject; const PropName: string; const Value: string);
begin
  SetEnumProp(Instance, FindPropInfo(Instance, PropName), Value);
end;

procedure SetEnumProp(Instance: TObject; PropInfo: PPropInfo; const Value: string);
begin
  SetOrdProp(Instance, PropInfo, KnownEnumValue(PropInfo^.PropType, Value));
end;

function GetSetProp(Instance: TObject; PropInfo: PPropInfo; Brackets: Boolean): string;
begin
  Result := SetToString(PropInfo, Integer(GetOrdProp(Instance, PropInfo)), Brackets);
end;

function GetSetProp(Instance: TObject; const PropName: string; Brackets: Boolean): string;
begin
  Result := GetSetProp(Instance, FindPropInfo(Instance, PropName), Brackets);
end;

procedure SetSetProp(Instance: TObject; const PropName: string; const Value: string);
begin
  SetSetProp(Instance, FindPropInfo(Instance, PropName), Value);
end;

procedure SetSetProp(Instance: TObject; PropInfo: PPropInfo; const Value: string);
begin
  SetOrdProp(Instance, PropInfo, StringToSet(PropInfo, Value));
end;

function GetRawByteStrProp(Instance: TObject; const PropName: string): RawByteString;
begin
  Result := GetRawByteStrProp(Instance, FindPropInfo(Instance, PropName));
end;

function GetRawByteStrProp(Instance: TObject; PropInfo: PPropInfo): RawByteString;
begin
  case PropInfo^.PropType^.Kind of
    tkSString: Result := TShortStringAccess.Get(Instance, PropInfo);
    tkAString: Result := TRawByteStringAccess.Get(Instance, PropInfo);
    tkWString, tkUString: Result := AnsiString(TUnicodeStringAccess.Get(Instance, PropInfo));
  else
    Result := '';
  end;
end;

procedure PutShortString(Instance: TObject; PropInfo: PPropInfo; const Value: RawByteString);
var
  Short: ShortString;
begin
  Short := Copy(Value, 1, GetTypeData(PropInfo^.PropType)^.MaxLength);
  // The field may be smaller than a ShortString.
  if (PropInfo^.PropProcs shr 2) and 3 = ptField then
    Move(Short, PByte(Instance)[PtrUInt(PropInfo^.SetProc)], Length(Short) + 1)
  else
    TShortStringAccess.Put(Instance, PropInfo, Short);
end;

procedure SetRawByteStrProp(Instance: TObject; const PropName: string; const Value: RawByteString);
begin
  SetRawByteStrProp(Instance, FindPropInfo(Instance, PropName), Value);
end;

procedure SetRawByteStrProp(Instance: TObject; PropInfo: PPropInfo; const Value: RawByteString);
begin
  case PropInfo^.PropType^.Kind of
    tkSString: PutShortString(Instance, PropInfo, Value);
    tkAString: TRawByteStringAccess.Put(Instance, PropInfo, Value);
    tkWString, tkUString: TUnicodeStringAccess.Put(Instance, PropInfo, UnicodeString(Value));
  end;
end;

function GetStrProp(Instance: TObject; const PropName: string): string;
begin
  Result := GetStrProp(Instance, FindPropInfo(Instance, PropName));
end;

function GetStrProp(Instance: TObject; PropInfo: PPropInfo): string;
begin
  Result := GetRawByteStrProp(Instance, PropInfo);
end;

procedure SetStrProp(Instance: TObject; const PropName: string; const Value: string);
begin
  SetStrProp(Instance, FindPropInfo(Instance, PropName), Value);
end;

procedure SetStrProp(Instance: TObject; PropInfo: PPropInfo; const Value: string);
begin
  SetRawByteStrProp(Instance, PropInfo, Value);
end;

function GetUnicodeStrProp(Instance: TObject; const PropName: string): UnicodeString;
begin
  Result := GetUnicodeStrProp(Instance, FindPropInfo(Instance, PropName));
end;

function GetUnicodeStrProp(Instance: TObject; PropInfo: PPropInfo): UnicodeString;
begin
  if PropInfo^.PropType^.Kind in [tkWString, tkUString] then
    Result := TUnicodeStringAccess.Get(Instance, PropInfo)
  else
    Result := UnicodeString(GetStrProp(Instance, PropInfo));
end;

procedure SetUnicodeStrProp(Instance: TObject; const PropName: string; const Value: UnicodeString);
begin
  SetUnicodeStrProp(Instance, FindPropInfo(Instance, PropName), Value);
end;

procedure SetUnicodeStrProp(Instance: TObject; PropInfo: PPropInfo; const Value: UnicodeString);
begin
  if PropInfo^.PropType^.Kind in [tkWString, tkUString] then
    TUnicodeStringAccess.Put(Instance, PropInfo, Value)
  else
    SetStrProp(Instance, PropInfo, AnsiString(Value));
end;

function GetWideStrProp(Instance: TObject; const PropName: string): WideString;
begin
  Result := GetWideStrProp(Instance, FindPropInfo(Instance, PropName));
end;

function GetWideStrProp(Instance: TObject; PropInfo: PPropInfo): WideString;
begin
  Result := GetUnicodeStrProp(Instance, PropInfo);
end;

procedure SetWideStrProp(Instance: TObject; const PropName: string; const Value: WideString);
begin
  SetWideStrProp(Instance, FindPropInfo(Instance, PropName), Value);
end;

procedure SetWideStrProp(Instance: TObject; PropInfo: PPropInfo; const Value: WideString);
begin
  SetUnicodeStrProp(Instance, PropInfo, Value);
end;

function GetFloatProp(Instance: TObject; const PropName: string): Extended;
begin
  Result := GetFloatProp(Instance, FindPropInfo(Instance, PropName));
end;

function GetFloatProp(Instance: TObject; PropInfo: PPropInfo): Extended;
begin
  case GetTypeData(PropInfo^.PropType)^.FloatType of
    ftSingle: Result := TSingleAccess.Get(Instance, PropInfo);
    ftDouble: Result := TDoubleAccess.Get(Instance, PropInfo);
    ftExtended: Result := TExtendedAccess.Get(Instance, PropInfo);
    ftComp: Result := TCompAccess.Get(Instance, PropInfo);
  else
    Result := TCurrencyAccess.Get(Instance, PropInfo);
  end;
end;

procedure SetFloatProp(Instance: TObject; const PropName: string; const Value: Extended);
begin
  SetFloatProp(Instance, FindPropInfo(Instance, PropName), Value);
end;

procedure SetFloatProp(Instance: TObject; PropInfo: PPropInfo; const Value: Extended);
begin
  case GetTypeData(PropInfo^.PropType)^.FloatType of
    ftSingle: TSingleAccess.Put(Instance, PropInfo, Value);
    ftDouble: TDoubleAccess.Put(Instance, PropInfo, Value);
    ftExtended: TExtendedAccess.Put(Instance, PropInfo, Value);
    ftComp: TCompAccess.Put(Instance, PropInfo, Round(Value));
  else
    TCurrencyAccess.Put(Instance, PropInfo, Value);
  end;
end;

function GetObjectProp(Instance: TObject; PropInfo: PPropInfo; MinClass: TClass): TObject;
begin
  Result := TObject(TPointerAccess.Get(Instance, PropInfo));
  if (Result <> nil) and (MinClass <> nil) and not Result.InheritsFrom(MinClass) then
    Result := nil;
end;

function GetObjectProp(Instance: TObject; const PropName: string; MinClass: TClass): TObject;
begin
  Result := GetObjectProp(Instance, FindPropInfo(Instance, PropName), MinClass);
end;

procedure SetObjectProp(Instance: TObject; const PropName: string; const Value: TObject);
begin
  SetObjectProp(Instance, FindPropInfo(Instance, PropName), Value);
end;

procedure SetObjectProp(Instance: TObject; PropInfo: PPropInfo; const Value: TObject);
begin
  TPointerAccess.Put(Instance, PropInfo, Pointer(Value));
end;

function GetMethodProp(Instance: TObject; const PropName: string): TMethod;
begin
  Result := GetMethodProp(Instance, FindPropInfo(Instance, PropName));
end;

function GetMethodProp(Instance: TObject; PropInfo: PPropInfo): TMethod;
var
  Event: TAnyEvent;
begin
  Event := TAnyEventAccess.Get(Instance, PropInfo);
  Result := TMethod(Event);
end;

procedure SetMethodProp(Instance: TObject; const PropName: string; const Value: TMethod);
begin
  SetMethodProp(Instance, FindPropInfo(Instance, PropName), Value);
end;

procedure SetMethodProp(Instance: TObject; PropInfo: PPropInfo; const Value: TMethod);
begin
  TAnyEventAccess.Put(Instance, PropInfo, TAnyEvent(Value));
end;

function GetInterfaceProp(Instance: TObject; const PropName: string): IInterface;
begin
  Result := GetInterfaceProp(Instance, FindPropInfo(Instance, PropName));
end;

function GetInterfaceProp(Instance: TObject; PropInfo: PPropInfo): IInterface;
begin
  Result := TInterfaceAccess.Get(Instance, PropInfo);
end;

procedure SetInterfaceProp(Instance: TObject; const PropName: string; const Value: IInterface);
begin
  SetInterfaceProp(Instance, FindPropInfo(Instance, PropName), Value);
end;

procedure SetInterfaceProp(Instance: TObject; PropInfo: PPropInfo; const Value: IInterface);
begin
  if PropInfo^.PropType^.Kind <> tkInterface then
    raise EPropertyError.Create('Cannot set RAW interface from IUnknown interface');
  TInterfaceAccess.Put(Instance, PropInfo, Value);
end;

function GetRawInterfaceProp(Instance: TObject; const PropName: string): Pointer;
begin
  Result := GetRawInterfaceProp(Instance, FindPropInfo(Instance, PropName));
end;

function GetRawInterfaceProp(Instance: TObject; PropInfo: PPropInfo): Pointer;
begin
  Result := TPointerAccess.Get(Instance, PropInfo);
end;

procedure SetRawInterfaceProp(Instance: TObject; const PropName: string; const Value: Pointer);
begin
  SetRawInterfaceProp(Instance, FindPropInfo(Instance, PropName), Value);
end;

procedure SetRawInterfaceProp(Instance: TObject; PropInfo: PPropInfo; const Value: Pointer);
begin
  TPointerAccess.Put(Instance, PropInfo, Value);
end;

function GetDynArrayProp(Instance: TObject; const PropName: string): Pointer;
begin
  Result := GetDynArrayProp(Instance, FindPropInfo(Instance, PropName));
end;

function GetDynArrayProp(Instance: TObject; PropInfo: PPropInfo): Pointer;
var
  Items: TAnyArray;
begin
  Items := TAnyArrayAccess.Get(Instance, PropInfo);
  Result := Pointer(Items);
end;

procedure SetDynArrayProp(Instance: TObject; const PropName: string; const Value: Pointer);
begin
  SetDynArrayProp(Instance, FindPropInfo(Instance, PropName), Value);
end;

procedure SetDynArrayProp(Instance: TObject; PropInfo: PPropInfo; const Value: Pointer);
begin
  if (PropInfo^.PropProcs shr 2) and 3 = ptField then
    CopyArray(PByte(Instance) + PtrUInt(PropInfo^.SetProc), @Value, PropInfo^.PropType, 1)
  else
    TAnyArrayAccess.Put(Instance, PropInfo, TAnyArray(Value));
end;
