{ %FAIL }
{ %ERRORLINE=6 }
// Records have no built-in equality.
var A, B: record X: Integer; end;
begin
  WriteLn(A = B);
end.
