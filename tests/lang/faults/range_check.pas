{ %RESULT=201 }
// A checked store outside the range is error 201.
var B: Byte; N: Integer;
begin
  N := 256; B := N; WriteLn(B);
  {$R+}
  B := Byte(N + 1); WriteLn(B);
  B := N; WriteLn('never');
end.
