{ %FAIL }
{ %ERRORLINE=5 }
{$mode objfpc}
type T = class F: Byte; end;
const N = SizeOf(T.F);
begin end.
