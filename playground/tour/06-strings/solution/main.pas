program Mirror;

var
  Forwards, Backwards: string;
  I: Integer;

begin
  ReadLn(Forwards);
  Backwards := '';
  for I := Length(Forwards) downto 1 do
    Backwards := Backwards + Forwards[I];
  WriteLn(Backwards);
  if Backwards = Forwards then
    WriteLn('a palindrome');
end.
