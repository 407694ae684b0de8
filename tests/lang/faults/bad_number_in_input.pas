{ %RESULT=106 }
// Reading a word as a number is error 106.
var N: Integer;
begin
  Read(N); WriteLn(N);
  Read(N); WriteLn(N);
end.
