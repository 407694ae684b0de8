{ %FAIL }
{ %ERRORLINE=7 }
// Case labels have the selector's type.
var N: Integer;
begin
  case N of
    'a': WriteLn;
  end;
end.
