{ %FAIL }
{ %ERRORLINE=8 }
// A call must have one best overload.
procedure Run(A: LongInt; B: Double); begin end;
procedure Run(A: Double; B: LongInt); begin end;
var N: LongInt;
begin
  Run(N, N);
end.
