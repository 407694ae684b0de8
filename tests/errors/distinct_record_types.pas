{ %FAIL }
{ %ERRORLINE=8 }
// Records with equal fields are still different types.
var
  A: record X: Integer; end;
  B: record X: Integer; end;
begin
  A := B;
end.
