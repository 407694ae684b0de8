{ %FAIL }
{ %ERRORLINE=6 }
// A constant cannot change.
const Limit = 1;
begin
  Limit := 2;
end.
