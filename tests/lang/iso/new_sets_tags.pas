{$mode iso}
program Tags(output);
type
  Shape = record
    case kind: integer of
      1: (side: integer);
      2: (case round: boolean of true: (radius: integer); false: ())
  end;
var
  p: ^Shape;
begin
  new(p, 2, true);
  writeln(p^.kind, p^.round)
end.
