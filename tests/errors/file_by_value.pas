{ %FAIL }
{ %ERRORLINE=4 }
// A file is passed by reference.
procedure Run(F: Text); begin end;
begin
end.
