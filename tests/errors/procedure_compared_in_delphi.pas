{ %FAIL }
{ %ERRORLINE=5 }
{$mode delphi}
var P: procedure;
begin if P = nil then end.
