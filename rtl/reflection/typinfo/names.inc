// Names of enumeration values and sets, and finding properties by name.

type
  TEnumAlias = record
    EnumType: PTypeInfo;
    Name: string;
    Value: Integer;
  end;

var
  EnumAliases: array of TEnumAlias;

function DerefTypeInfoPtr(Info: PPTypeInfo): PTypeInfo;
begin
  if Info = nil then
    Result := nil
  else
    Result := Info^;
end;

function GetTypeData(TypeInfo: PTypeInfo): PTypeData;
begin
  Result := AfterName(@TypeInfo^.Name);
end;

function AlignTypeData(P: Pointer): Pointer;
begin
  Result := P;
end;

function AlignTParamFlags(P: Pointer): Pointer;
begin
  Result := P;
end;

function AlignPTypeInfo(P: Pointer): Pointer;
begin
  Result := P;
end;

function GetEnumName(TypeInfo: PTypeInfo; Value: Integer): string;
var
  Data: PTypeData;
  Name: PShortString;
  I: Integer;
begin
  if TypeInfo^.Kind = tkBool then
    Exit(BooleanIdents[Value <> 0]);
  Data := GetTypeData(TypeInfo);
  if (TypeInfo^.Kind <> tkEnumeration) or (Value < Data^.MinValue) then
    Exit('');
  Name := @Data^.NameList;
  for I := Data^.MinValue + 1 to Value do
    if Name^ <> '' then
      Name := AfterName(Name);
  Result := Name^;
end;

function GetEnumNameCount(Enum1: PTypeInfo): SizeInt;
var
  Name: PShortString;
begin
  if Enum1^.Kind = tkBool then
    Exit(2);
  if Enum1^.Kind <> tkEnumeration then
    Exit(0);
  // The list ends with the unit's name and an empty string.
  Result := -1;
  Name := @GetTypeData(Enum1)^.NameList;
  while Name^ <> '' do
  begin
    Inc(Result);
    Name := AfterName(Name);
  end;
end;

function GetEnumValue(TypeInfo: PTypeInfo; const Name: string): Integer;
var
  Candidate: PShortString;
  I: Integer;
begin
  if TypeInfo^.Kind = tkBool then
  begin
    for I := 0 to 1 do
      if SameText(Name, BooleanIdents[I = 1]) then
        Exit(I);
  end
  else
  begin
    Candidate := @GetTypeData(TypeInfo)^.NameList;
    for I := 0 to GetEnumNameCount(TypeInfo) - 1 do
    begin
      if SameName(Candidate^, Name) then
        Exit(GetTypeData(TypeInfo)^.MinValue + I);
      Candidate := AfterName(Candidate);
    end;
  end;
  Result := GetEnumeratedAliasValue(TypeInfo, Name);
end;

procedure AddEnumElementAliases(ATypeInfo: PTypeInfo; const ANames: array of string; AStartValue: Integer);
var
  I, Last: Integer;
begin
  if ATypeInfo^.Kind <> tkEnumeration then
    raise EArgumentException.Create('Type information points to non-enumerated type');
  with GetTypeData(ATypeInfo)^ do
    if (Length(ANames) = 0) or (AStartValue < MinValue) or (AStartValue + High(ANames) > MaxValue) then
      raise EArgumentException.Create('Invalid number of enumerated values');
  for I := 0 to High(ANames) do
  begin
    Last := Length(EnumAliases);
    SetLength(EnumAliases, Last + 1);
    EnumAliases[Last].EnumType := ATypeInfo;
    EnumAliases[Last].Name := ANames[I];
    EnumAliases[Last].Value := AStartValue + I;
  end;
end;

procedure RemoveEnumElementAliases(ATypeInfo: PTypeInfo);
var
  I: Integer;
begin
  for I := High(EnumAliases) downto 0 do
    if EnumAliases[I].EnumType = ATypeInfo then
      Delete(EnumAliases, I, 1);
end;

function GetEnumeratedAliasValue(ATypeInfo: PTypeInfo; const AName: string): Integer;
var
  I: Integer;
begin
  for I := 0 to High(EnumAliases) do
    if (EnumAliases[I].EnumType = ATypeInfo) and SameText(EnumAliases[I].Name, AName) then
      Exit(EnumAliases[I].Value);
  Result := -1;
end;

function KnownEnumValue(TypeInfo: PTypeInfo; const Name: string): Integer;
begin
  Result := GetEnumValue(TypeInfo, Name);
  if Result < 0 then
    raise EPropertyError.CreateFmt(SErrUnknownEnumValue, [Name]);
end;

function BitsToString(SetType: PTypeInfo; Bits: PByte; Size: Integer; Brackets: Boolean): string;
var
  Element: PTypeInfo;
  I: Integer;
begin
  Result := '';
  Element := GetTypeData(SetType)^.CompType;
  for I := 0 to Size * 8 - 1 do
    if Odd(Bits[I shr 3] shr (I and 7)) then
    begin
      if Result <> '' then
        Result := Result + ',';
      if Element^.Kind in [tkEnumeration, tkBool] then
        Result := Result + GetEnumName(Element, I)
      else
        Result := Result + IntToStr(I);
    end;
  if Brackets then
    Result := '[' + Result + ']';
