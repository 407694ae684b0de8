// Bit routines, and searching, comparing and filling at every alignment.
{$mode objfpc}
var
  Bytes: array[0..39] of Byte;
  Words: array[0..4] of Word;
  B: Byte = $81;
  Start, Misses: Integer;
  Parts: TDoubleRec;
begin
  WriteLn(RolByte(B), ' ', RorWord(B, 4), ' ', RolDWord(B, 31), ' ', SarShortInt(ShortInt(B), 2), ' ', BsrDWord(B), ' ',
    BsfQWord(B - $81), ' ', PopCnt(B), ' ', SwapEndian(Word(B)), ' ', NtoBE(LongInt(B)));
  Misses := 0;
  for Start := 0 to 20 do
  begin
    FillChar(Bytes, SizeOf(Bytes), 7);
    FillChar(Bytes[Start], 11, 1);
    if (IndexByte(Bytes[Start], 12, 7) <> 11) or (IndexByte(Bytes[Start], 11, 7) <> -1) then Inc(Misses);
    if CompareByte(Bytes[Start], Bytes[Start + 1], 10) <> 0 then Inc(Misses);
    if CompareByte(Bytes[Start], Bytes[Start + 1], 11) >= 0 then Inc(Misses);
  end;
  FillWord(Words, 5, $1234);
  WriteLn(Misses, ' ', Words[0], ' ', Words[4], ' ', IndexWord(Words, 5, 1));
  Parts.Value := -6;
  WriteLn(Parts.Sign, ' ', Parts.Exponent, ' ', Parts.Frac, ' ', Parts.SpecialType);
end.
