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
  Best, Next: TRunner;
  Count, I: Integer;

begin
  ReadLn(Count);
  ReadRunner(Best);
  for I := 2 to Count do
  begin
    ReadRunner(Next);
    if Next.Seconds < Best.Seconds then
      Best := Next;
  end;
  Write(Best.Name, ' wins in ');
  WriteLn(Best.Seconds, ' s');
end.
