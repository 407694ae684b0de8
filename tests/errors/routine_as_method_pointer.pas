{ %FAIL }
{ %ERRORLINE=8 }
// A method pointer needs a method.
{$mode objfpc}
procedure Run; begin end;
var Event: procedure of object;
begin
  Event := @Run;
end.
