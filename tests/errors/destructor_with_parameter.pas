{ %FAIL }
{ %ERRORLINE=4 }
{$mode objfpc}
type T = class destructor Done(A: Byte); end;
destructor T.Done(A: Byte); begin end;
begin end.
