// Cuts JSON text into tokens.
unit jsonscanner;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes;

resourcestring
  // The message for a character that cannot stand where it does.
  SErrInvalidCharacter = 'Invalid character at line %d, pos %d: ''%s''';
  // The message for a comment without an end.
  SUnterminatedComment = 'Unterminated comment at line %d, pos %d: ''%s''';
  // The message for a string without an end.
  SErrOpenString = 'string exceeds end of line %d';

type
  // The kinds of tokens.
  TJSONToken = (tkEOF, tkWhitespace, tkString, tkNumber, tkTrue, tkFalse, tkNull, tkComma, tkColon, tkCurlyBraceOpen,
    tkCurlyBraceClose, tkSquaredBraceOpen, tkSquaredBraceClose, tkIdentifier, tkComment, tkUnknown);
  // The text holds something that is no token.
  EScannerError = class(EParserError);
  // A choice of what text is accepted, and how.
  TJSONOption = (joUTF8, joStrict, joComments, joIgnoreTrailingComma, joIgnoreDuplicates, joBOMCheck);
  // What text is accepted, and how.
  TJSONOptions = set of TJSONOption;

const
  // The usual options.
  DefaultOptions = [joUTF8];
  // The tokens' names in messages.
  TokenInfos: array[TJSONToken] of string = ('EOF', 'Whitespace', 'String', 'Number', 'True', 'False', 'Null', ',', ':',
    '{', '}', '[', ']', 'identifier', 'comment', '');

type
  // Gives the tokens of a text one by one.
  TJSONScanner = class
  private
    FSource: RawByteString;
    FNext, FLineStart, FLineEnd, FNextLine, FEnd: PChar;
    FCurRow: Integer;
    FCurToken: TJSONToken;
    FCurTokenString: string;
    FOptions: TJSONOptions;
    function GetCurLine: string;
    function GetCurColumn: Integer;
    function GetOption(Option: TJSONOption): Boolean;
    procedure SetOption(Option: TJSONOption; Value: Boolean);
    function StartLine: Boolean;
    procedure Advance; inline;
    procedure Reject;
    procedure Append(Start: PChar);
    function ScanCodeUnit: WideChar;
    procedure ScanCodeUnits;
    procedure ScanEscape;
    function ScanString: TJSONToken;
    procedure ScanDigits;
    function ScanNumber: TJSONToken;
    function ScanWord: TJSONToken;
    function ScanComment: TJSONToken;
    function ScanWhitespace: TJSONToken;
    function ScanSign: TJSONToken;
  protected
    // Raises EScannerError.
    procedure Error(const Msg: string); overload;
    // Raises EScannerError with a formatted message.
    procedure Error(const Msg: string; const Args: array of const); overload;
  public
    // Scans the rest of a stream.
    constructor Create(Source: TStream; AUseUTF8: Boolean = True); overload;
    // Scans the rest of a stream, with options.
    constructor Create(Source: TStream; AOptions: TJSONOptions); overload;
    // Scans a string.
    constructor Create(const aSource: RawByteString; AUseUTF8: Boolean = True); overload;
    // Scans a string, with options.
    constructor Create(const aSource: RawByteString; AOptions: TJSONOptions); overload;
    // Reads the next token.
    function FetchToken: TJSONToken;
    // The line being read.
    property CurLine: string read GetCurLine;
    // One more than the number of line endings up to and including that of the line being read.
    property CurRow: Integer read FCurRow;
    // How many characters of the line were read.
    property CurColumn: Integer read GetCurColumn;
    // The last token.
    property CurToken: TJSONToken read FCurToken;
    // The text of the last string, number, word or comment.
    property CurTokenString: string read FCurTokenString;
    // Whether only standard JSON is accepted.
    property Strict: Boolean index joStrict read GetOption write SetOption;
    // Whether \u escapes give UTF-8.
    property UseUTF8: Boolean index joUTF8 read GetOption write SetOption;
    // What text is accepted, and how.
    property Options: TJSONOptions read FOptions write FOptions;
  end;

implementation

const
  Digits = ['0'..'9'];
  EncodingOptions: array[Boolean] of TJSONOptions = ([], [joUTF8]);

constructor TJSONScanner.Create(Source: TStream; AUseUTF8: Boolean);
begin
  Create(Source, EncodingOptions[AUseUTF8]);
end;

constructor TJSONScanner.Create(Source: TStream; AOptions: TJSONOptions);
var
  Text: string = '';
  Filled, Count: SizeInt;
