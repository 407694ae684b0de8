{ %FAIL }
{ %ERRORLINE=7 }
// A procedure has no result.
procedure Run; begin end;
var N: Integer;
begin
  N := Run;
end.
