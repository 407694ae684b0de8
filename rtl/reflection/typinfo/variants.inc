// Reads and writes published properties as variants.

type
  TVariantAccess = specialize TAccess<Variant>;

function GetVariantProp(Instance: TObject; const PropName: string): Variant;
begin
  Result := GetVariantProp(Instance, FindPropInfo(Instance, PropName));
end;

function GetVariantProp(Instance: TObject; PropInfo: PPropInfo): Variant;
begin
  if Assigned(OnGetVariantProp) then
    Result := OnGetVariantProp(Instance, PropInfo)
  else
    Result := TVariantAccess.Get(Instance, PropInfo);
end;

procedure SetVariantProp(Instance: TObject; const PropName: string; const Value: Variant);
begin
  SetVariantProp(Instance, FindPropInfo(Instance, PropName), Value);
end;

procedure SetVariantProp(Instance: TObject; PropInfo: PPropInfo; const Value: Variant);
begin
  if Assigned(OnSetVariantProp) then
    OnSetVariantProp(Instance, PropInfo, Value)
  else
    TVariantAccess.Put(Instance, PropInfo, Value);
end;

function OrdPropValue(Instance: TObject; PropInfo: PPropInfo; PreferStrings: Boolean): Variant;
begin
  if PreferStrings and (PropInfo^.PropType^.Kind = tkEnumeration) then
    Result := GetEnumProp(Instance, PropInfo)
  else if PreferStrings and (PropInfo^.PropType^.Kind = tkSet) then
    Result := GetSetProp(Instance, PropInfo, False)
  else
    Result := GetOrdProp(Instance, PropInfo);
end;

function GetPropValue(Instance: TObject; PropInfo: PPropInfo; PreferStrings: Boolean): Variant;
begin
  if Assigned(OnGetPropValue) then
    Exit(OnGetPropValue(Instance, PropInfo, PreferStrings));
  case PropInfo^.PropType^.Kind of
    tkInteger, tkChar, tkWChar, tkBool, tkInt64, tkClass, tkEnumeration,
      tkSet: Result := OrdPropValue(Instance, PropInfo, PreferStrings);
    tkQWord: Result := QWord(GetOrdProp(Instance, PropInfo));
    tkFloat: Result := Double(GetFloatProp(Instance, PropInfo));
    tkSString, tkAString: Result := GetStrProp(Instance, PropInfo);
    tkWString, tkUString: Result := GetWideStrProp(Instance, PropInfo);
    tkVariant: Result := GetVariantProp(Instance, PropInfo);
    tkMethod: Result := AnsiString(PropInfo^.PropType^.Name);
  else
    raise EPropertyConvertError.CreateFmt('Invalid Property Type: %s', [PropInfo^.PropType^.Name]);
  end;
end;

function GetPropValue(Instance: TObject; const PropName: string; PreferStrings: Boolean): Variant;
begin
  Result := GetPropValue(Instance, FindPropInfo(Instance, PropName), PreferStrings);
end;

procedure SetOrdPropInRange(Instance: TObject; PropInfo: PPropInfo; Value: Int64);
var
  Data: PTypeData;
  Fits: Boolean;
begin
  Data := GetTypeData(PropInfo^.PropType);
  if PropInfo^.PropType^.Kind = tkInt64 then
    Fits := (Value >= Data^.MinInt64Value) and (Value <= Data^.MaxInt64Value)
  else if Data^.OrdType = otULong then
    Fits := (Value >= LongWord(Data^.MinValue)) and (Value <= LongWord(Data^.MaxValue))
  else
    Fits := (Value >= Data^.MinValue) and (Value <= Data^.MaxValue);
  if not Fits then
    raise ERangeError.Create('Range error');
  SetOrdProp(Instance, PropInfo, Value);
end;

procedure SetPropValue(Instance: TObject; PropInfo: PPropInfo; const Value: Variant);
var
  IsText: Boolean;
begin
  if Assigned(OnSetPropValue) then
  begin
    OnSetPropValue(Instance, PropInfo, Value);
    Exit;
  end;
  IsText := (TVarData(Value).VType = varString) or (TVarData(Value).VType = varOleStr) or
    (TVarData(Value).VType = varUString);
  case PropInfo^.PropType^.Kind of
    tkInteger, tkInt64: SetOrdPropInRange(Instance, PropInfo, Int64(Value));
    tkQWord: SetOrdProp(Instance, PropInfo, Int64(QWord(Value)));
    tkChar, tkWChar:
      if IsText then
        SetOrdPropInRange(Instance, PropInfo, Ord(PWideChar(UnicodeString(Value))^))
      else
        SetOrdPropInRange(Instance, PropInfo, Int64(Value));
    tkBool:
      if IsText or (TVarData(Value).VType = varBoolean) then
        SetOrdProp(Instance, PropInfo, Ord(Boolean(Value)))
      else
        SetOrdPropInRange(Instance, PropInfo, Int64(Value));
    tkEnumeration:
      if IsText then
        SetEnumProp(Instance, PropInfo, AnsiString(Value))
      else
        SetOrdPropInRange(Instance, PropInfo, Int64(Value));
    tkSet:
      if IsText then
        SetSetProp(Instance, PropInfo, AnsiString(Value))
      else
        SetOrdProp(Instance, PropInfo, Int64(Value));
    tkFloat: SetFloatProp(Instance, PropInfo, Double(Value));
    tkSString, tkAString: SetStrProp(Instance, PropInfo, AnsiString(Value));
    tkWString, tkUString: SetUnicodeStrProp(Instance, PropInfo, UnicodeString(Value));
    tkVariant: SetVariantProp(Instance, PropInfo, Value);
  else
    raise EPropertyConvertError.CreateFmt('SetPropValue: Invalid Property Type %s',
      [PropInfo^.PropType^.Name]);
  end;
end;

procedure SetPropValue(Instance: TObject; const PropName: string; const Value: Variant);
begin
  SetPropValue(Instance, FindPropInfo(Instance, PropName), Value);
end;
