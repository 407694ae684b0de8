{ %FAIL }
{ %ERRORLINE=5 }
{$mode objfpc}
type generic G<T: class> = class procedure P(A: T); end;
procedure G.P(A: T); begin A.Missing end;
begin end.
