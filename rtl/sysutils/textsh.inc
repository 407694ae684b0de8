// Declarations: comparing, trimming, quoting and replacing in strings, with ASCII rules for case.

type
  // Options of StringReplace.
  TReplaceFlags = set of (rfReplaceAll, rfIgnoreCase);

// Makes the letters a to z upper case.
function UpperCase(const S: string): string; overload;
// Makes the letters a to z upper case.
function UpperCase(const S: UnicodeString): UnicodeString; overload;
// Makes the letters A to Z lower case.
function LowerCase(const S: string): string; overload;
// Makes the letters A to Z lower case.
function LowerCase(const S: UnicodeString): UnicodeString; overload;
// Makes the letters A to Z lower case.
function LowerCase(const V: Variant): string; overload;
// Orders two strings by their bytes: negative, zero or positive.
function CompareStr(const S1, S2: string): Integer; overload;
// Orders two strings, ignoring the case of A to Z.
function CompareText(const S1, S2: string): Integer; overload;
// Whether two strings are equal, ignoring the case of A to Z.
function SameText(const S1, S2: string): Boolean; overload;
// Whether two strings have the same bytes.
function SameStr(const S1, S2: string): Boolean; overload;
// Removes spaces and control characters from both ends.
function Trim(const S: string): string;
// Removes spaces and control characters from both ends.
function Trim(const S: UnicodeString): UnicodeString;
// Removes spaces and control characters from both ends.
function Trim(const S: WideString): WideString;
// Removes spaces and control characters from the start.
function TrimLeft(const S: string): string;
// Removes spaces and control characters from the start.
function TrimLeft(const S: UnicodeString): UnicodeString;
// Removes spaces and control characters from the start.
function TrimLeft(const S: WideString): WideString;
// Removes spaces and control characters from the end.
function TrimRight(const S: string): string;
// Removes spaces and control characters from the end.
function TrimRight(const S: UnicodeString): UnicodeString;
// Removes spaces and control characters from the end.
function TrimRight(const S: WideString): WideString;
// The first Count characters.
function LeftStr(const S: string; Count: Integer): string;
// The last Count characters.
function RightStr(const S: string; Count: Integer): string;
// Writes a string as a Pascal literal.
function QuotedStr(const S: string): string;
// Puts a string in quotes, doubling those inside.
function AnsiQuotedStr(const S: string; Quote: Char): string;
// Reads a quoted string and moves Src past it. Text that is not quoted is returned whole.
function AnsiExtractQuotedStr(var Src: PChar; Quote: Char): string;
// Takes a string out of its quotes.
function AnsiDequotedStr(const S: string; Quote: Char): string;
// Gives every line the system's line ending.
function AdjustLineBreaks(const S: string): string;
// Gives every line the same ending.
function AdjustLineBreaks(const S: string; Style: TTextLineBreakStyle): string;
// Whether a string is a Pascal identifier. With StrictDots each dotted part must be one.
function IsValidIdent(const Ident: string; AllowDots: Boolean = False; StrictDots: Boolean = False): Boolean;
// Whether the character at Index is one of Delimiters.
function IsDelimiter(const Delimiters, S: string; Index: SizeInt): Boolean;
// The position of the last character that is one of Delimiters, or 0.
function LastDelimiter(const Delimiters, S: string): SizeInt;
// Replaces the first or every OldPattern, and counts the replacements.
function StringReplace(const S, OldPattern, NewPattern: string; Flags: TReplaceFlags; out Count: Integer): string;
// Replaces the first or every OldPattern.
function StringReplace(const S, OldPattern, NewPattern: string; Flags: TReplaceFlags): string;
// Replaces the first or every OldPattern, and counts the replacements.
function UnicodeStringReplace(const S, OldPattern, NewPattern: UnicodeString; Flags: TReplaceFlags;
  out Count: Integer): UnicodeString;
// Replaces the first or every OldPattern, and counts the replacements.
function WideStringReplace(const S, OldPattern, NewPattern: WideString; Flags: TReplaceFlags;
  out Count: Integer): WideString;
// Replaces the first or every OldPattern.
function UnicodeStringReplace(const S, OldPattern, NewPattern: UnicodeString; Flags: TReplaceFlags): UnicodeString;
// Replaces the first or every OldPattern.
function WideStringReplace(const S, OldPattern, NewPattern: WideString; Flags: TReplaceFlags): WideString;
// Inserts BreakStr after the first of BreakChars that is at or past MaxCol and outside quotes.
function WrapText(const Line, BreakStr: string; const BreakChars: TSysCharSet; MaxCol: Integer): string;
// Breaks a text into lines at spaces, hyphens and tabs.
function WrapText(const Line: string; MaxCol: Integer): string;
// A hash of a name that ignores case and the first character.
function HashName(Name: PAnsiChar): LongWord;
// A string resource by number. No program has any, so it is empty.
function LoadStr(Ident: Integer): string;