end;

procedure StringToBits(SetType: PTypeInfo; const Text: string; Bits: PByte; Size: Integer);
const
  Punctuation = ['[', ']', ',', ' '];
var
  Element: PTypeInfo;
  Start, Stop, Bit: Integer;
  Name: string;
begin
  FillChar(Bits^, Size, 0);
  Element := GetTypeData(SetType)^.CompType;
  Start := 1;
  while Start <= Length(Text) do
  begin
    Stop := Start;
    while (Stop <= Length(Text)) and not (Text[Stop] in Punctuation) do
      Inc(Stop);
    if Stop > Start then
    begin
      Name := Copy(Text, Start, Stop - Start);
      Bit := StrToIntDef(Name, -1);
      if (Bit < 0) or (Element^.Kind = tkEnumeration) then
        Bit := KnownEnumValue(Element, Name);
      if Bit < Size * 8 then
        Bits[Bit shr 3] := Bits[Bit shr 3] or (1 shl (Bit and 7));
    end;
    Start := Stop + 1;
  end;
end;

function SizeUpToInteger(SetType: PTypeInfo): Integer;
begin
  Result := GetTypeData(SetType)^.SetSize;
  if Result > SizeOf(Integer) then
    Result := SizeOf(Integer);
end;

function SetToString(TypeInfo: PTypeInfo; Value: Integer; Brackets: Boolean): string;
begin
  Result := BitsToString(TypeInfo, PByte(@Value), SizeUpToInteger(TypeInfo), Brackets);
end;

function SetToString(PropInfo: PPropInfo; Value: Integer; Brackets: Boolean): string;
begin
  Result := SetToString(PropInfo^.PropType, Value, Brackets);
end;

function SetToString(TypeInfo: PTypeInfo; Value: Pointer; Brackets: Boolean): string;
begin
  Result := BitsToString(TypeInfo, Value, GetTypeData(TypeInfo)^.SetSize, Brackets);
end;

function SetToString(PropInfo: PPropInfo; Value: Pointer; Brackets: Boolean): string;
begin
  Result := SetToString(PropInfo^.PropType, Value, Brackets);
end;

function StringToSet(TypeInfo: PTypeInfo; const Value: string): Integer;
var
  Bits: Integer;
begin
  StringToBits(TypeInfo, Value, PByte(@Bits), SizeOf(Bits));
  Result := Bits;
end;

function StringToSet(PropInfo: PPropInfo; const Value: string): Integer;
begin
  Result := StringToSet(PropInfo^.PropType, Value);
end;

procedure StringToSet(TypeInfo: PTypeInfo; const Value: string; Result: Pointer);
begin
  StringToBits(TypeInfo, Value, Result, GetTypeData(TypeInfo)^.SetSize);
end;

procedure StringToSet(PropInfo: PPropInfo; const Value: string; Result: Pointer);
begin
  StringToSet(PropInfo^.PropType, Value, Result);
end;

type
  // Goes through the published properties of a class, and then through those of its ancestors.
  TPropertyWalk = record
    NextClass: PTypeInfo;
    Pending: PPropInfo;
    PendingCount: Integer;
    // Nil after the last.
    function Next: PPropInfo;
  end;

function PropertyWalk(TypeInfo: PTypeInfo): TPropertyWalk;
begin
  Result := Default(TPropertyWalk);
  Result.NextClass := TypeInfo;
end;

function TPropertyWalk.Next: PPropInfo;
begin
  while PendingCount = 0 do
  begin
    if NextClass = nil then
      Exit(nil);
    with PClassData(GetTypeData(NextClass))^.PropertyTable^ do
    begin
      Pending := PPropInfo(@PropList);
      PendingCount := PropCount;
    end;
    NextClass := GetTypeData(NextClass)^.ParentInfo;
  end;
  Result := Pending;
  Pending := Pending^.Next;
  Dec(PendingCount);
end;

function GetPropInfo(TypeInfo: PTypeInfo; const PropName: string): PPropInfo;
begin
  Result := GetPropInfo(TypeInfo, PropName, []);
end;

function GetPropInfo(TypeInfo: PTypeInfo; const PropName: string; AKinds: TTypeKinds): PPropInfo;
var
  Walk: TPropertyWalk;
begin
  if AKinds = [] then
    AKinds := tkAny;
  Walk := PropertyWalk(TypeInfo);
  repeat
    Result := Walk.Next;
    if Result = nil then
      Exit;
  until SameName(Result^.Name, PropName);
  // A property of another kind still hides those of its name in the ancestors.
  if not (Result^.PropType^.Kind in AKinds) then
    Result := nil;
end;

function GetPropInfo(AClass: TClass; const PropName: string; AKinds: TTypeKinds): PPropInfo;
begin
  Result := GetPropInfo(PTypeInfo(AClass.ClassInfo), PropName, AKinds);
end;

