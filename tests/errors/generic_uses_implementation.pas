{ %FAIL }
{ %ERRORLINE=9 }
unit generic_uses_implementation;
{$mode objfpc}
interface
type generic G<T> = class procedure P; end;
implementation
var Count: Byte;
procedure G.P; begin Count := 1 end;
end.
