{ %FAIL }
{ %ERRORLINE=7 }
// A class implements every method of its interfaces.
{$mode objfpc}
type
  IRunner = interface procedure Run; end;
  TItem = class(TInterfacedObject, IRunner) end;
begin
end.
