program LeapYears;

var
  Year: Integer;

begin
  ReadLn(Year);
  if (Year mod 4 = 0) and (Year mod 100 <> 0) or (Year mod 400 = 0) then
    WriteLn('leap year')
  else
    WriteLn('common year');
end.
