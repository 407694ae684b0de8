// Variants share storage, starting at the alignment of the widest.
type
  TValue = record
    case Tag: Byte of
      0: (Whole: Cardinal);
      1: (Bytes: array[0..3] of Byte);
      2, 3: (Lower: Word; case Boolean of False: (Upper: Word); True: (Letter: Char));
      4: (Number: Single);
      5: ();
  end;
const
  Preset: TValue = (Tag: 2; Lower: 1; Upper: 2);
var
  V: TValue;
begin
  V.Whole := $00410201;
  WriteLn(SizeOf(V), ' ', V.Bytes[1], ' ', V.Lower, ' ', V.Upper, ' ', V.Letter);
  V.Number := 1;
  WriteLn(HexStr(V.Whole, 8), ' ', Preset.Whole);
end.
