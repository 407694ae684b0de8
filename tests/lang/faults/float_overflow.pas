{ %RESULT=205 }
// A real result that is too large is error 205, not infinity.
var D: Double; I: Integer;
begin
  D := 1e100;
  for I := 1 to 4 do
  begin
    D := D * D; WriteLn(I);
  end;
  WriteLn(D);
end.