function GetPropInfo(Instance: TObject; const PropName: string; AKinds: TTypeKinds): PPropInfo;
begin
  Result := GetPropInfo(Instance.ClassType, PropName, AKinds);
end;

function FindPropInfo(AClass: TClass; const PropName: string; AKinds: TTypeKinds): PPropInfo;
begin
  Result := GetPropInfo(AClass, PropName, AKinds);
  if Result = nil then
    raise EPropertyError.CreateFmt(SErrPropertyNotFound, [PropName]);
end;

function FindPropInfo(Instance: TObject; const PropName: string; AKinds: TTypeKinds): PPropInfo;
begin
  Result := FindPropInfo(Instance.ClassType, PropName, AKinds);
end;

procedure GetPropInfos(TypeInfo: PTypeInfo; PropList: PPropList);
var
  Walk: TPropertyWalk;
  Prop: PPropInfo;
begin
  FillChar(PropList^, GetTypeData(TypeInfo)^.PropCount * SizeOf(Pointer), 0);
  Walk := PropertyWalk(TypeInfo);
  repeat
    Prop := Walk.Next;
    // A redeclaration in a descendant hides the original.
    if (Prop <> nil) and (PropList^[Prop^.NameIndex] = nil) then
      PropList^[Prop^.NameIndex] := Prop;
  until Prop = nil;
end;

function GetPropList(TypeInfo: PTypeInfo; out PropList: PPropList): SizeInt;
begin
  Result := GetTypeData(TypeInfo)^.PropCount;
  // This leaves nil for a class without properties.
  PropList := ReAllocMemory(nil, Result * SizeOf(PPropInfo));
  GetPropInfos(TypeInfo, PropList);
end;

function GetPropList(AClass: TClass; out PropList: PPropList): Integer;
begin
  Result := GetPropList(PTypeInfo(AClass.ClassInfo), PropList);
end;

function GetPropList(Instance: TObject; out PropList: PPropList): Integer;
begin
  Result := GetPropList(Instance.ClassType, PropList);
end;

function GetPropList(TypeInfo: PTypeInfo; TypeKinds: TTypeKinds; PropList: PPropList;
  Sorted: Boolean): LongInt;
var
  All: PPropList;
  I, Place: Integer;
begin
  Result := 0;
  for I := 0 to GetPropList(TypeInfo, All) - 1 do
    if All^[I]^.PropType^.Kind in TypeKinds then
    begin
      if PropList <> nil then
      begin
        Place := Result;
        while Sorted and (Place > 0) and (PropList^[Place - 1]^.Name > All^[I]^.Name) do
        begin
          PropList^[Place] := PropList^[Place - 1];
          Dec(Place);
        end;
        PropList^[Place] := All^[I];
      end;
      Inc(Result);
    end;
  FreeMem(All);
end;

function IsPublishedProp(Instance: TObject; const PropName: string): Boolean;
begin
  Result := GetPropInfo(Instance, PropName) <> nil;
end;

function IsPublishedProp(AClass: TClass; const PropName: string): Boolean;
begin
  Result := GetPropInfo(AClass, PropName) <> nil;
end;

function IsReadableProp(PropInfo: PPropInfo): Boolean;
begin
  Result := PropInfo^.PropProcs and 3 <> ptConst;
end;

function IsReadableProp(Instance: TObject; const PropName: string): Boolean;
begin
  Result := IsReadableProp(FindPropInfo(Instance, PropName));
end;

function IsReadableProp(AClass: TClass; const PropName: string): Boolean;
begin
  Result := IsReadableProp(FindPropInfo(AClass, PropName));
end;

function IsWriteableProp(PropInfo: PPropInfo): Boolean;
begin
  Result := (PropInfo^.PropProcs shr 2) and 3 <> ptConst;
end;

function IsWriteableProp(Instance: TObject; const PropName: string): Boolean;
begin
  Result := IsWriteableProp(FindPropInfo(Instance, PropName));
end;

function IsWriteableProp(AClass: TClass; const PropName: string): Boolean;
begin
  Result := IsWriteableProp(FindPropInfo(AClass, PropName));
end;

function PropType(AClass: TClass; const PropName: string): TTypeKind;
begin
  Result := FindPropInfo(AClass, PropName)^.PropType^.Kind;
end;

function PropType(Instance: TObject; const PropName: string): TTypeKind;
begin
  Result := FindPropInfo(Instance, PropName)^.PropType^.Kind;
end;

function PropIsType(AClass: TClass; const PropName: string; TypeKind: TTypeKind): Boolean;
begin
  Result := PropType(AClass, PropName) = TypeKind;
end;

function PropIsType(Instance: TObject; const PropName: string; TypeKind: TTypeKind): Boolean;
begin
  Result := PropType(Instance, PropName) = TypeKind;
end;

function GetObjectPropClass(AClass: TClass; const PropName: string): TClass;
begin
  Result := GetTypeData(FindPropInfo(AClass, PropName, [tkClass])^.PropType)^.ClassType;
end;

function GetObjectPropClass(Instance: TObject; const PropName: string): TClass;
begin
  Result := GetObjectPropClass(Instance.ClassType, PropName);
end;
