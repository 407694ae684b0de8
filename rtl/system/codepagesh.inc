// Code pages, and the string manager that converts, compares and changes the case of text.

type
  // How strings are compared.
  TCompareOption = (coIgnoreCase);
  // How strings are compared.
  TCompareOptions = set of TCompareOption;
  // The uses of a code page.
  TStandardCodePageEnum = (scpAnsi, scpConsoleInput, scpConsoleOutput, scpFileSystemSingleByte);
  // The routines that know about character sets. The built-in ones take every byte for Latin-1 and know the
  // case of ASCII letters only; unit cwstring installs ones that know more.
  TUnicodeStringManager = record
    Wide2AnsiMoveProc: procedure(Source: PWideChar; var Dest: RawByteString; CP: TSystemCodePage; Len: SizeInt);
    Ansi2WideMoveProc: procedure(Source: PChar; CP: TSystemCodePage; var Dest: WideString; Len: SizeInt);
    UpperWideStringProc: function(const S: WideString): WideString;
    LowerWideStringProc: function(const S: WideString): WideString;
    CompareWideStringProc: function(const S1, S2: WideString; Options: TCompareOptions): PtrInt;
    CharLengthPCharProc: function(const Str: PChar): PtrInt;
    CodePointLengthProc: function(const Str: PChar; MaxLookAhead: PtrInt): PtrInt;
    UpperAnsiStringProc: function(const S: AnsiString): AnsiString;
    LowerAnsiStringProc: function(const S: AnsiString): AnsiString;
    CompareStrAnsiStringProc: function(const S1, S2: AnsiString): PtrInt;
    CompareTextAnsiStringProc: function(const S1, S2: AnsiString): PtrInt;
    StrCompAnsiStringProc: function(S1, S2: PChar): PtrInt;
    StrICompAnsiStringProc: function(S1, S2: PChar): PtrInt;
    StrLCompAnsiStringProc: function(S1, S2: PChar; MaxLen: PtrUInt): PtrInt;
    StrLICompAnsiStringProc: function(S1, S2: PChar; MaxLen: PtrUInt): PtrInt;
    StrLowerAnsiStringProc: function(Str: PChar): PChar;
    StrUpperAnsiStringProc: function(Str: PChar): PChar;
    ThreadInitProc: procedure;
    ThreadFiniProc: procedure;
    Unicode2AnsiMoveProc: procedure(Source: PUnicodeChar; var Dest: RawByteString; CP: TSystemCodePage; Len: SizeInt);
    Ansi2UnicodeMoveProc: procedure(Source: PChar; CP: TSystemCodePage; var Dest: UnicodeString; Len: SizeInt);
    UpperUnicodeStringProc: function(const S: UnicodeString): UnicodeString;
    LowerUnicodeStringProc: function(const S: UnicodeString): UnicodeString;
    CompareUnicodeStringProc: function(const S1, S2: UnicodeString; Options: TCompareOptions): PtrInt;
    GetStandardCodePageProc: function(const StdCP: TStandardCodePageEnum): TSystemCodePage;
  end;
  // The same as TUnicodeStringManager.
  TWideStringManager = TUnicodeStringManager;

// Makes a string of code units: those above 255 become '?'.
procedure DefaultUnicode2AnsiMove(Source: PUnicodeChar; var Dest: RawByteString; CP: TSystemCodePage; Len: SizeInt);
// Makes a UnicodeString with one code unit for each byte.
procedure DefaultAnsi2UnicodeMove(Source: PChar; CP: TSystemCodePage; var Dest: UnicodeString; Len: SizeInt);
// The built-in string manager. Most of its routines call others, and so suit a manager that replaces only those.
procedure kp_DefaultAnsi2Wide(Source: PChar; CP: TSystemCodePage; var Dest: WideString; Len: SizeInt);
function kp_DefaultUpperUnicode(const S: UnicodeString): UnicodeString;
function kp_DefaultLowerUnicode(const S: UnicodeString): UnicodeString;
function kp_DefaultCompareUnicode(const S1, S2: UnicodeString; Options: TCompareOptions): PtrInt;
function kp_DefaultUpperWide(const S: WideString): WideString;
function kp_DefaultLowerWide(const S: WideString): WideString;
function kp_DefaultCompareWide(const S1, S2: WideString; Options: TCompareOptions): PtrInt;
function kp_DefaultCharLength(const Str: PChar): PtrInt;
function kp_DefaultCodePointLength(const Str: PChar; MaxLookAhead: PtrInt): PtrInt;
function kp_DefaultStrComp(S1, S2: PChar): PtrInt;
function kp_DefaultStrIComp(S1, S2: PChar): PtrInt;
function kp_DefaultStrLComp(S1, S2: PChar; MaxLen: PtrUInt): PtrInt;
function kp_DefaultStrLIComp(S1, S2: PChar; MaxLen: PtrUInt): PtrInt;
function kp_DefaultStrLower(Str: PChar): PChar;
function kp_DefaultStrUpper(Str: PChar): PChar;
function kp_DefaultStandardCodePage(const StdCP: TStandardCodePageEnum): TSystemCodePage;

