{ %FAIL }
{ %ERRORLINE=7 }
// With writeable constants off, a typed constant cannot change.
{$J-}
const Limit: Integer = 1;
begin
  Limit := 2;
end.
