// The routines of TypInfo that a program can also reach through this unit.

function GetPropValue(Instance: TObject; PropInfo: PPropInfo; PreferStrings: Boolean): Variant;
begin
  Result := TypInfo.GetPropValue(Instance, PropInfo, PreferStrings);
end;

procedure SetPropValue(Instance: TObject; PropInfo: PPropInfo; const Value: Variant);
begin
  TypInfo.SetPropValue(Instance, PropInfo, Value);
end;

function GetVariantProp(Instance: TObject; PropInfo: PPropInfo): Variant;
begin
  Result := TypInfo.GetVariantProp(Instance, PropInfo);
end;

procedure SetVariantProp(Instance: TObject; PropInfo: PPropInfo; const Value: Variant);
begin
  TypInfo.SetVariantProp(Instance, PropInfo, Value);
end;

function GetVariantProp(Instance: TObject; const PropName: string): Variant;
begin
  Result := TypInfo.GetVariantProp(Instance, PropName);
end;

procedure SetVariantProp(Instance: TObject; const PropName: string; const Value: Variant);
begin
  TypInfo.SetVariantProp(Instance, PropName, Value);
end;
