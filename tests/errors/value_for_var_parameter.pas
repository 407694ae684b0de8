{ %FAIL }
{ %ERRORLINE=6 }
// A var parameter needs a variable.
procedure Change(var N: Integer); begin end;
begin
  Change(1);
end.
