{ %FAIL }
{ %ERRORLINE=6 }
// Only arrays, strings and pointers take an index.
var N: Integer;
begin
  N[1] := 1;
end.
