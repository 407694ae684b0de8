program Race;

type
  TRunner = record
    Name: string;
    Seconds: Integer;
  end;

procedure ReadRunner(var Runner: TRunner);
begin
  ReadLn(Runner.Name);
  ReadLn(Runner.Seconds);
end;

var
  Best: TRunner;
  Count: Integer;

begin
  ReadLn(Count);
  ReadRunner(Best);
  { Read the others, and keep the best. }
  Write(Best.Name, ' wins in ');
  WriteLn(Best.Seconds, ' s');
end.
