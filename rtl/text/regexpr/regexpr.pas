// Regular expressions in the style of Perl, matched by backtracking.
unit RegExpr;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils, kpRegex;

type
  // A pointer to text.
  PRegExprChar = PChar;
  // The type of patterns and subjects.
  RegExprString = AnsiString;
  // The type of their characters.
  REChar = Char;
  // Gives a letter in the other case.
  TRegExprInvertCaseFunction = function(const Ch: REChar): REChar of object;
  // A set of character codes.
  TRegExprCharset = set of Byte;
  // The switches that (?i) and its like set: ignore case, Russian ranges, dot takes line ends, greedy, lines, free layout.
  TRegExprModifiers = TRegexModifiers;

const
  // The character that starts an escape.
  EscChar = '\';
  // The most groups in a pattern, the whole match included.
  NSUBEXP = MaxGroups;
  // The upper bound of NSUBEXP.
  NSUBEXPMAX = 255;

var
  // The default of ModifierI.
  RegExprModifierI: Boolean = False;
  // The default of ModifierR.
  RegExprModifierR: Boolean = True;
  // The default of ModifierS.
  RegExprModifierS: Boolean = True;
  // The default of ModifierG.
  RegExprModifierG: Boolean = True;
  // The default of ModifierM.
  RegExprModifierM: Boolean = False;
  // The default of ModifierX.
  RegExprModifierX: Boolean = False;
  // The default of SpaceChars.
  RegExprSpaceChars: RegExprString = ' '#9#10#13#12;
  // The default of WordChars.
  RegExprWordChars: RegExprString = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_';
  // The default of LineSeparators.
  RegExprLineSeparators: RegExprString = #13#10#11#12;
  // The default of LinePairedSeparator.
  RegExprLinePairedSeparator: RegExprString = #13#10;
  // The characters that \h matches.
  RegExprHorzSeparators: RegExprString = #9' '#$A0;
  // The default of InvertCase; nil swaps the case of ASCII letters.
  RegExprInvertCaseFunction: TRegExprInvertCaseFunction;

