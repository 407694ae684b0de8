{ %FAIL }
{ %ERRORLINE=6 }
{$mode objfpc}
type T = class
  function Get(I: Byte): Byte; virtual; abstract;
  property P: Byte index 1 read Get;
end;
begin end.
