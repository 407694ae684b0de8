{ %FAIL }
{ %ERRORLINE=7 }
{$mode objfpc}
{$interfaces corba}
type I = interface procedure P; end;
  B = class procedure P; virtual; abstract; end;
  T = class(B, I) procedure P(A: Byte); virtual; abstract; end;
begin end.