type
  TRegExpr = class;

  // Gives the replacement for the current match.
  TRegExprReplaceFunction = function(ARegExpr: TRegExpr): RegExprString of object;

  // A pattern, a subject, and the last match of the one in the other.
  TRegExpr = class
  private
    FExpression, FInput: RegExprString;
    FModifiers: TRegExprModifiers;
    // SpaceChars, WordChars, LineSeparators and LinePairedSeparator.
    FAlphabets: array[0..3] of RegExprString;
    FInvertCase: TRegExprInvertCaseFunction;
    FPattern: TPattern;
    FMatcher: TMatcher;
    FCompiled, FMatched, FUseOsLineEnd, FEmptyInputRaisesError: Boolean;
    FLastError, FSlowChecksSizeMax: Integer;
    FErrorPos: PtrInt;
    procedure Invalidate;
    procedure Error(Code: Integer; Place: PtrInt = 0);
    procedure SetExpression(const Value: RegExprString);
    procedure SetInputString(const Value: RegExprString);
    function GetModifier(Letter: Char): Boolean;
    procedure SetModifier(Letter: Char; Value: Boolean);
    function GetModifierStr: RegExprString;
    procedure SetModifierStr(const Value: RegExprString);
    function GetAlphabet(Which: Integer): RegExprString;
    procedure SetAlphabet(Which: Integer; const Value: RegExprString);
    procedure SetInvertCase(Value: TRegExprInvertCaseFunction);
    function GetSubExprMatchCount: Integer;
    function GetMatchPos(Idx: Integer): PtrInt;
    function GetMatchLen(Idx: Integer): PtrInt;
    function GetMatch(Idx: Integer): RegExprString;
    procedure Prepare;
    function GroupReference(var Next: PChar): RegExprString;
    function TemplateEscape(var Next: PChar): RegExprString;
    function ReplaceAll(const Subject, Replacement: RegExprString; Expand: Boolean; Source: TRegExprReplaceFunction): RegExprString;
  public
    // Makes an object without a pattern.
    constructor Create; overload;
    // Makes an object for a pattern.
    constructor Create(const AExpression: RegExprString); overload;
    // The major version of the interface that this unit offers.
    class function VersionMajor: Integer;
    // The minor version of the interface that this unit offers.
    class function VersionMinor: Integer;
    // Sets the subject and looks for the first match.
    function Exec(const AInputString: RegExprString): Boolean; overload;
    // Looks for the first match in InputString.
    function Exec: Boolean; overload;
    // Looks for a match from a position on.
    function Exec(AOffset: Integer): Boolean; overload;
    // Looks for the match after the last one.
    function ExecNext: Boolean; overload;
    // Looks for another match, onwards or backwards from the end of the last one.
    function ExecNext(ABackward: Boolean): Boolean; overload;
    // Looks for a match from a position on.
    function ExecPos(AOffset: Integer = 1): Boolean; overload;
    // Looks for a match from a position on or, if ATryOnce, just there.
    function ExecPos(AOffset: Integer; ATryOnce: Boolean): Boolean; overload;
    // Looks for a match from a position onwards or backwards or, if ATryOnce, just there.
    function ExecPos(AOffset: Integer; ATryOnce, ABackward: Boolean): Boolean; overload;
    // Fills in a template: $0 or $& is the match, $1 or ${1} a group; \u \l \U \L change the case of what follows.
    function Substitute(const ATemplate: RegExprString): RegExprString;
    // Adds the texts between the matches to APieces.
    procedure Split(const AInputStr: RegExprString; APieces: TStrings);
    // Replaces every match with a text, or with a filled-in template.
    function Replace(const AInputStr: RegExprString; const AReplaceStr: RegExprString; AUseSubstitution: Boolean = False): RegExprString; overload;
    // Replaces every match with what a method gives.
    function Replace(const AInputStr: RegExprString; AReplaceFunc: TRegExprReplaceFunction): RegExprString; overload;
    // Replaces every match with what a method gives.
    function ReplaceEx(const AInputStr: RegExprString; AReplaceFunc: TRegExprReplaceFunction): RegExprString;
    // The code of the last error, or 0. Reading it clears it.
    function LastError: Integer;
    // The message for an error code.
    function ErrorMsg(AErrorID: Integer): RegExprString; virtual;
    // Swaps the case of an ASCII letter.
    class function InvertCaseFunction(const Ch: REChar): REChar;
    // Checks and translates the pattern now rather than at the first search.
    procedure Compile;
    // A listing of the translated pattern.
    function Dump: RegExprString;
    // The pattern.
    property Expression: RegExprString read FExpression write SetExpression;
    // The modifiers as letters, those after '-' being off.
    property ModifierStr: RegExprString read GetModifierStr write SetModifierStr;
    // Whether case is ignored.
    property ModifierI: Boolean index 'i' read GetModifier write SetModifier;
    // Accepted for ranges of Russian letters; has no effect.
    property ModifierR: Boolean index 'r' read GetModifier write SetModifier;
    // Whether a dot matches line separators too.
    property ModifierS: Boolean index 's' read GetModifier write SetModifier;
    // Whether repetitions take as much as they can.
    property ModifierG: Boolean index 'g' read GetModifier write SetModifier;
    // Whether ^ and $ match at every line.
    property ModifierM: Boolean index 'm' read GetModifier write SetModifier;
    // Whether white space and # comments in the pattern are skipped.
    property ModifierX: Boolean index 'x' read GetModifier write SetModifier;
    // The subject.
    property InputString: RegExprString read FInput write SetInputString;
    // The number of groups, or -1 if there is no match.
    property SubExprMatchCount: Integer read GetSubExprMatchCount;
    // Where a group starts, or -1; group 0 is the whole match.
    property MatchPos[Idx: Integer]: PtrInt read GetMatchPos;
    // The length of a group, or -1.
    property MatchLen[Idx: Integer]: PtrInt read GetMatchLen;
    // The text of a group, or ''.
    property Match[Idx: Integer]: RegExprString read GetMatch;
    // Where in the pattern the last error was found.
    property CompilerErrorPos: PtrInt read FErrorPos;
    // The characters that \s matches.
    property SpaceChars: RegExprString index 0 read GetAlphabet write SetAlphabet;
    // The characters that \w matches.
    property WordChars: RegExprString index 1 read GetAlphabet write SetAlphabet;
    // The characters that end a line.
    property LineSeparators: RegExprString index 2 read GetAlphabet write SetAlphabet;
    // Two characters that end a line together, or ''.
    property LinePairedSeparator: RegExprString index 3 read GetAlphabet write SetAlphabet;
    // Tells which characters are equal when case is ignored.
    property InvertCase: TRegExprInvertCaseFunction read FInvertCase write SetInvertCase;
    // Whether \n in a template is the system's line ending rather than CR LF.
    property UseOsLineEndOnReplace: Boolean read FUseOsLineEnd write FUseOsLineEnd;
    // Accepted as a tuning value; has no effect.
    property SlowChecksSizeMax: Integer read FSlowChecksSizeMax write FSlowChecksSizeMax;
    // Whether an empty subject raises ERegExpr instead of just failing to match.
    property EmptyInputRaisesError: Boolean read FEmptyInputRaisesError write FEmptyInputRaisesError;
  end;

  // A faulty pattern, or a call out of order.
  ERegExpr = class(Exception)
    // The error's number.
    ErrorCode: Integer;
    // Where in the pattern it was found.
    CompilerErrorPos: PtrInt;
  end;

  // A modifier or other choice for ReplaceRegExpr.
  TRegexReplaceOption = (rroModifierI, rroModifierR, rroModifierS, rroModifierG, rroModifierM, rroModifierX,
    rroUseSubstitution, rroUseOsLineEnd);
  // The modifiers and other choices for ReplaceRegExpr; what is not named is off.
  TRegexReplaceOptions = set of TRegexReplaceOption;

