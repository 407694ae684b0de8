// Declarations: the methods of a string. Positions count from 0.

type
  // An option of a comparison.
  TCompareOption = System.TCompareOption;
  // Options of a comparison.
  TCompareOptions = System.TCompareOptions;
  {$push}{$scopedenums on}
  // Which empty parts Split leaves out.
  TStringSplitOptions = (None, ExcludeEmpty, ExcludeLastEmpty);
  {$pop}

  // Methods of a string. Positions count from 0, and -1 means not found.
  TStringHelper = type helper for AnsiString
  private
    function GetChar(Index: SizeInt): Char; inline;
    function GetLength: SizeInt; inline;
  public
    // The empty string.
    const Empty = '';
    // Orders two strings as far as the shorter goes.
    class function Compare(const A, B: string): Integer; overload; static;
    // Orders two strings as far as the shorter goes.
    class function Compare(const A, B: string; IgnoreCase: Boolean): Integer; overload; static;
    // Orders two strings as far as the shorter goes.
    class function Compare(const A, B: string; Options: TCompareOptions): Integer; overload; static;
    // Orders parts of two strings as far as the shorter goes.
    class function Compare(const A: string; IndexA: SizeInt; const B: string; IndexB, Count: SizeInt): Integer;
      overload; static;
    // Orders parts of two strings as far as the shorter goes.
    class function Compare(const A: string; IndexA: SizeInt; const B: string; IndexB, Count: SizeInt;
      IgnoreCase: Boolean): Integer; overload; static;
    // Orders parts of two strings as far as the shorter goes.
    class function Compare(const A: string; IndexA: SizeInt; const B: string; IndexB, Count: SizeInt;
      Options: TCompareOptions): Integer; overload; static;
    // Orders parts of two strings as far as the shorter goes.
    class function CompareOrdinal(const A: string; IndexA: SizeInt; const B: string;
      IndexB, Count: SizeInt): Integer; overload; static;
    // Orders two strings as far as the shorter goes.
    class function CompareOrdinal(const A, B: string): Integer; overload; static;
    // Orders two strings, ignoring case.
    class function CompareText(const A, B: string): Integer; static;
    // A copy that shares no memory.
    class function Copy(const S: string): string; static;
    // A character repeated.
    class function Create(C: Char; Count: SizeInt): string; overload; static;
    // The string of some characters.
    class function Create(const Value: array of Char): string; overload; static;
    // The string of some characters.
    class function Create(const Value: array of Char; StartIndex, Count: SizeInt): string; overload; static;
    // Whether AText ends in SubText, which is not empty, ignoring case.
    class function EndsText(const SubText, AText: string): Boolean; static;
    // Whether two strings are equal.
    class function Equals(const A, B: string): Boolean; overload; static;
    // Whether two strings are equal.
    function Equals(const Value: string): Boolean; overload;
    // Fills the places of a format with Args.
    class function Format(const Fmt: string; const Args: array of const): string; overload; static;
    // Fills the places of a format with Args.
    function Format(const Args: array of const): string; overload;
    // Whether a string is empty.
    class function IsNullOrEmpty(const Value: string): Boolean; static;
    // Whether a string has only spaces and control characters.
    class function IsNullOrWhiteSpace(const Value: string): Boolean; static;
    // Joins values with a separator between each two.
    class function Join(const Separator: string; const Values: array of const): string; overload; static;
    // Joins values with a separator between each two.
    class function Join(const Separator: string; const Values: array of string): string; overload; static;
    // Joins values with a separator between each two.
    class function Join(const Separator: string; const Values: array of string;
      StartIndex, Count: SizeInt): string; overload; static;
    // Makes the letters A to Z lower case.
    class function LowerCase(const S: string): string; overload; static;
    // Makes the letters A to Z lower case.
    function ToLower: string;
    // Makes the letters A to Z lower case.
    function ToLowerInvariant: string;
    // Makes the letters a to z upper case.
    class function UpperCase(const S: string): string; overload; static;
    // Makes the letters a to z upper case.
    function ToUpper: string;
    // Makes the letters a to z upper case.
    function ToUpperInvariant: string;
    // Writes a value as text.
    class function Parse(const Value: Boolean): string; overload; static;
    // Writes a value as text.
    class function Parse(const Value: Extended): string; overload; static;
    // Writes a value as text.
    class function Parse(const Value: Int64): string; overload; static;
    // Writes a value as text.
    class function Parse(const Value: Integer): string; overload; static;
    // Reads the text as a Boolean, or raises EConvertError.
    class function ToBoolean(const S: string): Boolean; overload; static;
    // Reads the text as a Boolean, or raises EConvertError.
    function ToBoolean: Boolean; overload;
    // Reads the text as a Double, or raises EConvertError.
    class function ToDouble(const S: string): Double; overload; static;
    // Reads the text as a Double, or raises EConvertError.
    function ToDouble: Double; overload;
    // Reads the text as an Extended, or raises EConvertError.
    class function ToExtended(const S: string): Extended; overload; static;
    // Reads the text as an Extended, or raises EConvertError.
    function ToExtended: Extended; overload;
    // Reads the text as a Single, or raises EConvertError.
    class function ToSingle(const S: string): Single; overload; static;
    // Reads the text as a Single, or raises EConvertError.
    function ToSingle: Single; overload;
    // Reads the text as an Int64, or raises EConvertError.
    class function ToInt64(const S: string): Int64; overload; static;
    // Reads the text as an Int64, or raises EConvertError.
    function ToInt64: Int64; overload;
    // Reads the text as an Integer, or raises EConvertError.
    class function ToInteger(const S: string): Integer; overload; static;
    // Reads the text as an Integer, or raises EConvertError.
    function ToInteger: Integer; overload;
    // Finds a character.
    function IndexOf(Value: Char): SizeInt; overload;
    // Finds a character, from StartIndex.
    function IndexOf(Value: Char; StartIndex: SizeInt): SizeInt; overload;
    // Finds a character, within Count characters from StartIndex.
    function IndexOf(Value: Char; StartIndex, Count: SizeInt): SizeInt; overload;
    // Finds a text.
    function IndexOf(const Value: string): SizeInt; overload;
    // Finds a text, from StartIndex.
    function IndexOf(const Value: string; StartIndex: SizeInt): SizeInt; overload;
    // Finds a text, within Count characters from StartIndex.
    function IndexOf(const Value: string; StartIndex, Count: SizeInt): SizeInt; overload;
    // Finds any of some characters.
    function IndexOfAny(const AnyOf: array of Char): SizeInt; overload;
    // Finds any of some characters, from StartIndex.
    function IndexOfAny(const AnyOf: array of Char; StartIndex: SizeInt): SizeInt; overload;
    // Finds any of some characters, within Count characters from StartIndex.
    function IndexOfAny(const AnyOf: array of Char; StartIndex, Count: SizeInt): SizeInt; overload;
    // Finds any of some texts.
    function IndexOfAny(const AnyOf: array of string): SizeInt; overload;
    // Finds any of some texts, from StartIndex.
    function IndexOfAny(const AnyOf: array of string; StartIndex: SizeInt): SizeInt; overload;
    // Finds any of some texts, within Count characters from StartIndex.
    function IndexOfAny(const AnyOf: array of string; StartIndex, Count: SizeInt): SizeInt; overload;
    // Finds any of some characters outside quotes.
    function IndexOfAnyUnquoted(const AnyOf: array of Char; StartQuote, EndQuote: Char): SizeInt; overload;
    // Finds any of some characters outside quotes, from StartIndex.
    function IndexOfAnyUnquoted(const AnyOf: array of Char; StartQuote, EndQuote: Char;
      StartIndex: SizeInt): SizeInt; overload;
    // Finds any of some characters outside quotes, within Count characters from StartIndex.
    function IndexOfAnyUnquoted(const AnyOf: array of Char; StartQuote, EndQuote: Char;
      StartIndex, Count: SizeInt): SizeInt; overload;
    // Finds the last of a character.
    function LastIndexOf(Value: Char): SizeInt; overload;
    // Finds the last of a character, back from StartIndex.
    function LastIndexOf(Value: Char; StartIndex: SizeInt): SizeInt; overload;
    // Finds the last of a character, within Count characters back from StartIndex.
    function LastIndexOf(Value: Char; StartIndex, Count: SizeInt): SizeInt; overload;
    // Finds the last of a text.
    function LastIndexOf(const Value: string): SizeInt; overload;
    // Finds the last of a text, back from StartIndex.
    function LastIndexOf(const Value: string; StartIndex: SizeInt): SizeInt; overload;
    // Finds the last of a text, within Count characters back from StartIndex.
    function LastIndexOf(const Value: string; StartIndex, Count: SizeInt): SizeInt; overload;
    // Finds the last of any of some characters.
    function LastIndexOfAny(const AnyOf: array of Char): SizeInt; overload;
    // Finds the last of any of some characters, back from StartIndex.
    function LastIndexOfAny(const AnyOf: array of Char; StartIndex: SizeInt): SizeInt; overload;
    // Finds the last of any of some characters, within Count characters back from StartIndex.
    function LastIndexOfAny(const AnyOf: array of Char; StartIndex, Count: SizeInt): SizeInt; overload;
    // Cuts the string at each separator.
    function Split(const Separators: array of Char): TStringArray; overload;
    // Cuts the string at each separator.
    function Split(const Separators: array of Char; Options: TStringSplitOptions): TStringArray; overload;
    // Cuts the string at each separator, and keeps the first Count parts.
    function Split(const Separators: array of Char; Count: SizeInt): TStringArray; overload;
    // Cuts the string at each separator, and keeps the first Count parts.
    function Split(const Separators: array of Char; Count: SizeInt; Options: TStringSplitOptions): TStringArray;
      overload;
    // Cuts the string at each separator outside quotes.
    function Split(const Separators: array of Char; Quote: Char): TStringArray; overload;
    // Cuts the string at each separator outside quotes.
    function Split(const Separators: array of Char; StartQuote, EndQuote: Char): TStringArray; overload;
    // Cuts the string at each separator outside quotes.
    function Split(const Separators: array of Char; StartQuote, EndQuote: Char;
      Options: TStringSplitOptions): TStringArray; overload;
    // Cuts the string at each separator outside quotes, and keeps the first Count parts.
    function Split(const Separators: array of Char; StartQuote, EndQuote: Char; Count: SizeInt): TStringArray;
      overload;
    // Cuts the string at each separator outside quotes, and keeps the first Count parts.
    function Split(const Separators: array of Char; StartQuote, EndQuote: Char; Count: SizeInt;
      Options: TStringSplitOptions): TStringArray; overload;
    // Cuts the string at each separator.
    function Split(const Separators: array of string): TStringArray; overload;
    // Cuts the string at each separator.
    function Split(const Separators: array of string; Options: TStringSplitOptions): TStringArray; overload;
    // Cuts the string at each separator, and keeps the first Count parts.
    function Split(const Separators: array of string; Count: SizeInt): TStringArray; overload;
    // Cuts the string at each separator, and keeps the first Count parts.
    function Split(const Separators: array of string; Count: SizeInt; Options: TStringSplitOptions): TStringArray;
      overload;
    // Cuts the string at each separator outside quotes.
    function Split(const Separators: array of string; Quote: Char): TStringArray; overload;
    // Cuts the string at each separator outside quotes.
    function Split(const Separators: array of string; StartQuote, EndQuote: Char): TStringArray; overload;
    // Cuts the string at each separator outside quotes.
    function Split(const Separators: array of string; StartQuote, EndQuote: Char;
      Options: TStringSplitOptions): TStringArray; overload;
    // Cuts the string at each separator outside quotes, and keeps the first Count parts.
    function Split(const Separators: array of string; StartQuote, EndQuote: Char; Count: SizeInt): TStringArray;
      overload;
    // Cuts the string at each separator outside quotes, and keeps the first Count parts.
    function Split(const Separators: array of string; StartQuote, EndQuote: Char; Count: SizeInt;
      Options: TStringSplitOptions): TStringArray; overload;
    // Finds any of some texts, and says in Match which.
    function IndexOfAny(const AnyOf: array of string; StartIndex, Count: SizeInt; out Match: SizeInt): SizeInt;
      overload;
    // Finds any of some texts outside quotes, and says in Match which.
    function IndexOfAnyUnquoted(const AnyOf: array of string; StartQuote, EndQuote: Char; StartIndex: SizeInt;
      out Match: SizeInt): SizeInt; overload;
    // Finds a text outside quotes.
    function IndexOfUnQuoted(const Value: string; StartQuote, EndQuote: Char; StartIndex: SizeInt = 0): SizeInt;
    // Orders this string and another: -1, 0 or 1.
    function CompareTo(const B: string): Integer;
    // Whether a text, which is not empty, is in the string.
    function Contains(const Value: string): Boolean;
    // Copies characters to an array.
    procedure CopyTo(SourceIndex: SizeInt; var Destination: array of Char; DestinationIndex, Count: SizeInt);
    // How often a character occurs.
    function CountChar(const C: Char): SizeInt;
    // Takes the string out of its quotes, if it has them at both ends.
    function DeQuotedString: string; overload;
    // Takes the string out of its quotes, if it has them at both ends.
    function DeQuotedString(const QuoteChar: Char): string; overload;
    // Puts the string in quotes, doubling those inside.
    function QuotedString: string; overload;
    // Puts the string in quotes, doubling those inside.
    function QuotedString(const QuoteChar: Char): string; overload;
    // Whether the string starts with a text.
    function StartsWith(const Value: string): Boolean; overload;
    // Whether the string starts with a text.
    function StartsWith(const Value: string; IgnoreCase: Boolean): Boolean; overload;
    // Whether the string ends with a text.
    function EndsWith(const Value: string): Boolean; overload;
    // Whether the string ends with a text.
    function EndsWith(const Value: string; IgnoreCase: Boolean): Boolean; overload;
    // A hash of the characters.
    function GetHashCode: Integer;
    // Inserts a text into this string, and returns it.
    function Insert(StartIndex: SizeInt; const Value: string): string;
    // Whether the character at Index is one of Delimiters.
    function IsDelimiter(const Delimiters: string; Index: SizeInt): Boolean;
    // Whether there are no characters.
    function IsEmpty: Boolean; inline;
    // Finds the last character that is one of Delimiters.
    function LastDelimiter(const Delimiters: string): SizeInt;
    // Fills up at the start to a width.
    function PadLeft(TotalWidth: SizeInt): string; overload;
    // Fills up at the start to a width.
    function PadLeft(TotalWidth: SizeInt; PaddingChar: Char): string; overload;
    // Fills up at the end to a width.
    function PadRight(TotalWidth: SizeInt): string; overload;
    // Fills up at the end to a width.
    function PadRight(TotalWidth: SizeInt; PaddingChar: Char): string; overload;
    // The string without what is at and after StartIndex.
    function Remove(StartIndex: SizeInt): string; overload;
    // The string without Count characters.
    function Remove(StartIndex, Count: SizeInt): string; overload;
    // Replaces every occurrence.
    function Replace(OldChar, NewChar: Char): string; overload;
    // Replaces every occurrence.
    function Replace(const OldValue, NewValue: string): string; overload;
    // Replaces the first or every occurrence.
    function Replace(OldChar, NewChar: Char; Flags: TReplaceFlags): string; overload;
    // Replaces the first or every occurrence.
    function Replace(const OldValue, NewValue: string; Flags: TReplaceFlags): string; overload;
    // The part from StartIndex on.
    function Substring(StartIndex: SizeInt): string; overload;
    // Count characters from StartIndex on.
    function Substring(StartIndex, Count: SizeInt): string; overload;
    // The characters as an array.
    function ToCharArray: TCharArray; overload;
    // The characters as an array.
    function ToCharArray(StartIndex, Count: SizeInt): TCharArray; overload;
    // Removes spaces and control characters from both ends.
    function Trim: string; overload;
    // Removes spaces and control characters from the start.
    function TrimLeft: string; overload;
    // Removes spaces and control characters from the end.
    function TrimRight: string; overload;
    // Removes some characters from both ends.
    function Trim(const TrimChars: array of Char): string; overload;
    // Removes some characters from the start.
    function TrimLeft(const TrimChars: array of Char): string; overload;
    // Removes some characters from the start.
    function TrimStart(const TrimChars: array of Char): string;
    // Removes some characters from the end.
    function TrimRight(const TrimChars: array of Char): string; overload;
    // Removes some characters from the end.
    function TrimEnd(const TrimChars: array of Char): string;
    // The characters.
    property Chars[Index: SizeInt]: Char read GetChar;
    // The number of characters.
    property Length: SizeInt read GetLength;
  end;
