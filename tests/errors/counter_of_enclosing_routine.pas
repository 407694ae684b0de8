{ %FAIL }
{ %ERRORLINE=8 }
procedure Outer;
var
  I: Integer;
  procedure Inner;
  begin
    for I := 1 to 2 do;
  end;
begin
end;
begin
end.
