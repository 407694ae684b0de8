program Mirror;

var
  Forwards, Backwards: string;

begin
  ReadLn(Forwards);
  Backwards := '';
  { Add the letters, the last one first. }
  WriteLn(Backwards);
end.
