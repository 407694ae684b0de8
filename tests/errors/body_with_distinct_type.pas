{ %FAIL }
{ %ERRORLINE=6 }
{$mode objfpc}
type TCopy = type Byte;
  T = class procedure P(A: Byte); end;
procedure T.P(A: TCopy); begin end;
begin end.
