{ %FAIL }
{ %ERRORLINE=8 }
// A value has at most one case branch.
var N: Integer;
begin
  case N of
    1..5: WriteLn;
    3: WriteLn;
  end;
end.
