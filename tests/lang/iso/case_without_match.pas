{$mode iso}
program CaseWithoutMatch(Output);
var
  I: Integer;
begin
  I := 3;
  case I of 1: WriteLn('one') end;
  WriteLn('on');
end.
