{ %FAIL }
{ %ERRORLINE=4 }
// A forward routine needs its body.
procedure Run; forward;
begin
end.
