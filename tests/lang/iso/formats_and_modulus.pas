// ISO mode has default field widths, cuts strings to fit, and a modulus that is never negative.
{$mode iso}
program Formats(output);
var i: integer; d: real; name: packed array[1..5] of char;
begin
  i := -7; d := 1.5; name := 'hello';
  writeln(i, i mod 3, i div 3, maxint);
  writeln(true, false:2, 'c', name:3, name:7);
  writeln(d, d:6:2)
end.
