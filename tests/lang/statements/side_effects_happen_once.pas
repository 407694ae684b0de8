// Inc, Include and case evaluate their operand once; a loop tests its condition each time.
var Calls: Integer; Counts: array[1..9] of Integer; Sets: array[1..9] of set of Char;

function Next: Integer;
begin
  Inc(Calls); Next := Calls;
end;

begin
  Inc(Counts[Next], 5);
  Include(Sets[Next], 'a');
  case Next of
    1, 2: WriteLn('early');
    3: WriteLn('third');
  end;
  WriteLn(Next in [1, 4, 9]);
  WriteLn(Sqr(Next), ' ', SizeOf(Counts[Next]));
  while Next < 8 do Write('.');
  WriteLn(Calls, ' ', Counts[1], ' ', 'a' in Sets[2]);
end.
