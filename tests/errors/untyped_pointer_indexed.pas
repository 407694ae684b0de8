{ %FAIL }
{ %ERRORLINE=4 }
var P: Pointer;
begin P := @P[1] end.