// Whether two sets of modifiers are equal.
function IsModifiersEqual(const A, B: TRegExprModifiers): Boolean;
// Whether a pattern matches somewhere in a text.
function ExecRegExpr(const ARegExpr, AInputStr: RegExprString): Boolean;
// Fills APieces with the texts between the matches.
procedure SplitRegExpr(const ARegExpr, AInputStr: RegExprString; APieces: TStrings);
// Replaces every match with a text, or with a filled-in template.
function ReplaceRegExpr(const ARegExpr, AInputStr, AReplaceStr: RegExprString; AUseSubstitution: Boolean = False): RegExprString; overload;
// Replaces every match, under the given options.
function ReplaceRegExpr(const ARegExpr, AInputStr, AReplaceStr: RegExprString; Options: TRegexReplaceOptions): RegExprString; overload;
// A pattern that matches exactly the given text.
function QuoteRegExprMetaChars(const AStr: RegExprString): RegExprString;
// Lists a pattern and its groups. Gives 0; -1 for a missing ')'; N for a stray one at N; -(N + 1) for an open '[' at N.
function RegExprSubExpressions(const ARegExpr: string; ASubExprs: TStrings; AExtendedSyntax: Boolean = False): Integer;

implementation

{$I class.inc}

function IsModifiersEqual(const A, B: TRegExprModifiers): Boolean;
begin
  Result := CompareByte(A, B, SizeOf(A)) = 0;
end;

function ExecRegExpr(const ARegExpr, AInputStr: RegExprString): Boolean;
begin
  with TRegExpr.Create(ARegExpr) do
    try
      Result := Exec(AInputStr);
    finally
      Free;
    end;
end;

