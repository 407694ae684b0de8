{ %FAIL }
{ %ERRORLINE=5 }
// Break needs a loop.
begin
  Break;
end.
