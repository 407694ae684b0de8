{ %FAIL }
{ %ERRORLINE=6 }
// For-in needs something to enumerate.
var I, N: Integer;
begin
  for I in N do WriteLn;
end.
