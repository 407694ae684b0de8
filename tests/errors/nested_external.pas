{ %FAIL }
{ %ERRORLINE=4 }
procedure P;
  procedure Q; external;
begin end;
begin end.
