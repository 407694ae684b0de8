{ %FAIL }
{ %ERRORLINE=4 }
begin
if Assigned(TObject) then end.
