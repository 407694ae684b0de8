{ %FAIL }
{ %ERRORLINE=6 }
// A bare raise needs an exception being handled.
{$mode objfpc}
begin
  raise;
end.
