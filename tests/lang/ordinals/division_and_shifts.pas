// Division truncates towards zero; shifts are logical and work on 32 or 64 bits.
var
  A, N: LongInt; B: Byte; S: ShortInt; I: Int64; C: Cardinal;
begin
  for A := -5 to 5 do
    Write(A div 4, '/', A mod 4, '/', A div -3, '/', A mod -3, ' ');
  WriteLn;
  A := -8; B := 255; S := -1; I := -8; C := $80000001; N := 4;
  WriteLn(A shr 1, ' ', I shr 1, ' ', S shr 1, ' ', B shl N, ' ', C shl 1, ' ', A shl 28);
  WriteLn(SarLongint(A, 1), ' ', SarInt64(I, 2), ' ', RolDWord(C, N), ' ', RorByte(1, 1));
  N := 31;
  WriteLn(1 shl N, ' ', Int64(1) shl N, ' ', 1 shl 40, ' ', -1 shr 60);
  WriteLn(2 + 3 shl 2, ' ', 1 or 2 and 4, ' ', -7 mod 4, ' ', &17, ' ', %1010, ' ', $FFFFFFFFFFFFFFFF);
end.
