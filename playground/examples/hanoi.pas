{ Move a tower to another peg, one disc at a time, and never
  put a disc on a smaller one. }
program Hanoi;

const
  Discs = 4;

var
  Moves: LongInt;

{ Moves the top Height discs of Source to Target. }
procedure MoveTower(Height: Integer; Source, Target, Spare: Char);
begin
  if Height = 0 then
    Exit;
  MoveTower(Height - 1, Source, Spare, Target);
  Inc(Moves);
  WriteLn(Moves:3, '. disc ', Height, ': ', Source, ' -> ', Target);
  MoveTower(Height - 1, Spare, Target, Source);
end;

begin
  Moves := 0;
  MoveTower(Discs, 'A', 'C', 'B');
end.
