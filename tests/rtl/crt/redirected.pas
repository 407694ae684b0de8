// Without a terminal Crt writes the text alone, still follows cursor and colours, and reads keys from the input.
uses Crt;
var
  I: Integer;
begin
  ClrScr;
  TextColor(Yellow + Blink);
  TextBackground(Blue);
  GotoXY(5, 3);
  Write('text');
  ClrEol;
  WriteLn(' ', WhereY, ' ', TextAttr);
  LowVideo;
  WriteLn(WhereX, ' ', WhereY, ' ', TextAttr, ' ', WindMax);
  for I := 1 to 5 do
    WriteLn(Ord(ReadKey));
end.
