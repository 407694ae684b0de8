program Greeting;

begin
  WriteLn('Hello, Pascal!');
  WriteLn('This is my first program.');
end.
