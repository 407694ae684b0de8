{ %FAIL }
{ %ERRORLINE=5 }
type T = object A: Byte; constructor Init; end;
constructor T.Init; begin end;
const K: T = (A: 1);
begin end.
