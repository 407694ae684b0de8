{ %FAIL }
{ %ERRORLINE=6 }
// A text file cannot take a record.
var P: record X: Integer; end;
begin
  WriteLn(P);
end.
