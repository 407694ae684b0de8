var
  C: Currency = 10;
  D: Double = 3;
begin
  WriteLn(C / 3 * 3:0:4, ' ', C / 3 + C / 3:0:4, ' ', -(C / D) * D:0:4, ' ', C / 3 > 3.3333);
  D := C / 3;
  WriteLn(D:0:6);
end.
