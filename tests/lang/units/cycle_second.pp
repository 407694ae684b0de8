// The other half of the cycle.
unit cycle_second;
interface
uses cycle_first;
const Name = 'second';
procedure Pong(N: Integer);
implementation
procedure Pong(N: Integer);
begin
  Write(Name, ' ', cycle_first.Name, ' ');
  Ping(N);
end;
initialization
  WriteLn('init second');
finalization
  WriteLn('final second');
  Flush(Output);
end.
