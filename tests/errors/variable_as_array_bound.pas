{ %FAIL }
{ %ERRORLINE=6 }
// Array bounds are constants.
var
  N: Integer;
  Items: array[1..N] of Byte;
begin
end.
