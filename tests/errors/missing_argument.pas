{ %FAIL }
{ %ERRORLINE=6 }
// Each parameter without a default needs an argument.
procedure Run(A, B: Integer); begin end;
begin
  Run(1);
end.
