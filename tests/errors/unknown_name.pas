{ %FAIL }
{ %ERRORLINE=5 }
// A name must be declared before it is used.
begin
  Total := 1;
end.
