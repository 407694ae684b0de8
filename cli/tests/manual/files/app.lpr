program App;

uses Words;

begin
  WriteLn(Greeting);
end.
