// ISO input reads a line end as one blank.
{$mode iso}
program Lines(input, output);
var c: char; n: integer;
begin
  while not eoln do begin read(c); write(c) end;
  read(c); write(ord(c):3);
  read(n); write(n:3, ord(input^):3);
  readln;
  writeln(eof)
end.
