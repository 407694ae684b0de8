{ %FAIL }
{ %ERRORLINE=4 }
type T = record A: Byte; end;
const K = Default(T);
begin end.
