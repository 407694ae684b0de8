{ %FAIL }
{ %ERRORLINE=6 }
// Only an instance can be raised.
{$mode objfpc}
begin
  raise 1;
end.