procedure SplitRegExpr(const ARegExpr, AInputStr: RegExprString; APieces: TStrings);
begin
  APieces.Clear;
  with TRegExpr.Create(ARegExpr) do
    try
      Split(AInputStr, APieces);
    finally
      Free;
    end;
end;

function ReplaceRegExpr(const ARegExpr, AInputStr, AReplaceStr: RegExprString; AUseSubstitution: Boolean): RegExprString;
begin
  with TRegExpr.Create(ARegExpr) do
    try
      Result := Replace(AInputStr, AReplaceStr, AUseSubstitution);
    finally
      Free;
    end;
end;

function ReplaceRegExpr(const ARegExpr, AInputStr, AReplaceStr: RegExprString; Options: TRegexReplaceOptions): RegExprString;
var
  Option: TRegexReplaceOption;
begin
  with TRegExpr.Create(ARegExpr) do
    try
      for Option := rroModifierI to rroModifierX do
        SetModifier(ModifierLetters[Ord(Option) + 1], Option in Options);
      UseOsLineEndOnReplace := rroUseOsLineEnd in Options;
      Result := Replace(AInputStr, AReplaceStr, rroUseSubstitution in Options);
    finally
      Free;
    end;
end;

function QuoteRegExprMetaChars(const AStr: RegExprString): RegExprString;
var
  C: Char;
  Quoted: RegExprString = '';
begin
  for C in AStr do
    if C in ['^', '$', '.', '[', ']', '(', ')', '|', '?', '+', '*', '\', '{', '}'] then
      Quoted := Quoted + EscChar + C
    else
      Quoted := Quoted + C;
  Result := Quoted;
end;

// The position of the first unescaped Closer from Start on, or 0.
function FindCloser(const Pattern: string; Start: SizeInt; Closer: Char): SizeInt;
begin
  Result := Start;
  while (Result <= Length(Pattern)) and (Pattern[Result] <> Closer) do
    Inc(Result, 1 + Ord(Pattern[Result] = EscChar));
  if Result > Length(Pattern) then
    Result := 0;
end;

// An entry's object holds the group's start in its low word and its length in the next.
procedure RecordGroup(Groups: TStrings; Index: Integer; const Text: string; Start, Size: PtrInt);
begin
  Groups[Index] := Text;
  Groups.Objects[Index] := TObject(Start or (Size shl 16));
end;

function RegExprSubExpressions(const ARegExpr: string; ASubExprs: TStrings; AExtendedSyntax: Boolean): Integer;
var
  // The entries of the open groups; -1 for one that does not capture.
  Open: array of Integer = nil;
  Place, Start: SizeInt;
  Entry: Integer;
begin
  ASubExprs.Clear;
  RecordGroup(ASubExprs, ASubExprs.Add(''), ARegExpr, 1, Length(ARegExpr));
  Place := 1;
  while Place <= Length(ARegExpr) do
  begin
    Start := Place;
    case ARegExpr[Place] of
      EscChar: Inc(Place);
      '#':
        if AExtendedSyntax then
          Place := Pos(#10, ARegExpr + #10, Place);
      '[':
      begin
        Place := FindCloser(ARegExpr, Place + 1 + Ord(Copy(ARegExpr, Place + 1, 1) = ']'), ']');
        if Place = 0 then
          Exit(-(Start + 1));
      end;
      '(':
        if Copy(ARegExpr, Place + 1, 1) = '?' then
          Insert(-1, Open, 0)
        else
          Insert(ASubExprs.AddObject('', TObject(Place)), Open, 0);
      ')':
      begin
        if Open = nil then
          Exit(Place);
        Entry := Open[0];
        Delete(Open, 0, 1);
        if Entry > 0 then
        begin
          Start := PtrInt(ASubExprs.Objects[Entry]);
          RecordGroup(ASubExprs, Entry, Copy(ARegExpr, Start + 1, Place - Start - 1), Start, Place - Start + 1);
        end;
      end;
    end;
    Inc(Place);
  end;
  Result := -Ord(Open <> nil);
end;

end.
