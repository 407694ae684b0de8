program Clock;

var
  Minutes, Hours: Integer;

begin
  ReadLn(Minutes);
  Hours := Minutes div 60;
  Minutes := Minutes mod 60;
  WriteLn(Hours, ' h ', Minutes, ' min');
end.
