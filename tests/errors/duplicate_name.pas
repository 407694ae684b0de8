{ %FAIL }
{ %ERRORLINE=6 }
// Names in one scope differ by more than case.
var
  Count: Integer;
  COUNT: Char;
begin
end.
