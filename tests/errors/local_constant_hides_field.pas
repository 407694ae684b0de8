{ %FAIL }
{ %ERRORLINE=6 }
{$mode objfpc}
type T = class A: Byte; procedure P; end;
procedure T.P;
const A = 1;
begin end;
begin end.
