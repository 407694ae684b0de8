{ Welcome! Your program is compiled
  and run here, in your browser.
  Find more in the Examples menu. }
program Hello;

var
  Row: Integer;

begin
  WriteLn('Hello, world!');
  WriteLn;
  for Row := 1 to 5 do
    WriteLn('':5 - Row, StringOfChar('*', 2 * Row - 1));
end.
