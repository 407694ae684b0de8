// The routines of TypInfo that a program can also reach through this unit.

// The value of a published property.
function GetPropValue(Instance: TObject; PropInfo: PPropInfo; PreferStrings: Boolean): Variant; overload;
// Sets a published property.
procedure SetPropValue(Instance: TObject; PropInfo: PPropInfo; const Value: Variant); overload;
// The value of a published variant property.
function GetVariantProp(Instance: TObject; PropInfo: PPropInfo): Variant; overload;
// Sets a published variant property.
procedure SetVariantProp(Instance: TObject; PropInfo: PPropInfo; const Value: Variant); overload;
// The value of a published variant property.
function GetVariantProp(Instance: TObject; const PropName: string): Variant; overload;
// Sets a published variant property.
procedure SetVariantProp(Instance: TObject; const PropName: string; const Value: Variant); overload;
