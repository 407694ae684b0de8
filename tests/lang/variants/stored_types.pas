uses Variants;
var
  V: Variant;
  Day: TDateTime = 2;
begin
  V := Day + 1;
  Write(VarType(V), ' ');
  V := tkChar;
  WriteLn(VarType(V));
end.
