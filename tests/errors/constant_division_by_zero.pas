{ %FAIL }
{ %ERRORLINE=4 }
// A constant expression cannot divide by zero.
const Broken = 1 div 0;
begin
end.
