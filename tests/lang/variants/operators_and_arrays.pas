// Operators choose by the run-time types, Null spreads, and variant arrays copy on assignment.
{$mode objfpc}{$H+}
uses Variants;
var A, B, List: Variant;
begin
  A := 7; B := 2;
  WriteLn(A + B, ' ', A / B, ' ', A div B, ' ', -A, ' ', A and B, ' ', A > B);
  B := '5'; WriteLn(A + B, ' ', B + B, ' ', VarIsNull(A + Null));
  A := MaxLongInt; A := A + A; WriteLn(A);
  List := VarArrayCreate([1, 3], varVariant);
  List[1] := 'one'; List[3] := 3;
  B := List; B[3] := 4;
  WriteLn(List[1], List[3], B[3], ' ', VarArrayHighBound(List, 1), ' ', VarIsEmpty(List[2]));
end.
