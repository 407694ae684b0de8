{ %FAIL }
{ %ERRORLINE=4 }
var N: Integer;
begin for N in [1, 1] do end.
