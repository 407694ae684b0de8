{ %FAIL }
{ %ERRORLINE=7 }
// An ancestor needs a cast to become a descendant.
{$mode objfpc}
var Base: TObject; Child: TInterfacedObject;
begin
  Child := Base;
end.
