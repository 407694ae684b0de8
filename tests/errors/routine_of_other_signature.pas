{ %FAIL }
{ %ERRORLINE=7 }
// A procedural variable takes only a matching routine.
procedure Run(C: Char); begin end;
var P: procedure(N: Integer);
begin
  P := @Run;
end.
