// Declarations: numbers in other bases and as Roman numerals, and bytes as hexadecimal text.

type
  // How well-formed a Roman numeral must be.
  TRomanConversionStrictness = (rcsStrict, rcsRelaxed, rcsDontCare);

resourcestring
  // The message of RomanToInt.
  SInvalidRomanNumeral = '%s is not a valid Roman numeral';

// Puts commas between groups of three characters.
function Numb2USA(const S: string): string;
// Reads a hexadecimal number, or raises EConvertError.
function Hex2Dec(const S: string): LongInt;
// Reads a hexadecimal number, or raises EConvertError.
function Hex2Dec64(const S: string): Int64;
// Writes a number in a base up to 36, with at least Len digits.
function Dec2Numb(N: LongInt; Len, Base: Byte): string;
// Reads a number in a base up to 36.
function Numb2Dec(S: string; Base: Byte): LongInt;
// Writes the lowest Digits bits.
function IntToBin(Value: Int64; Digits: Integer): string;
// Writes the lowest Digits bits.
function IntToBin(Value: LongInt; Digits: Integer): string;
// Writes the lowest Digits bits, in groups of Spaces.
function IntToBin(Value: LongInt; Digits, Spaces: Integer): string;
// Writes a Roman numeral.
function IntToRoman(Value: LongInt): string;
// Reads a Roman numeral; False if the text is not one.
function TryRomanToInt(S: string; out N: LongInt; Strictness: TRomanConversionStrictness = rcsRelaxed): Boolean;
// Reads a Roman numeral, or raises EConvertError.
function RomanToInt(const S: string; Strictness: TRomanConversionStrictness = rcsRelaxed): LongInt;
// Reads a Roman numeral, or gives Default.
function RomanToIntDef(const S: string; const Default: LongInt = 0;
  Strictness: TRomanConversionStrictness = rcsRelaxed): LongInt;
// Writes Count bytes as two hexadecimal digits each.
procedure BinToHex(Bytes: Pointer; Hex: PChar; Count: Integer); overload;
// Writes Count bytes as two hexadecimal digits each.
procedure BinToHex(Bytes: PChar; Hex: PChar; Count: Integer); overload;
// Writes Count bytes as two hexadecimal digits each.
procedure BinToHex(const Bytes; Hex: PChar; Count: Integer); overload;
// Writes Count bytes as two hexadecimal digits each.
procedure BinToHex(Bytes: Pointer; Hex: PWideChar; Count: Integer); overload;
// Writes Count bytes as two hexadecimal digits each.
procedure BinToHex(Bytes: PChar; Hex: PWideChar; Count: Integer); overload;
// Writes Count bytes as two hexadecimal digits each.
procedure BinToHex(const Bytes; Hex: PWideChar; Count: Integer); overload;
// Writes Count bytes as two hexadecimal digits each.
procedure BinToHex(const Bytes: TBytes; Offset: Integer; var Hex: TBytes; HexOffset: Integer; Count: Integer);
  overload;
// Reads at most Count pairs of hexadecimal digits, and returns how many.
function HexToBin(Hex, Bytes: PChar; Count: Integer): Integer;
// Combines each byte with a repeating key.
function XorString(const Key, Source: ShortString): ShortString;
// Combines each byte with a repeating key, and writes the result in hexadecimal.
function XorEncode(const Key, Source: string): string;
// Undoes XorEncode.
function XorDecode(const Key, Source: string): string;
