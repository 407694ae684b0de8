program Clock;

var
  Minutes, Hours: Integer;

begin
  ReadLn(Minutes);
  Hours := 0; { Work it out. }
  WriteLn(Hours, ' h ', Minutes, ' min');
end.
