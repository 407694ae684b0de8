{ %FAIL }
{ %ERRORLINE=5 }
var I: Integer;
begin
  for I := 1 to 100000 do WriteLn(I);
end.
