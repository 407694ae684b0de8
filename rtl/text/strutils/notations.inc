// Numbers in other bases and as Roman numerals, and bytes as hexadecimal text.

const
  DigitNames: string[36] = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ';
  RomanLetters: string[7] = 'IVXLCDM';
  RomanValues: array[0..7] of Integer = (0, 1, 5, 10, 50, 100, 500, 1000);

// The value of a digit or letter, or -1.

function DigitValue(C: Char): Integer;
begin
  Result := Pos(UpCase(C), DigitNames) - 1;
end;

// Puts Separator between groups of Size characters, counted from the end.
function Grouped(const S: string; Size: SizeInt; Separator: Char): string;
var
  I: SizeInt;
begin
  Result := S;
  if Size > 0 then
    for I := 1 to (Length(S) - 1) div Size do
      Insert(Separator, Result, Length(S) - I * Size + 1);
end;

function Numb2USA(const S: string): string;
begin
  Result := Grouped(S, 3, ',');
end;

function Hex2Dec(const S: string): LongInt;
begin
  Result := LongInt(Hex2Dec64(S));
end;

function Hex2Dec64(const S: string): Int64;
begin
  Result := StrToInt64(IfThen(S.StartsWith('$'), '', '$') + S);
end;

function Dec2Numb(N: LongInt; Len, Base: Byte): string;
var
  Rest: LongWord;
begin
  if not InRange(Base, 2, 36) then
    raise ERangeError.CreateFmt('%d is not a base from 2 to 36', [Base]);
  Result := '';
  Rest := LongWord(N);
  repeat
    Result := DigitNames[Rest mod Base + 1] + Result;
    Rest := Rest div Base;
  until Rest = 0;
  Result := Result.PadLeft(Len, '0');
end;

function Numb2Dec(S: string; Base: Byte): LongInt;
var
  C: Char;
begin
  Result := 0;
  for C in S do
    Result := Result * Base + Max(DigitValue(C), 0);
end;

function IntToBin(Value: Int64; Digits: Integer): string;
begin
  Result := RightStr(string(BinStr(Value, 64)), Digits).PadLeft(Digits, '0');
end;

function IntToBin(Value: LongInt; Digits: Integer): string;
begin
  Result := IntToBin(Int64(LongWord(Value)), Digits);
end;

function IntToBin(Value: LongInt; Digits, Spaces: Integer): string;
begin
  Result := Grouped(IntToBin(Value, Min(Digits, 32)), Spaces, ' ');
end;

function IntToRoman(Value: LongInt): string;
const
  // Each decimal digit, as offsets from the letter for one.
  Shapes: array[0..9] of string[4] = ('', '0', '00', '000', '01', '1', '10', '100', '1000', '02');
var
  One: Integer;
  Offset: Char;
begin
  Value := Max(Value, 0);
  Result := StringOfChar('M', Value div 1000);
  One := 5;
  while One > 0 do
  begin
    for Offset in Shapes[Value div RomanValues[One] mod 10] do
      Result := Result + RomanLetters[One + DigitValue(Offset)];
    Dec(One, 2);
  end;
end;

// Whether a numeral is the usual one, apart from four of a letter where a subtraction would do.

function IsRelaxedRoman(const S: string; Value: LongInt): Boolean;
begin
  Result := StringsReplace(S, ['DCCCC', 'CCCC', 'LXXXX', 'XXXX', 'VIIII', 'IIII'], ['CM', 'CD', 'XC', 'XL', 'IX',
    'IV'], [rfReplaceAll]) = IntToRoman(Value);
end;

function TryRomanToInt(S: string; out N: LongInt; Strictness: TRomanConversionStrictness): Boolean;
var
  I: SizeInt;
  Value: Integer;
  Negative: Boolean;
