{ %FAIL }
{ %ERRORLINE=6 }
{$mode objfpc}
{$warn 4122 error}
type T = class abstract end;
begin T.Create end.
