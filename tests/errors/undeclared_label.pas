{ %FAIL }
{ %ERRORLINE=5 }
// A goto needs a declared label.
begin
  goto Finish;
end.
