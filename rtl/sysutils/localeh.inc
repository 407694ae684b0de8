// Declarations: case and order beyond ASCII: Latin-1 or the string manager's rules for bytes, Unicode for wide text.

type
  // Whether to use ASCII rules or those of the Ansi routines.
  TLocaleOptions = (loInvariantLocale, loUserLocale);
  // The role of a byte in a multi-byte character.
  TMbcsByteType = (mbSingleByte, mbLeadByte, mbTrailByte);

var
  // The bytes that start a double-byte character.
  LeadBytes: set of Char = [];

// Makes letters upper case, accented ones too.
function AnsiUpperCase(const S: string): string;
// Makes letters lower case, accented ones too.
function AnsiLowerCase(const S: string): string;
// Orders two strings, minding case.
function AnsiCompareStr(const S1, S2: string): Integer;
// Orders two strings, ignoring case.
function AnsiCompareText(const S1, S2: string): Integer;
// Whether two strings are equal, minding case.
function AnsiSameStr(const S1, S2: string): Boolean;
// Whether two strings are equal, ignoring case.
function AnsiSameText(const S1, S2: string): Boolean;
// Orders two null-terminated strings, minding case.
function AnsiStrComp(S1, S2: PChar): Integer;
// Orders two null-terminated strings, ignoring case.
function AnsiStrIComp(S1, S2: PChar): Integer;
// Orders the first MaxLen characters of two strings, minding case.
function AnsiStrLComp(S1, S2: PChar; MaxLen: SizeUInt): Integer;
// Orders the first MaxLen characters of two strings, ignoring case.
function AnsiStrLIComp(S1, S2: PChar; MaxLen: SizeUInt): Integer;
// Makes a null-terminated string lower case in place.
function AnsiStrLower(S: PChar): PChar;
// Makes a null-terminated string upper case in place.
function AnsiStrUpper(S: PChar): PChar;
// Makes letters upper case, by the chosen rules.
function UpperCase(const S: string; Locale: TLocaleOptions): string; overload;
// Makes letters lower case, by the chosen rules.
function LowerCase(const S: string; Locale: TLocaleOptions): string; overload;
// Orders two strings, minding case, by the chosen rules.
function CompareStr(const S1, S2: string; Locale: TLocaleOptions): Integer; overload;
// Orders two strings, ignoring case, by the chosen rules.
function CompareText(const S1, S2: string; Locale: TLocaleOptions): Integer; overload;
// Whether two strings are equal, minding case, by the chosen rules.
function SameStr(const S1, S2: string; Locale: TLocaleOptions): Boolean; overload;
// Whether two strings are equal, ignoring case, by the chosen rules.
function SameText(const S1, S2: string; Locale: TLocaleOptions): Boolean; overload;
// Makes the letters of any script upper case.
function UnicodeUpperCase(const S: UnicodeString): UnicodeString;
// Makes the letters of any script upper case.
function WideUpperCase(const S: WideString): WideString;
// Makes the letters of any script lower case.
function UnicodeLowerCase(const S: UnicodeString): UnicodeString;
// Makes the letters of any script lower case.
function WideLowerCase(const S: WideString): WideString;
// Orders two wide strings by their code units.
function UnicodeCompareStr(const S1, S2: UnicodeString): PtrInt;
// Orders two wide strings by their code units.
function WideCompareStr(const S1, S2: WideString): PtrInt;
// Orders two wide strings, ignoring case.
function UnicodeCompareText(const S1, S2: UnicodeString): PtrInt;
// Orders two wide strings, ignoring case.
function WideCompareText(const S1, S2: WideString): PtrInt;
// Whether two wide strings are equal.
function UnicodeSameStr(const S1, S2: UnicodeString): Boolean;
// Whether two wide strings are equal.
function WideSameStr(const S1, S2: WideString): Boolean;
// Whether two wide strings are equal, ignoring case.
function UnicodeSameText(const S1, S2: UnicodeString): Boolean;
// Whether two wide strings are equal, ignoring case.
function WideSameText(const S1, S2: WideString): Boolean;
// The position of SubStr in S, or 0.
function AnsiPos(const SubStr, S: string): SizeInt;
// Points to SubStr within S, or is nil.
function AnsiStrPos(S, SubStr: PChar): PChar;
// Points to the first C in S, or is nil.
function AnsiStrScan(S: PChar; C: Char): PChar;
// Points to the last C in S, or is nil.
function AnsiStrRScan(S: PChar; C: Char): PChar;
// Points to the last character.
function AnsiLastChar(const S: string): PChar;
// Points to the last character.
function AnsiStrLastChar(S: PChar): PChar;
// The role of a byte; characters are taken to be single bytes.
function ByteType(const S: string; Index: SizeUInt): TMbcsByteType;
// The role of a byte; characters are taken to be single bytes.
function StrByteType(S: PChar; Index: SizeUInt): TMbcsByteType;
// The number of characters in the first MaxLen bytes.
function ByteToCharLen(const S: string; MaxLen: SizeInt): SizeInt;
// The number of bytes in the first MaxLen characters.
function CharToByteLen(const S: string; MaxLen: SizeInt): SizeInt;
// The character that holds a byte.
function ByteToCharIndex(const S: string; Index: SizeInt): SizeInt;
// The number of bytes in the first character.
function StrCharLength(const S: PChar): SizeInt;
// Points to the second character.
function StrNextChar(const S: PChar): PChar;
// Whether a unit is the first of a longer character.
function IsLeadChar(C: AnsiChar): Boolean; overload;
// Whether a unit is the first of a longer character.
function IsLeadChar(B: Byte): Boolean; overload;
// Whether a unit is the first of a longer character.
function IsLeadChar(C: WideChar): Boolean; overload;
