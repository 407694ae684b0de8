{ %FAIL }
{ %ERRORLINE=6 }
// A record has only the fields that it declares.
var P: record X: Integer; end;
begin
  P.Y := 1;
end.
