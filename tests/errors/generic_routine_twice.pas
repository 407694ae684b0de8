{ %FAIL }
{ %ERRORLINE=5 }
{$mode objfpc}
generic procedure P<T>(A: T); begin end;
generic procedure P<U>(A: U); begin end;
begin end.
