uses UComplex;
var
  Z: Complex;
  I: Integer;
begin
  for I := -1 to 2 do
  begin
    Z := CInit(0.7 * I, 1.3 - I);
    WriteLn(CStr(CSin(Z), 0, 12), ' ', CStr(CCos(Z), 0, 12), ' ', CStr(CSh(Z), 0, 12), ' ', CStr(CCh(Z), 0, 12));
  end;
end.
