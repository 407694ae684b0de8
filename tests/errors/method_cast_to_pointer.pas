{ %FAIL }
{ %ERRORLINE=5 }
{$mode objfpc}
var M: procedure of object; P: Pointer;
begin P := Pointer(M) end.
