{$mode tp}
var
  I: Integer;
begin
  I := 257;
  WriteLn(I in [1], I in [2]);
end.
