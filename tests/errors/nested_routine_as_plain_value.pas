{ %FAIL }
{ %ERRORLINE=8 }
// A plain procedural variable has no room for a frame.
var P: procedure;
procedure Outer;
  procedure Inner; begin end;
begin
  P := @Inner;
end;
begin
end.
