{ %FAIL }
{ %ERRORLINE=6 }
{$mode objfpc}
type B = class F: Byte; end;
  T = class(B) procedure P; end;
procedure T.P; begin WriteLn(inherited F) end;
begin end.
