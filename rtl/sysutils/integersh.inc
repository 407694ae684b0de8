// Declarations: integers and Booleans to text and back.

var
  // The words for True; the first is the one written.
  TrueBoolStrs: array of string;
  // The words for False; the first is the one written.
  FalseBoolStrs: array of string;

// Writes an integer in decimal.
function IntToStr(Value: LongInt): string; inline;
// Writes an integer in decimal.
function IntToStr(Value: Int64): string;
// Writes an integer in decimal.
function IntToStr(Value: QWord): string;
// Writes an unsigned integer in decimal.
function UIntToStr(Value: QWord): string;
// Writes an unsigned integer in decimal.
function UIntToStr(Value: Cardinal): string;
// Writes an integer in hexadecimal, with at least Digits digits.
function IntToHex(Value: LongInt; Digits: Integer): string;
// Writes an integer in hexadecimal, with at least Digits digits.
function IntToHex(Value: Int64; Digits: Integer): string;
// Writes an integer in hexadecimal, with at least Digits digits.
function IntToHex(Value: QWord; Digits: Integer): string;
// Writes an integer in hexadecimal, with two digits a byte.
function IntToHex(Value: ShortInt): string;
// Writes an integer in hexadecimal, with two digits a byte.
function IntToHex(Value: Byte): string;
// Writes an integer in hexadecimal, with two digits a byte.
function IntToHex(Value: SmallInt): string;
// Writes an integer in hexadecimal, with two digits a byte.
function IntToHex(Value: Word): string;
// Writes an integer in hexadecimal, with two digits a byte.
function IntToHex(Value: LongInt): string;
// Writes an integer in hexadecimal, with two digits a byte.
function IntToHex(Value: Cardinal): string;
// Writes an integer in hexadecimal, with two digits a byte.
function IntToHex(Value: Int64): string;
// Writes an integer in hexadecimal, with two digits a byte.
function IntToHex(Value: QWord): string;
// Reads an integer; False if the text is not one.
function TryStrToInt64(const S: string; out Value: Int64): Boolean;
// Reads an integer; False if the text is not one.
function TryStrToQWord(const S: string; out Value: QWord): Boolean;
// Reads an integer; False if the text is not one.
function TryStrToUInt64(const S: string; out Value: QWord): Boolean;
// Reads an integer and keeps its low 32 bits; False if the text is not one.
function TryStrToInt(const S: string; out Value: LongInt): Boolean;
// Reads an integer and keeps its low 32 bits; False if the text is not one.
function TryStrToDWord(const S: string; out Value: DWord): Boolean;
// Reads an integer and keeps its low 32 bits; False if the text is not one.
function TryStrToUInt(const S: string; out Value: Cardinal): Boolean;
// Reads an integer, or raises EConvertError.
function StrToInt(const S: string): LongInt;
// Reads an integer, or gives Default.
function StrToIntDef(const S: string; Default: LongInt): LongInt;
// Reads an integer, or raises EConvertError.
function StrToInt64(const S: string): Int64;
// Reads an integer, or gives Default.
function StrToInt64Def(const S: string; Default: Int64): Int64;
// Reads an integer, or raises EConvertError.
function StrToDWord(const S: string): DWord;
// Reads an integer, or gives Default.
function StrToDWordDef(const S: string; Default: DWord): DWord;
// Reads an integer, or raises EConvertError.
function StrToQWord(const S: string): QWord;
// Reads an integer, or gives Default.
function StrToQWordDef(const S: string; Default: QWord): QWord;
// Reads an integer, or raises EConvertError.
function StrToUInt(const S: string): DWord;
// Reads an integer, or gives Default.
function StrToUIntDef(const S: string; Default: DWord): DWord;
// Reads an integer, or raises EConvertError.
function StrToUInt64(const S: string): QWord;
// Reads an integer, or gives Default.
function StrToUInt64Def(const S: string; Default: QWord): QWord;
// Reads each four bits as a decimal digit.
function BCDToInt(Value: Integer): Integer;
// Writes a Boolean as -1 or 0, or with UseBoolStrs as a word.
function BoolToStr(B: Boolean; UseBoolStrs: Boolean = False): string;
// Chooses one of two texts.
function BoolToStr(B: Boolean; const TrueS, FalseS: string): string;
// Reads a Boolean from a word or a number; False if the text is neither.
function TryStrToBool(const S: string; out Value: Boolean): Boolean;
// Reads a Boolean from a word or a number; False if the text is neither, with the given settings.
function TryStrToBool(const S: string; out Value: Boolean; const Settings: TFormatSettings): Boolean;
// Reads a Boolean, or raises EConvertError.
function StrToBool(const S: string): Boolean;
// Reads a Boolean, or raises EConvertError, with the given settings.
function StrToBool(const S: string; const Settings: TFormatSettings): Boolean;
// Reads a Boolean, or gives Default.
function StrToBoolDef(const S: string; Default: Boolean): Boolean;
// Reads a Boolean, or gives Default, with the given settings.
function StrToBoolDef(const S: string; Default: Boolean; const Settings: TFormatSettings): Boolean;
