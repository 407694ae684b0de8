{ %FAIL }
{ %ERRORLINE=4 }
type T = record F: Byte; end;
begin with T do end.
