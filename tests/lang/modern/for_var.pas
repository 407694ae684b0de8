// A loop may declare its own variable, and a managed variable in its body starts empty each time.
// Self-checking, with no recorded output: fpc 3.2.2 has no `for var`.
{$mode delphi}
begin
  var Total := 0;
  for var I := 1 to 4 do Inc(Total, I);
  for var I: Byte := 255 downto 254 do Inc(Total, I);
  if Total <> 519 then Halt(1);
  var Words: TArray<string> := ['ab', 'cd'];
  var Joined := '';
  for var Item in Words do
  begin
    var Reversed: string;
    for var C in Item do Reversed := C + Reversed;
    Joined := Joined + Reversed;
  end;
  if Joined <> 'badc' then Halt(1);
end.
