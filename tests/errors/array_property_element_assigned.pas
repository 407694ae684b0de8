{ %FAIL }
{ %ERRORLINE=6 }
{$mode objfpc}
type A = array[0..1] of Byte;
  T = class F: A; property P: A read F; end;
begin T.Create.P[0] := 1 end.
