{$mode iso}{$R+}
program Idle(Output);
var I, Top: 0..10;
begin
  Top := 0;
  for I := 1 to Top - 1 do Write('never');
  for I := 2 downto Top + 1 do Write(I:2);
  WriteLn
end.
