{ %FAIL }
{ %ERRORLINE=7 }
// A record cast needs equal sizes.
type TWide = record A, B: Int64; end;
var N: LongInt; W: TWide;
begin
  W := TWide(N);
end.
