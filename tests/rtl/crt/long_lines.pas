// Without a terminal no line is broken at column 80. Free Pascal breaks them, so the expected output is not its.
uses Crt;
var
  Line: string;
begin
  ReadLn(Line);
  WriteLn(Line, Line);
end.