begin
  N := 0;
  Negative := (Strictness = rcsDontCare) and S.StartsWith('-');
  S := UpperCase(Copy(S, 1 + Ord(Negative), Length(S)));
  for I := 1 to Length(S) do
  begin
    Value := RomanValues[Pos(S[I], RomanLetters)];
    if Value = 0 then
      Exit(False);
    if (I < Length(S)) and (Value < RomanValues[Pos(S[I + 1], RomanLetters)]) then
      Value := -Value;
    Inc(N, Value);
  end;
  case Strictness of
    rcsStrict: Result := (N < 4000) and (S = IntToRoman(N));
    rcsRelaxed: Result := IsRelaxedRoman(S, N);
  else
    Result := True;
  end;
  if Negative then
    N := -N;
end;

function RomanToInt(const S: string; Strictness: TRomanConversionStrictness): LongInt;
begin
  if not TryRomanToInt(S, Result, Strictness) then
    raise EConvertError.CreateFmt(SInvalidRomanNumeral, [S]);
end;

function RomanToIntDef(const S: string; const Default: LongInt; Strictness: TRomanConversionStrictness): LongInt;
begin
  if not TryRomanToInt(S, Result, Strictness) then
    Result := Default;
end;

// The hexadecimal digit at an index of the text for some bytes.

function HexDigitOf(Bytes: PByte; Index: SizeInt): Char;
begin
  Result := DigitNames[(Bytes[Index div 2] shr (4 * Ord(not Odd(Index)))) and 15 + 1];
end;

procedure BinToHex(Bytes: Pointer; Hex: PChar; Count: Integer);
var
  I: SizeInt;
begin
  for I := 0 to Count * 2 - 1 do
    Hex[I] := HexDigitOf(Bytes, I);
end;

procedure BinToHex(Bytes: PChar; Hex: PChar; Count: Integer);
begin
  BinToHex(Pointer(Bytes), Hex, Count);
end;

procedure BinToHex(const Bytes; Hex: PChar; Count: Integer);
begin
  BinToHex(Pointer(@Bytes), Hex, Count);
end;

procedure BinToHex(Bytes: Pointer; Hex: PWideChar; Count: Integer);
var
  I: SizeInt;
begin
  for I := 0 to Count * 2 - 1 do
    Hex[I] := HexDigitOf(Bytes, I);
end;

procedure BinToHex(Bytes: PChar; Hex: PWideChar; Count: Integer);
begin
  BinToHex(Pointer(Bytes), Hex, Count);
end;

procedure BinToHex(const Bytes; Hex: PWideChar; Count: Integer);
begin
  BinToHex(Pointer(@Bytes), Hex, Count);
end;

procedure BinToHex(const Bytes: TBytes; Offset: Integer; var Hex: TBytes; HexOffset: Integer; Count: Integer);
begin
  BinToHex(Pointer(PByte(Bytes) + Offset), PChar(Hex) + HexOffset, Count);
end;

function HexToBin(Hex, Bytes: PChar; Count: Integer): Integer;
begin
  Result := 0;
  while (Result < Count) and InRange(DigitValue(Hex[0]), 0, 15) and InRange(DigitValue(Hex[1]), 0, 15) do
  begin
    Bytes[Result] := Chr(DigitValue(Hex[0]) * 16 + DigitValue(Hex[1]));
    Inc(Hex, 2);
    Inc(Result);
  end;
end;

function Xored(const Key, Source: string): string;
var
  I: SizeInt;
begin
  Result := Source;
  if Key <> '' then
    for I := 1 to Length(Source) do
      Result[I] := Chr(Ord(Source[I]) xor Ord(Key[(I - 1) mod Length(Key) + 1]));
end;

function XorString(const Key, Source: ShortString): ShortString;
begin
  Result := Xored(Key, Source);
end;

function XorEncode(const Key, Source: string): string;
begin
  SetLength(Result, Length(Source) * 2);
  BinToHex(PChar(Xored(Key, Source)), PChar(Result), Length(Source));
  Result := LowerCase(Result);
end;

function XorDecode(const Key, Source: string): string;
begin
  Result := StringOfChar(' ', Length(Source) div 2);
  HexToBin(PChar(Source), PChar(Result), Length(Result));
  Result := Xored(Key, Result);
end;
