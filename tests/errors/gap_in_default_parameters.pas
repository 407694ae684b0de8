{ %FAIL }
{ %ERRORLINE=5 }
// Every parameter after a default needs one too.
{$mode objfpc}
procedure Run(A: Integer = 1; B: Integer); begin end;
begin
end.
