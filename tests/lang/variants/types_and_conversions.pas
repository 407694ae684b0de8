// A variant remembers the type that it was given and converts on the way out.
{$mode objfpc}{$H+}
uses SysUtils, Variants;
var V: Variant; N: Integer; D: Double; S: string; B: Boolean;
begin
  WriteLn(VarType(V), ' ', VarIsEmpty(V), ' ', SizeOf(V));
  N := 7; V := N; S := V; WriteLn(VarType(V), ' ', S);
  D := 2.5; V := D; N := V; WriteLn(VarType(V), ' ', N);
  S := '12'; V := S; N := V; WriteLn(VarType(V), ' ', N + 1);
  V := True; N := V; S := V; WriteLn(VarType(V), ' ', N, ' ', S);
  V := 0; B := V; WriteLn(B);
  V := 'word';
  try N := V; except WriteLn(ExceptObject.ClassName); end;
end.
