{ %FAIL }
{ %ERRORLINE=3 }
type T = ^T;
begin end.
