// Integer operands widen to 64 bits, and a store truncates.
var
  B: Byte; S: ShortInt; W: Word; L: LongInt; C: Cardinal; Q: QWord; I: Int64;
begin
  B := 200; S := -100; W := 65535; L := MaxLongInt; C := 4294967295; Q := High(QWord); I := -1;
  WriteLn(B + B, ' ', S * S, ' ', W * W, ' ', L + L, ' ', L * L, ' ', -C);
  WriteLn(C + S, ' ', C * C, ' ', B - W, ' ', W - C);
  WriteLn(C > S, ' ', C = I, ' ', Q > B, ' ', Q div 2, ' ', Q mod 10, ' ', Q - 1, ' ', Q + I);
  WriteLn(not B, ' ', not S, ' ', not W, ' ', not C, ' ', S and B, ' ', S xor C, ' ', L or S);
  B := B + B; S := S + S; L := L + 1;
  WriteLn(B, ' ', S, ' ', L, ' ', -L, ' ', SizeOf(Integer), ' ', MaxInt);
end.
