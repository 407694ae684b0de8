// Rotations, arithmetic shifts, bit scans and byte order.

function RolByte(const AValue: Byte; const Dist: Byte): Byte;
begin
  Result := Byte(kp_RotateLeft32(LongWord(AValue) * $01010101, Dist));
end;

function RolWord(const AValue: Word; const Dist: Byte): Word;
begin
  Result := Word(kp_RotateLeft32(LongWord(AValue) * $00010001, Dist));
end;

function RolDWord(const AValue: DWord; const Dist: Byte): DWord;
begin
  Result := kp_RotateLeft32(AValue, Dist);
end;

function RolQWord(const AValue: QWord; const Dist: Byte): QWord;
begin
  Result := kp_RotateLeft64(AValue, Dist);
end;

function RorByte(const AValue: Byte; const Dist: Byte): Byte;
begin
  Result := Byte(kp_RotateRight32(LongWord(AValue) * $01010101, Dist));
end;

function RorWord(const AValue: Word; const Dist: Byte): Word;
begin
  Result := Word(kp_RotateRight32(LongWord(AValue) * $00010001, Dist));
end;

function RorDWord(const AValue: DWord; const Dist: Byte): DWord;
begin
  Result := kp_RotateRight32(AValue, Dist);
end;

function RorQWord(const AValue: QWord; const Dist: Byte): QWord;
begin
  Result := kp_RotateRight64(AValue, Dist);
end;

function SarShortInt(const AValue: ShortInt; Shift: Byte): ShortInt;
begin
  Result := kp_Sar32(AValue, Shift and 7);
end;

function SarSmallInt(const AValue: SmallInt; Shift: Byte): SmallInt;
begin
  Result := kp_Sar32(AValue, Shift and 15);
end;

function SarLongInt(const AValue: LongInt; Shift: Byte): LongInt;
begin
  Result := kp_Sar32(AValue, Shift);
end;

function SarInt64(const AValue: Int64; Shift: Byte): Int64;
begin
  Result := kp_Sar64(AValue, Shift);
end;

function BsfByte(const AValue: Byte): Byte;
begin
  Result := BsfQWord(AValue);
end;

function BsfWord(const AValue: Word): Cardinal;
begin
  Result := BsfQWord(AValue);
end;

function BsfDWord(const AValue: DWord): Cardinal;
begin
  Result := BsfQWord(AValue);
end;

function BsfQWord(const AValue: QWord): Cardinal;
begin
  if AValue = 0 then Result := 255 else Result := kp_Ctz64(AValue);
end;

function BsrByte(const AValue: Byte): Byte;
begin
  Result := BsrQWord(AValue);
end;

function BsrWord(const AValue: Word): Cardinal;
begin
  Result := BsrQWord(AValue);
end;

function BsrDWord(const AValue: DWord): Cardinal;
begin
  Result := BsrQWord(AValue);
end;

function BsrQWord(const AValue: QWord): Cardinal;
begin
  if AValue = 0 then Result := 255 else Result := kp_Clz64(AValue) xor 63;
end;

function PopCnt(const AValue: Byte): Byte;
begin
  Result := kp_PopCount64(AValue);
end;

function PopCnt(const AValue: Word): Word;
begin
  Result := kp_PopCount64(AValue);
end;

function PopCnt(const AValue: DWord): DWord;
begin
  Result := kp_PopCount64(AValue);
end;

function PopCnt(const AValue: QWord): QWord;
begin
  Result := kp_PopCount64(AValue);
end;

function SwapEndian(const AValue: SmallInt): SmallInt;
begin
  Result := SmallInt(RolWord(Word(AValue), 8));
end;

function SwapEndian(const AValue: Word): Word;
begin
  Result := RolWord(AValue, 8);
end;

function SwapEndian(const AValue: LongInt): LongInt;
begin
  Result := LongInt(kp_ByteSwap32(LongWord(AValue)));
end;

function SwapEndian(const AValue: DWord): DWord;
begin
  Result := kp_ByteSwap32(AValue);
end;

function SwapEndian(const AValue: Int64): Int64;
begin
  Result := Int64(kp_ByteSwap64(QWord(AValue)));
end;

function SwapEndian(const AValue: QWord): QWord;
begin
  Result := kp_ByteSwap64(AValue);
end;

function BEtoN(const AValue: SmallInt): SmallInt;
begin
  Result := SwapEndian(AValue);
end;

function BEtoN(const AValue: Word): Word;
begin
  Result := SwapEndian(AValue);
end;

function BEtoN(const AValue: LongInt): LongInt;
begin
  Result := SwapEndian(AValue);
end;

function BEtoN(const AValue: DWord): DWord;
begin
  Result := SwapEndian(AValue);
end;

function BEtoN(const AValue: Int64): Int64;
begin
  Result := SwapEndian(AValue);
end;

function BEtoN(const AValue: QWord): QWord;
begin
  Result := SwapEndian(AValue);
end;

function NtoBE(const AValue: SmallInt): SmallInt;
begin
  Result := SwapEndian(AValue);
end;

function NtoBE(const AValue: Word): Word;
begin
  Result := SwapEndian(AValue);
end;

function NtoBE(const AValue: LongInt): LongInt;
begin
  Result := SwapEndian(AValue);
end;

function NtoBE(const AValue: DWord): DWord;
begin
  Result := SwapEndian(AValue);
end;

function NtoBE(const AValue: Int64): Int64;
begin
  Result := SwapEndian(AValue);
end;

function NtoBE(const AValue: QWord): QWord;
begin
  Result := SwapEndian(AValue);
end;

function LEtoN(const AValue: SmallInt): SmallInt;
begin
  Result := AValue;
end;

function LEtoN(const AValue: Word): Word;
begin
  Result := AValue;
end;

function LEtoN(const AValue: LongInt): LongInt;
begin
  Result := AValue;
end;

function LEtoN(const AValue: DWord): DWord;
begin
  Result := AValue;
end;

function LEtoN(const AValue: Int64): Int64;
begin
  Result := AValue;
end;

function LEtoN(const AValue: QWord): QWord;
begin
  Result := AValue;
end;

function NtoLE(const AValue: SmallInt): SmallInt;
begin
  Result := AValue;
end;

function NtoLE(const AValue: Word): Word;
begin
  Result := AValue;
end;

function NtoLE(const AValue: LongInt): LongInt;
begin
  Result := AValue;
end;

function NtoLE(const AValue: DWord): DWord;
begin
  Result := AValue;
end;

function NtoLE(const AValue: Int64): Int64;
begin
  Result := AValue;
end;

function NtoLE(const AValue: QWord): QWord;
begin
  Result := AValue;
end;
