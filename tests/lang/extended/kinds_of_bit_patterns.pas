{ What TExtended80Rec makes of each kind of bit pattern, those that the x87 refuses too. }
const
  Exponents: array[0..3] of Word = (0, 1, $7FFF, $FFFF);
  TopBits: array[0..3] of Byte = (0, 1, 2, 3);
var E: Word; Top, Low: Byte; R: TExtended80Rec;
begin
  for E in Exponents do
  begin
    for Top in TopBits do
      for Low := 0 to 1 do
      begin
        R._Exp := E;
        R.Frac := QWord(Top) shl 62 + Low;
        Write(R.SpecialType, ' ');
      end;
    WriteLn;
  end;
end.
