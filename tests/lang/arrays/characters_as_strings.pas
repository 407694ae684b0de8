// Arrays of Char convert to and from strings; only a zero-based one ends at #0.
var
  Zero: array[0..5] of Char; One: packed array[1..5] of Char; S: string; I: Integer;
begin
  Zero := 'abc'; One := 'hello';
  for I := 0 to 5 do Write(Ord(Zero[I]), ' ');
  S := Zero;
  WriteLn(Length(S), ' ', Zero, '|', One:7, '|', One > 'hella', ' ', One + '!');
  S := 'far too long';
  One := S;
  WriteLn(One, ' ', Length(One), ' ', PChar(@Zero[1]));
end.
