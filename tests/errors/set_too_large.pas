{ %FAIL }
{ %ERRORLINE=4 }
// A set's elements lie in 0..255.
type TWide = set of 0..256;
begin
end.
