{ %FAIL }
{ %ERRORLINE=4 }
var
  Text: Text;
begin
end.
