// Declarations: finding and comparing.

type
  // An option of SearchBuf.
  TStringSearchOption = (soDown, soMatchCase, soWholeWord);
  // Options of SearchBuf.
  TStringSearchOptions = set of TStringSearchOption;
  // An option of SearchBuf.
  TStringSeachOption = TStringSearchOption;
  // A list of positions.
  SizeIntArray = array of SizeInt;

const
  // What ends a word for SearchBuf.
  WordDelimiters: set of Char = [#0..#255] - ['a'..'z', 'A'..'Z', '0'..'9'];

// Whether AText has SubText in it, ignoring case.
function AnsiContainsText(const AText, SubText: string): Boolean;
// Whether AText starts with SubText, ignoring case.
function AnsiStartsText(const SubText, AText: string): Boolean;
// Whether AText ends with SubText, ignoring case.
function AnsiEndsText(const SubText, AText: string): Boolean;
// The index of AText in a list, or -1, ignoring case.
function AnsiIndexText(const AText: string; const Values: array of string): Integer;
// Whether AText is in a list, ignoring case.
function AnsiMatchText(const AText: string; const Values: array of string): Boolean;
// Replaces every occurrence, ignoring case.
function AnsiReplaceText(const AText, FromText, ToText: string): string;
// Whether AText has SubText in it, ignoring case.
function ContainsText(const AText, SubText: string): Boolean;
// Whether AText starts with SubText, ignoring case.
function StartsText(const SubText, AText: string): Boolean;
// Whether AText ends with SubText, ignoring case.
function EndsText(const SubText, AText: string): Boolean;
// The index of AText in a list, or -1, ignoring case.
function IndexText(const AText: string; const Values: array of string): Integer;
// Whether AText is in a list, ignoring case.
function MatchText(const AText: string; const Values: array of string): Boolean;
// Replaces every occurrence, ignoring case.
function ReplaceText(const AText, FromText, ToText: string): string;
// The index of AText in a list, or -1, ignoring case.
function IndexText(const AText: UnicodeString; const Values: array of UnicodeString): Integer;
// Whether AText is in a list, ignoring case.
function MatchText(const AText: UnicodeString; const Values: array of UnicodeString): Boolean;
// Whether AText has SubText in it.
function AnsiContainsStr(const AText, SubText: string): Boolean;
// Whether AText starts with SubText.
function AnsiStartsStr(const SubText, AText: string): Boolean;
// Whether AText ends with SubText.
function AnsiEndsStr(const SubText, AText: string): Boolean;
// The index of AText in a list, or -1.
function AnsiIndexStr(const AText: string; const Values: array of string): Integer;
// Whether AText is in a list.
function AnsiMatchStr(const AText: string; const Values: array of string): Boolean;
// Replaces every occurrence.
function AnsiReplaceStr(const AText, FromText, ToText: string): string;
// Whether AText has SubText in it.
function ContainsStr(const AText, SubText: string): Boolean;
// Whether AText starts with SubText.
function StartsStr(const SubText, AText: string): Boolean;
// Whether AText ends with SubText.
function EndsStr(const SubText, AText: string): Boolean;
// The index of AText in a list, or -1.
function IndexStr(const AText: string; const Values: array of string): Integer;
// Whether AText is in a list.
function MatchStr(const AText: string; const Values: array of string): Boolean;
// Replaces every occurrence.
function ReplaceStr(const AText, FromText, ToText: string): string;
// The index of AText in a list, or -1.
function IndexStr(const AText: UnicodeString; const Values: array of UnicodeString): Integer;
// Whether AText is in a list.
function MatchStr(const AText: UnicodeString; const Values: array of UnicodeString): Boolean;
// The position of SubStr from Offset on, or 0.
function PosEx(const SubStr, S: string; Offset: SizeUInt): SizeInt; inline;
// The position of SubStr from Offset on, or 0.
function PosEx(C: Char; const S: string; Offset: SizeUInt): SizeInt; inline;
// The position of SubStr, or 0.
function PosEx(const SubStr, S: string): SizeInt; inline;
// The position of the last SubStr that ends by Offset, or 0.
function RPosEx(const SubStr, S: string; Offset: Cardinal): SizeInt; overload;
// The position of the last C up to Offset, or 0.
function RPosEx(C: Char; const S: string; Offset: Cardinal): SizeInt; overload;
// The position of the last occurrence, or 0.
function RPos(const SubStr, S: string): SizeInt; overload;
// The position of the last occurrence, or 0.
function RPos(C: Char; const S: string): SizeInt; overload;
// The position of SubStr from Offset on, or 0.
function PosEx(const SubStr, S: UnicodeString; Offset: SizeUInt): SizeInt; inline;
// The position of SubStr from Offset on, or 0.
function PosEx(C: WideChar; const S: UnicodeString; Offset: SizeUInt): SizeInt; inline;
// The position of SubStr, or 0.
function PosEx(const SubStr, S: UnicodeString): SizeInt; inline;
// The position of the last SubStr that ends by Offset, or 0.
function RPosEx(const SubStr, S: UnicodeString; Offset: Cardinal): SizeInt; overload;
// The position of the last C up to Offset, or 0.
function RPosEx(C: WideChar; const S: UnicodeString; Offset: Cardinal): SizeInt; overload;
// The position of the last occurrence, or 0.
function RPos(const SubStr, S: UnicodeString): SizeInt; overload;
// The position of the last occurrence, or 0.
function RPos(C: WideChar; const S: UnicodeString): SizeInt; overload;
// Finds the first or every position of a pattern, from 1.
function FindMatchesBoyerMooreCaseSensitive(const S, Pattern: string; out Matches: SizeIntArray;
  const MatchAll: Boolean): Boolean;
// Finds the first or every offset of a pattern, from 0.
function FindMatchesBoyerMooreCaseSensitive(const S, Pattern: PChar; const Size, PatternSize: SizeInt;
  out Matches: SizeIntArray; const MatchAll: Boolean): Boolean;
// Finds the first or every position of a pattern, from 1, ignoring case.
function FindMatchesBoyerMooreCaseInSensitive(const S, Pattern: string; out Matches: SizeIntArray;
  const MatchAll: Boolean): Boolean;
// Finds the first or every offset of a pattern, from 0, ignoring case.
function FindMatchesBoyerMooreCaseInSensitive(const S, Pattern: PChar; const Size, PatternSize: SizeInt;
  out Matches: SizeIntArray; const MatchAll: Boolean): Boolean;
// The position of the Nth occurrence, or 0.
function NPos(const C: string; S: string; N: Integer): SizeInt;
// The position of the first of some characters from Start on, or 0.
function PosSetEx(const Chars: TSysCharSet; const S: string; Start: Integer): SizeInt;
// The position of the first of some characters from Start on, or 0.
function PosSetEx(const Chars, S: string; Start: Integer): SizeInt;
// The position of the first of some characters, or 0.
function PosSet(const Chars: TSysCharSet; const S: string): SizeInt;
// The position of the first of some characters, or 0.
function PosSet(const Chars, S: string): SizeInt;
// The position of a pattern in which ? stands for any character, or 0.
function FindPart(const HelpWilds, InputStr: string): SizeInt;
// Whether a text fits a pattern with * and ?.
function IsWild(InputStr, Wilds: string; IgnoreCase: Boolean): Boolean;
// Searches a buffer onwards from the end of a selection, or back from its start; nil if there is no match.
function SearchBuf(Buf: PChar; BufLen: SizeInt; SelStart, SelLength: SizeInt; SearchString: string;
  Options: TStringSearchOptions): PChar;
// Searches a buffer onwards from the end of a selection, ignoring case; nil if there is no match.
function SearchBuf(Buf: PChar; BufLen: SizeInt; SelStart, SelLength: SizeInt; SearchString: string): PChar;
// Orders two texts, ignoring case and taking runs of digits as numbers.
function NaturalCompareText(const S1, S2: string): Integer;
// Orders two texts, ignoring case and taking runs of digits as numbers.
function NaturalCompareText(const S1, S2: string; const ADecSeparator, AThousandSeparator: Char): Integer;
