// ISO has Pack, Unpack, New with variant tags and Round away from zero.
{$mode iso}
program Standard(output);
type
  shape = record case round: boolean of true: (radius: integer); false: (width, height: integer) end;
var
  loose: array[1..6] of char; tight: packed array[1..3] of char; i: integer; p: ^shape;
begin
  for i := 1 to 6 do loose(.i.) := chr(ord('a') + i - 1);
  pack(loose, 2, tight);
  unpack(tight, loose, 4);
  for i := 1 to 6 do write(loose[i]);
  new(p, false);
  p^.height := 4;
  writeln(' ', tight, p^.height:2, round(2.5):2, round(-2.5):3);
  dispose(p, false)
end.
