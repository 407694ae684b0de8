{ %FAIL }
{ %ERRORLINE=4 }
// A subrange cannot be empty.
type TNone = 5..1;
begin
end.
