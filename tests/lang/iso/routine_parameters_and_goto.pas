// A routine parameter carries its frame, and goto may leave several routines.
{$mode iso}
program Jumps(output);
label 9;

procedure each(procedure visit(n: integer));
var i: integer;
begin
  for i := 1 to 10 do visit(i)
end;

procedure sum(limit: integer);
var total: integer;
  procedure add(n: integer);
  begin
    total := total + n; write(total:3);
    if total > limit then goto 9
  end;
begin
  total := 0; each(add); writeln('never')
end;

begin
  sum(12);
9: writeln(' out')
end.
