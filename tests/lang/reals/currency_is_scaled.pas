// Currency is a 64-bit integer that counts ten-thousandths.
var
  C, Total: Currency; Raw: Int64 absolute C; I: Integer; D: Double; Whole: Comp;
begin
  C := 0.1; Total := 0;
  for I := 1 to 10 do
    Total := Total + C;
  WriteLn(Raw, ' ', Total = 1, ' ', Total:0:4);
  C := 19.99; C := C * 3;
  WriteLn(Raw, ' ', Round(C), ' ', Trunc(C), ' ', C);
  C := C / 7;
  WriteLn(Raw);
  Total := 1.5; C := -C * Total; D := C;
  WriteLn(C:0:2, ' ', D:0:3, ' ', C < 0);
  Whole := 123456789012;
  WriteLn(Whole:0:0, ' ', SizeOf(Whole));
end.