// Gets the string manager in use.
procedure GetUnicodeStringManager(var Manager: TUnicodeStringManager);
// Installs a string manager.
procedure SetUnicodeStringManager(const New: TUnicodeStringManager);
// Installs a string manager and gets the one before.
procedure SetUnicodeStringManager(const New: TUnicodeStringManager; var Old: TUnicodeStringManager);
// The same as GetUnicodeStringManager.
procedure GetWideStringManager(var Manager: TUnicodeStringManager);
// The same as SetUnicodeStringManager.
procedure SetWideStringManager(const New: TUnicodeStringManager);
// The same as SetUnicodeStringManager.
procedure SetWideStringManager(const New: TUnicodeStringManager; var Old: TUnicodeStringManager);
// The code page that a string is labelled with.
function StringCodePage(const S: RawByteString): TSystemCodePage; overload;
// The code page that a string is labelled with.
function StringCodePage(const S: UnicodeString): TSystemCodePage; overload;
// Labels S with a code page, and converts its bytes unless Convert is off.
procedure SetCodePage(var S: RawByteString; CodePage: TSystemCodePage; Convert: Boolean = True);
// Sets DefaultSystemCodePage.
procedure SetMultiByteConversionCodePage(CodePage: TSystemCodePage);
// Sets DefaultFileSystemCodePage.
procedure SetMultiByteFileSystemCodePage(CodePage: TSystemCodePage);
// Sets DefaultRTLFileSystemCodePage.
procedure SetMultiByteRTLFileSystemCodePage(CodePage: TSystemCodePage);
// Converts a file name to the code page of the file system.
function ToSingleByteFileSystemEncodedFileName(const Str: UnicodeString): RawByteString;
// Converts a file name to the code page of the file system.
function ToSingleByteFileSystemEncodedFileName(const Arr: array of WideChar): RawByteString;
// Converts a file name to the code page of the file system.
function ToSingleByteFileSystemEncodedFileName(const Str: RawByteString): RawByteString;

var
  // The code page of AnsiString: unknown (0), or UTF-8 with unit cwstring.
  DefaultSystemCodePage: TSystemCodePage;
  // The code page that UnicodeString reports.
  DefaultUnicodeCodePage: TSystemCodePage;
  // The code page in which file names go to the operating system.
  DefaultFileSystemCodePage: TSystemCodePage;
  // The code page in which file names are returned.
  DefaultRTLFileSystemCodePage: TSystemCodePage;
  // Has no effect: there are no locales.
  UTF8CompareLocale: TSystemCodePage;
  // The string manager in use. While the four routines for AnsiString are nil, callers apply their own rules.
  WideStringManager: TUnicodeStringManager = (
    Wide2AnsiMoveProc: @DefaultUnicode2AnsiMove;
    Ansi2WideMoveProc: @kp_DefaultAnsi2Wide;
    UpperWideStringProc: @kp_DefaultUpperWide;
    LowerWideStringProc: @kp_DefaultLowerWide;
    CompareWideStringProc: @kp_DefaultCompareWide;
    CharLengthPCharProc: @kp_DefaultCharLength;
    CodePointLengthProc: @kp_DefaultCodePointLength;
    UpperAnsiStringProc: nil;
    LowerAnsiStringProc: nil;
    CompareStrAnsiStringProc: nil;
    CompareTextAnsiStringProc: nil;
    StrCompAnsiStringProc: @kp_DefaultStrComp;
    StrICompAnsiStringProc: @kp_DefaultStrIComp;
    StrLCompAnsiStringProc: @kp_DefaultStrLComp;
    StrLICompAnsiStringProc: @kp_DefaultStrLIComp;
    StrLowerAnsiStringProc: @kp_DefaultStrLower;
    StrUpperAnsiStringProc: @kp_DefaultStrUpper;
    ThreadInitProc: nil;
    ThreadFiniProc: nil;
    Unicode2AnsiMoveProc: @DefaultUnicode2AnsiMove;
    Ansi2UnicodeMoveProc: @DefaultAnsi2UnicodeMove;
    UpperUnicodeStringProc: @kp_DefaultUpperUnicode;
    LowerUnicodeStringProc: @kp_DefaultLowerUnicode;
    CompareUnicodeStringProc: @kp_DefaultCompareUnicode;
    GetStandardCodePageProc: @kp_DefaultStandardCodePage);
