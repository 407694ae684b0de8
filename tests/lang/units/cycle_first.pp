// One half of a cycle that passes through the implementation.
unit cycle_first;
interface
const Name = 'first';
var Steps: Integer;
procedure Ping(N: Integer);
implementation
uses cycle_second;
procedure Ping(N: Integer);
begin
  Inc(Steps);
  if N > 0 then Pong(N - 1);
end;
initialization
  WriteLn('init first');
finalization
  WriteLn('final first ', ExitCode);
  Flush(Output);
end.
