// A file's buffer variable is read with get and written with put.
{$mode iso}
program Buffers(output);
var f: file of integer; t: text; i: integer;
begin
  rewrite(f);
  for i := 1 to 3 do begin f^ := i * i; put(f) end;
  reset(f);
  while not eof(f) do begin write(f^:2); get(f) end;
  writeln;
  rewrite(t); writeln(t, 'ab'); reset(t);
  while not eoln(t) do begin write(t^); get(t) end;
  writeln(ord(t^):3)
end.
