{ %FAIL }
{ %ERRORLINE=3 }
procedure P(constref F: Text); begin end;
begin end.
