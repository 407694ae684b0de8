program LeapYears;

var
  Year: Integer;

begin
  ReadLn(Year);
  { This is not the whole rule. }
  if Year mod 4 = 0 then
    WriteLn('leap year');
end.
