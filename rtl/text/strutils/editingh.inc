// Declarations: cutting, padding, trimming and replacing.

type
  // A way to search; all give the same result.
  TStringReplaceAlgorithm = (sraDefault, sraManySmall, sraBoyerMoore);

resourcestring
  // The message of StringsReplace.
  SErrAmountStrings = 'Amount of search and replace strings don''t match';

// A text repeated.
function DupeString(const AText: string; Count: Integer): string;
// A text backwards, byte by byte.
function ReverseString(const AText: string): string;
// A text backwards, byte by byte.
function AnsiReverseString(const AText: string): string;
// Replaces Count characters at Start with SubText.
function StuffString(const AText: string; Start, Count: Cardinal; const SubText: string): string;
// One of the texts, at random.
function RandomFrom(const Values: array of string): string; overload;
// Chooses between two texts; both are evaluated.
function IfThen(Condition: Boolean; const IfTrue: string; const IfFalse: string = ''): string; overload;
// Cuts a text at each occurrence of the whole of Delimiters.
function SplitString(const S, Delimiters: string): TStringDynArray;
// The first Count characters.
function LeftStr(const AText: string; const Count: SizeInt): string;
// The last Count characters.
function RightStr(const AText: string; const Count: SizeInt): string;
// Count characters from Start on.
function MidStr(const AText: string; const Start, Count: SizeInt): string;
// The first Count characters.
function LeftStr(const AText: WideString; const Count: SizeInt): WideString;
// The last Count characters.
function RightStr(const AText: WideString; const Count: SizeInt): WideString;
// Count characters from Start on.
function MidStr(const AText: WideString; const Start, Count: SizeInt): WideString;
// The first Count characters.
function AnsiLeftStr(const AText: string; const Count: SizeInt): string;
// The last Count characters.
function AnsiRightStr(const AText: string; const Count: SizeInt): string;
// Count characters from Start on.
function AnsiMidStr(const AText: string; const Start, Count: SizeInt): string;
// The first Count bytes.
function LeftBStr(const AText: string; const Count: SizeInt): string;
// The last Count bytes.
function RightBStr(const AText: string; const Count: SizeInt): string;
// Count bytes from Start on.
function MidBStr(const AText: string; const Start, Count: SizeInt): string;
// Replaces several patterns in one pass; at each place the first that fits wins.
function StringsReplace(const S: string; OldPattern, NewPattern: array of string; Flags: TReplaceFlags): string;
// Replaces the first or every OldPattern, and counts the replacements.
function StringReplace(const S, OldPattern, NewPattern: string; Flags: TReplaceFlags; out Count: Integer;
  Algorithm: TStringReplaceAlgorithm = sraDefault): string; overload;
// Replaces the first or every OldPattern.
function StringReplace(const S, OldPattern, NewPattern: string; Flags: TReplaceFlags;
  Algorithm: TStringReplaceAlgorithm = sraDefault): string; overload;
// Replaces the first or every OldPattern.
function StringReplace(const S, OldPattern, NewPattern: UnicodeString; Flags: TReplaceFlags): UnicodeString; overload;
// Replaces the first or every OldPattern.
function StringReplace(const S, OldPattern, NewPattern: WideString; Flags: TReplaceFlags): WideString; overload;
// Removes every Chr.
function DelChars(const S: string; Chr: Char): string;
// Removes every space.
function DelSpace(const S: string): string;
// Makes each run of spaces one space.
function DelSpace1(const S: string): string;
// Replaces each tab with Numb spaces.
function Tab2Space(const S: string; Numb: Byte): string;
// Fills up at the start with C to N characters.
function AddChar(C: Char; const S: string; N: Integer): string;
// Fills up at the end with C to N characters.
function AddCharR(C: Char; const S: string; N: Integer): string;
// Fills up at the start with spaces to N characters.
function PadLeft(const S: string; N: Integer): string;
// Fills up at the end with spaces to N characters.
function PadRight(const S: string; N: Integer): string;
// Fills up at both ends with spaces to Len characters.
function PadCenter(const S: string; Len: SizeInt): string;
// The text before the first Symb, or all of it.
function Copy2Symb(const S: string; Symb: Char): string;
// Takes the text before the first Symb, and that Symb, out of S.
function Copy2SymbDel(var S: string; Symb: Char): string;
// The text before the first space, or all of it.
function Copy2Space(const S: string): string;
// Takes the text before the first space, and that space, out of S.
function Copy2SpaceDel(var S: string): string;
// Whether a text has only characters of a set.
function IsEmptyStr(const S: string; const EmptyChars: TSysCharSet): Boolean;
// Removes the characters of a set from the start.
function TrimLeftSet(const S: string; const CSet: TSysCharSet): string;
// Removes the characters of a set from the start.
procedure RemoveLeadingChars(var S: string; const CSet: TSysCharSet);
// Removes the characters of a set from the end.
function TrimRightSet(const S: string; const CSet: TSysCharSet): string;
// Removes the characters of a set from the end.
procedure RemoveTrailingChars(var S: string; const CSet: TSysCharSet);
// Removes the characters of a set from both ends.
function TrimSet(const S: string; const CSet: TSysCharSet): string;
// Removes the characters of a set from both ends.
procedure RemovePadChars(var S: string; const CSet: TSysCharSet);
