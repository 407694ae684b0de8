// Pascal booleans hold 1 for true, C booleans hold all ones and accept any non-zero value.
var
  P: Boolean; B: ByteBool; W: WordBool; L: LongBool; P32: Boolean32;
begin
  P := True; B := P; W := P; L := P; P32 := P;
  WriteLn(Byte(P), ' ', Byte(B), ' ', Word(W), ' ', LongInt(L), ' ', LongInt(P32));
  WriteLn(SizeOf(B), SizeOf(W), SizeOf(L), SizeOf(QWordBool), SizeOf(Boolean16), SizeOf(Boolean64));
  LongInt(L) := 256;
  P := L;
  WriteLn(Ord(P), ' ', L, ' ', not L, ' ', L and W);
  for P := False to True do
    WriteLn(P:6, P < True:6, P xor True:6);
end.
