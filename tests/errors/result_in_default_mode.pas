{ %FAIL }
{ %ERRORLINE=6 }
// The default mode has no Result variable.
function One: Integer;
begin
  Result := 1;
end;
begin
end.
