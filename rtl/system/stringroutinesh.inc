// The string routines that programs call by name.

// The position of the first Substr in S from Offset on, or zero.
function Pos(const Substr, S: ShortString; Offset: SizeInt = 1): SizeInt;
// The position of the first Substr in S from Offset on, or zero.
function Pos(Substr: Char; const S: ShortString; Offset: SizeInt = 1): SizeInt;
// The position of the first Substr in S from Offset on, or zero.
function Pos(const Substr: ShortString; const S: RawByteString; Offset: SizeInt = 1): SizeInt;
// The position of the first Substr in S from Offset on, or zero.
function Pos(const Substr: ShortString; S: Char; Offset: SizeInt = 1): SizeInt;
// The position of the first Substr in S from Offset on, or zero.
function Pos(const Substr, S: RawByteString; Offset: SizeInt = 1): SizeInt;
// The position of the first Substr in S from Offset on, or zero.
function Pos(Substr: Char; const S: RawByteString; Offset: SizeInt = 1): SizeInt;
// The position of the first Substr in S from Offset on, or zero.
function Pos(const Substr, S: UnicodeString; Offset: SizeInt = 1): SizeInt;
// The position of the first Substr in S from Offset on, or zero.
function Pos(Substr: WideChar; const S: UnicodeString; Offset: SizeInt = 1): SizeInt;
// The position of the first Substr in S from Offset on, or zero.
function Pos(Substr: Char; const S: UnicodeString; Offset: SizeInt = 1): SizeInt;
// The position of the first Substr in S from Offset on, or zero.
function Pos(const Substr: RawByteString; const S: UnicodeString; Offset: SizeInt = 1): SizeInt;
// The position of the first Substr in S from Offset on, or zero.
function Pos(const Substr: ShortString; const S: UnicodeString; Offset: SizeInt = 1): SizeInt;
// The position of the first Substr in S from Offset on, or zero.
function Pos(const Substr: UnicodeString; const S: RawByteString; Offset: SizeInt = 1): SizeInt;
// Turns an ASCII letter into upper case.
function UpCase(C: Char): Char; overload; inline;
// Turns ASCII letters into upper case.
function UpCase(const S: ShortString): ShortString; overload;
// Turns ASCII letters into upper case.
function UpCase(const S: AnsiString): AnsiString; overload;
// Turns letters into upper case, as the string manager knows them.
function UpCase(const S: UnicodeString): UnicodeString; overload;
// Turns a letter into upper case, as the string manager knows it.
function UpCase(C: WideChar): WideChar; overload;
// Turns an ASCII letter into lower case.
function LowerCase(C: Char): Char; overload; inline;
// Turns ASCII letters into lower case.
function LowerCase(const S: ShortString): ShortString; overload;
// Turns ASCII letters into lower case.
function LowerCase(const S: AnsiString): AnsiString; overload;
// Turns letters into lower case, as the string manager knows them.
function LowerCase(const S: UnicodeString): UnicodeString; overload;
// Turns a letter into lower case, as the string manager knows it.
function LowerCase(C: WideChar): WideChar; overload;
// Compares without regard to the case of ASCII letters.
function ShortCompareText(const S1, S2: ShortString): SizeInt;
// A string of B spaces.
function Space(B: Byte): ShortString;
// A string of L times the character C.
function StringOfChar(C: AnsiChar; L: SizeInt): AnsiString;
// The characters before the #0, at most 255.
function StrPas(P: PChar): ShortString;
// The last Cnt hexadecimal digits of Val.
function HexStr(Val: LongInt; Cnt: Byte): ShortString;
// The last Cnt hexadecimal digits of Val.
function HexStr(Val: Int64; Cnt: Byte): ShortString;
// The last Cnt hexadecimal digits of Val.
function HexStr(Val: QWord; Cnt: Byte): ShortString;
// The last Cnt octal digits of Val.
function OctStr(Val: LongInt; Cnt: Byte): ShortString;
// The last Cnt octal digits of Val.
function OctStr(Val: Int64; Cnt: Byte): ShortString;
// The last Cnt octal digits of Val.
function OctStr(Val: QWord; Cnt: Byte): ShortString;
// The last Cnt binary digits of Val.
function BinStr(Val: LongInt; Cnt: Byte): ShortString;
// The last Cnt binary digits of Val.
function BinStr(Val: Int64; Cnt: Byte): ShortString;
// The last Cnt binary digits of Val.
function BinStr(Val: QWord; Cnt: Byte): ShortString;
// An address as 16 hexadecimal digits.
function HexStr(Val: Pointer): ShortString;
// Makes S the Len characters at Buf; with nil, only sets the length.
procedure SetString(var S: OpenString; Buf: PChar; Len: SizeInt);
// Makes S the Len characters at Buf; with nil, only sets the length.
procedure SetString(var S: RawByteString; Buf: PChar; Len: SizeInt; kp_CodePage: TSystemCodePage = CP_ACP);
// Makes S the Len characters at Buf; with nil, only sets the length.
procedure SetString(var S: RawByteString; Buf: PWideChar; Len: SizeInt; kp_CodePage: TSystemCodePage = CP_ACP);
// Makes S the Len characters at Buf; with nil, only sets the length.
procedure SetString(var S: UnicodeString; Buf: PWideChar; Len: SizeInt);
// Makes S the Len characters at Buf; with nil, only sets the length.
procedure SetString(var S: UnicodeString; Buf: PChar; Len: SizeInt);
// Gives S characters of its own, so that they may be changed through a pointer.
procedure UniqueString(var S: RawByteString); inline;
// The bytes in one element of S.
function StringElementSize(const S: RawByteString): Word; overload;
// The number of references to S: -1 for a literal, 0 for the empty string.
function StringRefCount(const S: RawByteString): SizeInt; overload;
// Gives S characters of its own, so that they may be changed through a pointer.
procedure UniqueString(var S: UnicodeString); inline;
// The bytes in one element of S.
function StringElementSize(const S: UnicodeString): Word; overload;
// The number of references to S: -1 for a literal, 0 for the empty string.
function StringRefCount(const S: UnicodeString): SizeInt; overload;
// The characters before the #0.
function WideCharToString(S: PWideChar): UnicodeString;
// The Len characters at S.
function WideCharLenToString(S: PWideChar; Len: SizeInt): UnicodeString;
// Makes Dest the characters before the #0.
procedure WideCharToStrVar(S: PWideChar; out Dest: UnicodeString);
// Makes Dest the Len characters at Src.
procedure WideCharLenToStrVar(Src: PWideChar; Len: SizeInt; out Dest: UnicodeString);
// Makes Dest the characters before the #0.
procedure WideCharToStrVar(S: PWideChar; out Dest: AnsiString);
// Makes Dest the Len characters at Src.
procedure WideCharLenToStrVar(Src: PWideChar; Len: SizeInt; out Dest: AnsiString);
// The characters before the #0.
function UnicodeCharToString(S: PWideChar): UnicodeString;
// The Len characters at S.
function UnicodeCharLenToString(S: PWideChar; Len: SizeInt): UnicodeString;
// Makes Dest the characters before the #0.
procedure UnicodeCharToStrVar(S: PWideChar; out Dest: UnicodeString);
// Makes Dest the Len characters at Src.
procedure UnicodeCharLenToStrVar(Src: PWideChar; Len: SizeInt; out Dest: UnicodeString);
// Makes Dest the characters before the #0.
procedure UnicodeCharToStrVar(S: PWideChar; out Dest: AnsiString);
// Makes Dest the Len characters at Src.
procedure UnicodeCharLenToStrVar(Src: PWideChar; Len: SizeInt; out Dest: AnsiString);
// Stores Src and a #0 in a buffer of DestSize characters, and returns the buffer.
function StringToWideChar(const Src: RawByteString; Dest: PWideChar; DestSize: SizeInt): PWideChar;
// Stores Src and a #0 in a buffer of DestSize characters, and returns the buffer.
function StringToUnicodeChar(const Src: RawByteString; Dest: PWideChar; DestSize: SizeInt): PWideChar;
