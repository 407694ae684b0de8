{ %FAIL }
{ %ERRORLINE=7 }
// Only a virtual method can be overridden.
{$mode objfpc}
type
  TBase = class procedure Run; end;
  TChild = class(TBase) procedure Run; override; end;
procedure TBase.Run; begin end;
procedure TChild.Run; begin end;
begin
end.
