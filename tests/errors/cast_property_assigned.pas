{ %FAIL }
{ %ERRORLINE=5 }
{$mode objfpc}
type T = class F: TObject; property P: TObject read F; end;
begin Pointer(T.Create.P) := nil end.
