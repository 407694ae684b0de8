// Declarations: words, command lines and Soundex.

type
  // The length of a Soundex code.
  TSoundexLength = 1..MaxInt;
  // The length of a Soundex code that fits an Integer.
  TSoundexIntLength = 1..8;
  // Says whether two texts are alike.
  TCompareTextProc = function(const AText, AOther: string): Boolean;
  // A list of byte strings.
  TRawByteStringArray = array of RawByteString;
  // A list of wide strings.
  TUnicodeStringArray = array of UnicodeString;

const
  // The decimal digits.
  DigitChars = ['0'..'9'];
  // The brackets.
  Brackets = ['(', ')', '[', ']', '{', '}'];
  // What usually separates words.
  StdWordDelims = [#0..' ', ',', '.', ';', '/', '\', ':', '''', '"', '`'] + Brackets;
  // What a command-line switch usually starts with.
  StdSwitchChars = ['-', '/'];

// Makes the first letter of each word upper case, and the rest lower case.
function AnsiProperCase(const S: string; const WordDelims: TSysCharSet): string;
// The number of words.
function WordCount(const S: string; const WordDelims: TSysCharSet): SizeInt;
// Where the Nth word starts, or 0.
function WordPosition(const N: Integer; const S: string; const WordDelims: TSysCharSet): SizeInt;
// The Nth word, and where it starts.
function ExtractWordPos(N: Integer; const S: string; const WordDelims: TSysCharSet; out Pos: SizeInt): string;
// The Nth word, and where it starts.
function ExtractWordPos(N: Integer; const S: string; const WordDelims: TSysCharSet; out Pos: Integer): string;
// The Nth word, or ''.
function ExtractWord(N: Integer; const S: string; const WordDelims: TSysCharSet): string;
// The Nth field; fields may be empty.
function ExtractDelimited(N: Integer; const S: string; const Delims: TSysCharSet): string;
// The text from Pos up to a delimiter; moves Pos to the next word.
function ExtractSubstr(const S: string; var Pos: SizeInt; const Delims: TSysCharSet): string;
// The text from Pos up to a delimiter; moves Pos to the next word.
function ExtractSubstr(const S: string; var Pos: Integer; const Delims: TSysCharSet): string;
// Whether W is one of the words of S.
function IsWordPresent(const W, S: string; const WordDelims: TSysCharSet): Boolean;
// The argument after a switch on the command line, or ''.
function GetCmdLineArg(const Switch: string; SwitchChars: TSysCharSet): string;
// Cuts a command line into arguments, minding quotes.
function SplitCommandLine(S: RawByteString): TRawByteStringArray;
// Cuts a command line into arguments, minding quotes.
function SplitCommandLine(S: UnicodeString): TUnicodeStringArray;
// A code for how an English name sounds.
function Soundex(const AText: string; ALength: TSoundexLength): string;
// A code for how an English name sounds.
function Soundex(const AText: string): string;
// A Soundex code as a number.
function SoundexInt(const AText: string; ALength: TSoundexIntLength): Integer;
// A Soundex code as a number.
function SoundexInt(const AText: string): Integer;
// A Soundex code as a number.
function SoundexWord(const AText: string): Word;
// The Soundex code that a number stands for.
function DecodeSoundexInt(Value: Integer): string;
// The Soundex code that a number stands for.
function DecodeSoundexWord(Value: Word): string;
// Orders two texts by their Soundex codes.
function SoundexCompare(const AText, AOther: string; ALength: TSoundexLength): Integer;
// Orders two texts by their Soundex codes.
function SoundexCompare(const AText, AOther: string): Integer;
// Whether two texts have the same Soundex code.
function SoundexSimilar(const AText, AOther: string; ALength: TSoundexLength): Boolean;
// Whether two texts have the same Soundex code.
function SoundexSimilar(const AText, AOther: string): Boolean;
// Whether two texts have the same Soundex code.
function SoundexProc(const AText, AOther: string): Boolean;
// Whether two texts are alike, by AnsiResemblesProc.
function AnsiResemblesText(const AText, AOther: string): Boolean;
// Whether two texts are alike, by ResemblesProc.
function ResemblesText(const AText, AOther: string): Boolean;

var
  // What AnsiResemblesText asks.
  AnsiResemblesProc: TCompareTextProc = @SoundexProc;
  // What ResemblesText asks.
  ResemblesProc: TCompareTextProc = @SoundexProc;
