{ %FAIL }
{ %ERRORLINE=4 }
// An array constant gives every element.
const Items: array[1..3] of Byte = (1, 2);
begin
end.