begin
  Filled := 0;
  repeat
    if Filled = Length(Text) then
      SetLength(Text, 2 * Filled + 4096);
    Count := Source.Read(Text[Filled + 1], Length(Text) - Filled);
    Inc(Filled, Count);
  until Count <= 0;
  SetLength(Text, Filled);
  if (joBOMCheck in AOptions) and (Copy(Text, 1, 3) = #$EF#$BB#$BF) then
    Delete(Text, 1, 3);
  Create(Text, AOptions);
end;

constructor TJSONScanner.Create(const aSource: RawByteString; AUseUTF8: Boolean);
begin
  Create(aSource, EncodingOptions[AUseUTF8]);
end;

constructor TJSONScanner.Create(const aSource: RawByteString; AOptions: TJSONOptions);
begin
  FSource := aSource;
  FOptions := AOptions;
  FNextLine := PChar(FSource);
  FEnd := FNextLine + StrLen(FNextLine);
  FCurRow := Ord(FSource <> '');
end;

function TJSONScanner.GetCurLine: string;
begin
  SetString(Result, FLineStart, FLineEnd - FLineStart);
end;

function TJSONScanner.GetCurColumn: Integer;
begin
  Result := FNext - FLineStart;
end;

function TJSONScanner.GetOption(Option: TJSONOption): Boolean;
begin
  Result := Option in FOptions;
end;

procedure TJSONScanner.SetOption(Option: TJSONOption; Value: Boolean);
begin
  FOptions := FOptions - [Option];
  if Value then
    Include(FOptions, Option);
end;

procedure TJSONScanner.Error(const Msg: string);
begin
  raise EScannerError.Create(Msg);
end;

procedure TJSONScanner.Error(const Msg: string; const Args: array of const);
begin
  Error(Format(Msg, Args));
end;

procedure TJSONScanner.Reject;
begin
  Error(SErrInvalidCharacter, [CurRow, CurColumn, FNext^]);
end;

// Goes to the next line. False at the end of the text.
function TJSONScanner.StartLine: Boolean;
begin
  FNext := FNextLine;
  FLineStart := FNext;
  FLineEnd := FNext;
  while not (FLineEnd^ in [#0, #10, #13]) do
    Inc(FLineEnd);
  FNextLine := FLineEnd;
  if FLineEnd < FEnd then
  begin
    Inc(FCurRow);
    Inc(FNextLine, 1 + Ord((FLineEnd[0] = #13) and (FLineEnd[1] = #10)));
  end;
  Result := FNext < FEnd;
end;

// Steps over a character of a token that may span lines.
procedure TJSONScanner.Advance;
begin
  Inc(FNext);
  if (FNext = FNextLine) and (FLineEnd < FEnd) then
    StartLine;
end;

// Adds the characters from Start up to the next one to the token's text.
procedure TJSONScanner.Append(Start: PChar);
var
  Size: SizeInt;
begin
  Size := Length(FCurTokenString);
  SetLength(FCurTokenString, Size + (FNext - Start));
  Move(Start^, PChar(FCurTokenString)[Size], FNext - Start);
end;

function TJSONScanner.ScanCodeUnit: WideChar;
var
  Code, I: Integer;
begin
  Inc(FNext, 2);
  Code := 0;
  for I := 1 to 4 do
  begin
    case FNext^ of
      '0'..'9': Code := 16 * Code + Ord(FNext^) - Ord('0');
      'A'..'F', 'a'..'f': Code := 16 * Code + Ord(UpCase(FNext^)) - Ord('A') + 10;
    else
      Reject;
    end;
    Inc(FNext);
  end;
  Result := WideChar(Code);
end;

// Converts a run of \u escapes at once, so that surrogate pairs stay together.
procedure TJSONScanner.ScanCodeUnits;
var
  Units: UnicodeString = '';
  Bytes: RawByteString;
begin
  while (FNext[0] = '\') and (FNext[1] = 'u') do
    Units := Units + ScanCodeUnit;
  if UseUTF8 or (DefaultSystemCodePage = CP_UTF8) then
    Bytes := UTF8Encode(Units)
  else
    Bytes := AnsiString(Units);
  SetCodePage(Bytes, StringCodePage(FCurTokenString), False);
  Insert(Bytes, FCurTokenString, Length(FCurTokenString) + 1);
end;

procedure TJSONScanner.ScanEscape;
const
  Letters = 'btnfr"''\/';
  Meanings: string[9] = #8#9#10#12#13'"''\/';
var
  Place: Integer;
begin
  Inc(FNext);
  if FNext^ = #0 then
    Error(SErrOpenString, [CurRow]);
  Place := Pos(FNext^, Letters);
  if Place = 0 then
    Reject;
  FCurTokenString := FCurTokenString + Meanings[Place];
  Inc(FNext);
end;

function TJSONScanner.ScanString: TJSONToken;
var
  Quote: Char;
  Start: PChar;
begin
  Quote := FNext^;
  if (Quote <> '"') and (joStrict in FOptions) then
    Reject;
  Inc(FNext);
  while FNext^ <> Quote do
    if FNext^ <> '\' then
    begin
      Start := FNext;
      repeat
        if FNext^ = #0 then
          Error(SErrOpenString, [CurRow]);
        if (FNext^ < ' ') and (joStrict in FOptions) then
          Reject;
        Advance;
      until (FNext^ = Quote) or (FNext^ = '\');
      Append(Start);
    end
    else if FNext[1] = 'u' then
      ScanCodeUnits
    else
      ScanEscape;
  Inc(FNext);
  Result := tkString;
end;

procedure TJSONScanner.ScanDigits;
begin
  if not (FNext^ in Digits) then
    Reject;
  while FNext^ in Digits do
    Inc(FNext);
end;

function TJSONScanner.ScanNumber: TJSONToken;
var
  Start: PChar;
begin
  Start := FNext;
  if FNext^ = '-' then
    Inc(FNext);
  if (joStrict in FOptions) and (FNext^ = '0') then
    Inc(FNext)
  else if (joStrict in FOptions) or (FNext^ <> '.') then
    ScanDigits;
  if (FNext^ = '.') and ((FNext[1] in Digits) or (not (joStrict in FOptions) and (FNext[1] in ['e', 'E']))) then
    repeat
      Inc(FNext);
    until not (FNext^ in Digits);
  if FNext^ in ['e', 'E'] then
  begin
    Inc(FNext, 1 + Ord(FNext[1] in ['+', '-']));
    ScanDigits;
  end;
  if not (FNext^ in [#0, #9, #10, #13, ' ', ',', ']', '}']) then
    Reject;
  if Start^ = '.' then
    FCurTokenString := '0';
  Append(Start);
  Result := tkNumber;
end;

function TJSONScanner.ScanWord: TJSONToken;
var
  Start: PChar;
  Token: TJSONToken;
begin
  Start := FNext;
  while FNext^ in ['A'..'Z', 'a'..'z', '0'..'9', '_'] do
    Inc(FNext);
  Append(Start);
  Result := tkIdentifier;
  for Token := tkTrue to tkNull do
    if SameText(FCurTokenString, TokenInfos[Token]) then
      Result := Token;
  if (joStrict in FOptions) and ((Result = tkIdentifier) or (FCurTokenString <> LowerCase(FCurTokenString))) then
  begin
    FNext := Start;
    Reject;
  end;
end;

function TJSONScanner.ScanComment: TJSONToken;
var
  Start: PChar;
begin
  Result := tkComment;
  if not (joComments in FOptions) then
    Reject;
  Inc(FNext);
  if not (FNext^ in ['/', '*']) then
    Reject;
  Inc(FNext);
  Start := FNext;
  if Start[-1] = '/' then
  begin
    FNext := FLineEnd;
    Append(Start);
    StartLine;
    Exit;
  end;
  while (FNext[0] <> '*') or (FNext[1] <> '/') do
  begin
    if FNext^ = #0 then
      Error(SUnterminatedComment, [CurRow, CurColumn, '/*']);
    Advance;
  end;
  Append(Start);
  Inc(FNext, 2);
end;

function TJSONScanner.ScanWhitespace: TJSONToken;
begin
  while FNext^ in [#9, #10, #13, ' '] do
    Advance;
  Result := tkWhitespace;
end;

function TJSONScanner.ScanSign: TJSONToken;
begin
  Result := tkUnknown;
  case FNext^ of
    ',': Result := tkComma;
    ':': Result := tkColon;
    '{': Result := tkCurlyBraceOpen;
    '}': Result := tkCurlyBraceClose;
    '[': Result := tkSquaredBraceOpen;
    ']': Result := tkSquaredBraceClose;
  else
    Reject;
  end;
  Inc(FNext);
end;

function TJSONScanner.FetchToken: TJSONToken;
begin
  FCurTokenString := '';
  if (FNext >= FLineEnd) and not StartLine then
    Result := tkEOF
  else
    case FNext^ of
      #9, #10, #13, ' ': Result := ScanWhitespace;
      '"', '''': Result := ScanString;
      '0'..'9', '-', '.': Result := ScanNumber;
      'A'..'Z', 'a'..'z', '_': Result := ScanWord;
      '/': Result := ScanComment;
    else
      Result := ScanSign;
    end;
  FCurToken := Result;
end;

end.
