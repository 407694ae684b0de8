{ %FAIL }
{ %ERRORLINE=4 }
var P: procedure; F: function: Byte;
begin if P = F then end.
