{ %FAIL }
{ %ERRORLINE=5 }
{$mode objfpc}
procedure P;
  operator + (A, B: TGuid): Byte; begin end;
begin end;
begin end.
