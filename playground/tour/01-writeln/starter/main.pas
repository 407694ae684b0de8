program Greeting;

begin
  WriteLn('Hello!');
  { Print the second line here. }
end.
