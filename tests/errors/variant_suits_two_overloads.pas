{ %FAIL }
{ %ERRORLINE=8 }
procedure Show(X: LongInt); begin end;
procedure Show(X: Boolean); begin end;
var
  V: Variant;
begin
  Show(V);
end.
