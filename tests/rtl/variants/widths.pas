// The integer type that a result gets, and the property routines that both Variants and TypInfo have.
program widths;
{$mode objfpc}{$H+}{$M+}
uses SysUtils, TypInfo, Variants;

type
  TBox = class
  private
    FValue: Variant;
  published
    property Value: Variant read FValue write FValue;
  end;

procedure Show(const V: Variant);
begin
  Write(VarType(V), ':', V, ' ');
end;

procedure ShowOle(const V: Variant);
var
  Ole: OleVariant;
begin
  Ole := V;
  Show(Ole);
end;

var
  Big, One: Variant;
  Box: TBox;
begin
  Big := 5e9;
  One := 1;
  Show(Big or One); Show(Big div One); Show(Big mod 7); Show(not Big); Show(One shl Variant('40'));
  WriteLn;
  ShowOle(LongWord(5)); ShowOle(LongWord(4000000000)); ShowOle(Int64(5)); ShowOle(High(QWord));
  WriteLn;
  WriteLn(VarArrayOf([1]) = Null);
  try WriteLn(VarArrayOf([1]) = Unassigned); except on E: EVariantError do WriteLn(E.Message); end;
  Box := TBox.Create;
  Variants.SetVariantProp(Box, 'Value', 1);
  Show(GetVariantProp(Box, 'Value'));
  SetPropValue(Box, 'Value', 2);
  Show(GetPropValue(Box, 'Value'));
  SetPropValue(Box, GetPropInfo(Box, 'Value'), 3);
  Show(GetPropValue(Box, GetPropInfo(Box, 'Value'), True));
  Show(GetPropValue(Box, GetPropInfo(Box, 'Value')));
  WriteLn;
  Box.Free;
end.
