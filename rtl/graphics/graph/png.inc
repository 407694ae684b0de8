// Writes a picture of palette indices as a PNG file. Each row is one stored, uncompressed, deflate block.

function BigEndian(N: LongWord): AnsiString;
begin
  N := NtoBE(N);
  SetString(Result, PChar(@N), SizeOf(N));
end;

function Crc32(const Data: AnsiString): LongWord;
var
  C: Char;
  Bit: LongInt;
begin
  Result := High(LongWord);
  for C in Data do
  begin
    Result := Result xor Ord(C);
    for Bit := 1 to 8 do
      Result := Result shr 1 xor (Result and 1) * $EDB88320;
  end;
  Result := not Result;
end;

function PngChunk(const Kind, Data: AnsiString): AnsiString;
begin
  Result := BigEndian(Length(Data)) + Kind + Data + BigEndian(Crc32(Kind + Data));
end;

function ZlibRows(Pixels: PChar; Columns, Rows: LongInt): AnsiString;
const
  AdlerModulus = 65521;
  NoFilter = #0;
var
  Row: AnsiString;
  Y, Size: LongInt;
  Sum, SumOfSums: QWord;
  C: Char;
begin
  Result := #$78#$01;
  Sum := 1;
  SumOfSums := 0;
  Size := Columns + 1;
  for Y := 0 to Rows - 1 do
  begin
    SetString(Row, Pixels + Y * Columns, Columns);
    Row := NoFilter + Row;
    Result := Result + Chr(Ord(Y = Rows - 1)) + Chr(Size and $FF) + Chr(Size shr 8) +
      Chr(not Size and $FF) + Chr(not Size shr 8 and $FF) + Row;
    for C in Row do
    begin
      Inc(Sum, Ord(C));
      Inc(SumOfSums, Sum);
    end;
  end;
  Result := Result + BigEndian(SumOfSums mod AdlerModulus shl 16 + Sum mod AdlerModulus);
end;

// Colors holds red, green, blue and a fourth byte for each of 256 indices.
function EncodePng(Colors, Pixels: PChar; Columns, Rows: LongInt): AnsiString;
const
  EightBitsWithPalette = #8#3#0#0#0;
var
  Palette: AnsiString;
  I: LongInt;
begin
  Palette := '';
  for I := 0 to 255 do
    Palette := Palette + Colors[4 * I] + Colors[4 * I + 1] + Colors[4 * I + 2];
  Result := #$89'PNG'#13#10#26#10 + PngChunk('IHDR', BigEndian(Columns) + BigEndian(Rows) + EightBitsWithPalette) +
    PngChunk('PLTE', Palette) + PngChunk('IDAT', ZlibRows(Pixels, Columns, Rows)) + PngChunk('IEND', '');
end;
