{ %FAIL }
{ %ERRORLINE=6 }
// Only a function exits with a value.
procedure Run;
begin
  Exit(1);
end;
begin
end.
