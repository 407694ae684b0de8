{ %FAIL }
{ %ERRORLINE=5 }
{$mode objfpc}
type generic A<T: class> = class end;
  generic B<U> = class F: specialize A<U>; end;
begin end.
