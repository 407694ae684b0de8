{ %RESULT=101 }
// Output that cannot be written is an error, though it is still in the buffer when the program ends.
{$mode objfpc}
uses BaseUnix;
var
  I: Integer;
begin
  FpClose(StdOutputHandle);
  for I := 1 to 100 do
    WriteLn('a line that is lost');
end.
