{ %FAIL }
{ %ERRORLINE=5 }
// Parameters and locals share a scope.
procedure Run(N: Integer);
var N: Char;
begin
end;
begin
end.
