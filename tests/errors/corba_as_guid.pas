{ %FAIL }
{ %ERRORLINE=6 }
{$mode objfpc}
{$interfaces corba}
type I = interface ['{11111111-1111-1111-1111-111111111111}'] end;
const G: TGuid = I;
begin end.
