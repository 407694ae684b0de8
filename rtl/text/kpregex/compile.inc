// Translates a pattern into steps, by recursive descent.

const
  AnyChar = [#0..#255];
  Digits = ['0'..'9'];
  Quantifiers = ['*', '+', '?', '{'];
  Unbounded = High(Integer);
  MaxNesting = 1000;

  TooManyGroups = 102;
  UnclosedGroup = 103;
  UnopenedGroup = 104;
  EmptyRepetition = 106;
  NestedRepetition = 107;
  BadHexDigit = 108;
  BadRange = 109;
  TrailingEscapeInClass = 110;
  MissingHexCode = 111;
  HugeHexCode = 112;
  UnclosedClass = 113;
  NothingToRepeat = 115;
  TrailingEscape = 116;
  BadControlLetter = 117;
  ClassInRange = 118;
  BadBraces = 121;
  HugeCount = 122;
  ReversedCounts = 124;
  UnclosedComment = 125;
  UnknownModifier = 127;

function FaultText(Code: Integer): string;
begin
  case Code of
    TooManyGroups: Result := 'ParseReg: too many ()';
    UnclosedGroup, UnopenedGroup: Result := 'ParseReg: unmatched ()';
    EmptyRepetition: Result := '*+ operand could be empty';
    NestedRepetition: Result := 'nested *?+';
    BadHexDigit: Result := 'bad hex digit';
    BadRange: Result := 'invalid [] range';
    TrailingEscapeInClass: Result := 'parse atom trailing \';
    MissingHexCode: Result := 'no hex code after \x';
    HugeHexCode: Result := 'hex code after \x is too big';
    UnclosedClass: Result := 'unmatched []';
    NothingToRepeat: Result := '?+*{ follows nothing';
    TrailingEscape: Result := 'trailing \';
    BadControlLetter: Result := 'no letter "A".."Z" after \c';
    ClassInRange: Result := 'metachar after "-" in [] range';
    BadBraces: Result := 'incorrect {} braces';
    HugeCount: Result := 'braces {} argument too big';
    ReversedCounts: Result := 'braces {} min param greater then max';
    UnclosedComment: Result := 'unclosed (?#comment)';
    UnknownModifier: Result := 'unrecognized modifier';
  else
    Result := '';
  end;
end;

function EscapedChar(Letter: Char): Char;
begin
  case Letter of
    'a': Result := #7;
    't': Result := #9;
    'n': Result := #10;
    'f': Result := #12;
    'r': Result := #13;
    'e': Result := #27;
  else
    Result := Letter;
  end;
end;

type
  // The methods that translate a part tell whether it always takes a character.
  TTranslator = record
    Pattern: PPattern;
    Modifiers: TRegexModifiers;
    First, Next, Stop: PChar;
    Nesting: Integer;
    procedure Refuse(Code: Integer);
    function Skip(C: Char): Boolean;
    procedure SkipLayout;
    function Put(Place: Integer; Kind: TStepKind; Slot: Integer = 0): Integer;
    function Emit(Kind: TStepKind; Slot: Integer = 0): Integer;
    procedure EmitChars(const Chars: TCharClass);
    procedure Link(Step: Integer);
    function WithOtherCase(const Chars: TCharClass): TCharClass;
    function NamedClass(out Chars: TCharClass): Boolean;
    function HexDigit: Integer;
    function HexCode: Char;
    function Escape(FaultAtEnd: Integer): Char;
    function ClassChar: Char;
    function ClassMember: TCharClass;
    procedure BracketClass;
    function Backslash: Boolean;
    procedure Directive;
    function Group: Boolean;
    function Atom: Boolean;
    function Count: Integer;
    procedure Bounds(out Least, Most: Integer);
    procedure Loop(Start, Least, Most: Integer; Greedy: Boolean);
    function Piece: Boolean;
    function Alternatives: Boolean;
  end;

procedure TTranslator.Refuse(Code: Integer);
var
  Fault: EPatternFault;
begin
  Fault := EPatternFault.Create(FaultText(Code));
  Fault.Code := Code;
  Fault.Place := Next - First;
  raise Fault;
end;

function TTranslator.Skip(C: Char): Boolean;
begin
  Result := Next^ = C;
  Inc(Next, Ord(Result));
end;

procedure TTranslator.SkipLayout;
begin
  while Modifiers.X and (Next^ in [' ', #9, #10, #13, '#']) do
    if Next^ <> '#' then
      Inc(Next)
    else
      while (Next < Stop) and not (Next^ in [#10, #13]) do
        Inc(Next);
end;

function TTranslator.Put(Place: Integer; Kind: TStepKind; Slot: Integer): Integer;
var
  Step: TStep;
begin
  FillChar(Step, SizeOf(Step), 0);
  Step.Kind := Kind;
  Step.Slot := Slot;
  Insert(Step, Pattern^.Steps, Place);
  Result := Place;
end;

function TTranslator.Emit(Kind: TStepKind; Slot: Integer): Integer;
begin
  Result := Put(Length(Pattern^.Steps), Kind, Slot);
end;

procedure TTranslator.EmitChars(const Chars: TCharClass);
var
  Step: Integer;
begin
  Step := Emit(skChar);
  Pattern^.Steps[Step].Chars := Chars;
end;

// Points a step at the next one to be emitted.
procedure TTranslator.Link(Step: Integer);
begin
  Pattern^.Steps[Step].Offset := Length(Pattern^.Steps) - Step;
end;

function TTranslator.WithOtherCase(const Chars: TCharClass): TCharClass;
var
  C: Char;
begin
  Result := Chars;
  if Modifiers.I then
    for C in Chars do
      Include(Result, Pattern^.OtherCase[C]);
end;

// Reads \d or its like, if that comes next.
function TTranslator.NamedClass(out Chars: TCharClass): Boolean;
begin
  Chars := [];
  if Next^ <> '\' then
    Exit(False);
  case UpCase(Next[1]) of
    'D': Chars := Digits;
    'W': Chars := Pattern^.Words;
    'S': Chars := Pattern^.Spaces;
    'H': Chars := Pattern^.Blanks;
    'V': Chars := Pattern^.LineEnds;
  else
    Exit(False);
  end;
  if Next[1] in ['A'..'Z'] then
    Chars := AnyChar - Chars;
  Inc(Next, 2);
  Result := True;
end;

function TTranslator.HexDigit: Integer;
begin
  if Next = Stop then
    Refuse(MissingHexCode);
  Result := Pos(UpCase(Next^), '0123456789ABCDEF') - 1;
  if Result < 0 then
    Refuse(BadHexDigit);
end;

function TTranslator.HexCode: Char;
var
  Code: Integer = 0;
  Taken: Integer = 0;
  Braced: Boolean;
begin
  Braced := Skip('{');
  while (Braced and not Skip('}')) or (not Braced and (Taken < 2)) do
  begin
    Code := 16 * Code + HexDigit;
    if Code > 255 then
      Refuse(HugeHexCode);
    Inc(Next);
    Inc(Taken);
  end;
  Result := Chr(Code);
end;

// Reads what follows a backslash as one character.
function TTranslator.Escape(FaultAtEnd: Integer): Char;
begin
  if Next = Stop then
    Refuse(FaultAtEnd);
  if Skip('x') then
    Exit(HexCode);
  if not Skip('c') then
    Result := EscapedChar(Next^)
  else
  begin
    if not (UpCase(Next^) in ['A'..'Z']) then
      Refuse(BadControlLetter);
    Result := Chr(Ord(Next^) and 31);
  end;
  Inc(Next);
end;

function TTranslator.ClassChar: Char;
begin
  if Next = Stop then
    Refuse(UnclosedClass);
  if Skip('\') then
    Exit(Escape(TrailingEscapeInClass));
  Result := Next^;
  Inc(Next);
end;

function TTranslator.ClassMember: TCharClass;
var
  Lowest, Highest: Char;
begin
  if NamedClass(Result) then
    Exit;
  Lowest := ClassChar;
  Highest := Lowest;
  if (Next[0] = '-') and (Next[1] <> ']') then
  begin
    Inc(Next);
    if NamedClass(Result) then
    begin
      Dec(Next, 2);
      Refuse(ClassInRange);
    end;
    Highest := ClassChar;
    if Highest < Lowest then
    begin
      Dec(Next);
      Refuse(BadRange);
    end;
  end;
  Result := WithOtherCase([Lowest..Highest]);
end;

procedure TTranslator.BracketClass;
var
  Chars: TCharClass = [];
  Negated: Boolean;
begin
  Negated := Skip('^');
  repeat
    Chars := Chars + ClassMember;
  until Skip(']');
  if Negated then
    Chars := AnyChar - Chars;
  EmitChars(Chars);
end;

function TTranslator.Backslash: Boolean;
const
  References: array[Boolean] of TStepKind = (skSameAs, skSameAsAnyCase);
begin
  Result := not (Next^ in ['A', 'Z', 'b', 'B']);
  case Next^ of
    'A': Emit(skTextStart);
    'Z': Emit(skTextEnd);
    'b': Emit(skWordEdge);
    'B': Emit(skNoWordEdge);
    '1'..'9': Emit(References[Modifiers.I], Ord(Next^) - Ord('0'));
  else
    EmitChars(WithOtherCase([Escape(TrailingEscape)]));
    Exit;
  end;
  Inc(Next);
end;

// Reads the rest of a comment (?#...) or of modifiers (?i-s).
procedure TTranslator.Directive;
var
  Text: string = '';
begin
  while (Next < Stop) and (Next^ <> ')') do
  begin
    Text := Text + Next^;
    Inc(Next);
  end;
  if PChar(Text)^ = '#' then
  begin
    if Next = Stop then
      Refuse(UnclosedComment);
  end
  else if (Next = Stop) or not Modifiers.Apply(Text) then
    Refuse(UnknownModifier);
  Inc(Next);
end;

function TTranslator.Group: Boolean;
var
  Outer: TRegexModifiers;
  Number: Integer = 0;
begin
  if Skip('?') then
  begin
    if not Skip(':') then
    begin
      Directive;
      Exit(False);
    end;
  end
  else
  begin
    Number := Pattern^.Groups;
    Inc(Pattern^.Groups);
    Emit(skMark, 2 * Number);
  end;
  Inc(Nesting);
  if (Number >= MaxGroups) or (Nesting > MaxNesting) then
    Refuse(TooManyGroups);
  Outer := Modifiers;
  Result := Alternatives;
  Modifiers := Outer;
  Dec(Nesting);
  if not Skip(')') then
    Refuse(UnclosedGroup);
  if Number > 0 then
    Emit(skMark, 2 * Number + 1);
end;

function TTranslator.Atom: Boolean;
const
  Starts: array[Boolean] of TStepKind = (skTextStart, skLineStart);
  Ends: array[Boolean] of TStepKind = (skTextEnd, skLineEnd);
var
  Chars: TCharClass;
begin
  Result := not (Next^ in ['^', '$']);
  if NamedClass(Chars) then
  begin
    EmitChars(Chars);
    Exit;
  end;
  Inc(Next);
  case Next[-1] of
    '^': Emit(Starts[Modifiers.M]);
    '$': Emit(Ends[Modifiers.M]);
    '.':
      if Modifiers.S then
        EmitChars(AnyChar)
      else
        EmitChars(AnyChar - Pattern^.LineEnds);
    '[': BracketClass;
    '(': Result := Group;
    '\': Result := Backslash;
    '*', '+', '?': Refuse(NothingToRepeat);
  else
    EmitChars(WithOtherCase([Next[-1]]));
  end;
end;

function TTranslator.Count: Integer;
var
  Value: Int64 = 0;
begin
  if not (Next^ in Digits) then
    Refuse(BadBraces);
  while Next^ in Digits do
  begin
    if Value < Unbounded then
      Value := 10 * Value + Ord(Next^) - Ord('0');
    Inc(Next);
  end;
  if Value >= Unbounded then
    Refuse(HugeCount);
  Result := Value;
end;

// Reads a quantifier, up to but without its last character.
procedure TTranslator.Bounds(out Least, Most: Integer);
begin
  Least := Ord(Next^ = '+');
  Most := Unbounded;
  if Next^ = '?' then
    Most := 1;
  if not Skip('{') then
    Exit;
  Least := Count;
  if not Skip(',') then
    Most := Least
  else if Next^ <> '}' then
    Most := Count;
  if Next^ <> '}' then
    Refuse(BadBraces);
  if Least > Most then
    Refuse(ReversedCounts);
end;

// Makes the steps from Start on repeat.
procedure TTranslator.Loop(Start, Least, Most: Integer; Greedy: Boolean);
var
  Head, Back, Slot: Integer;
begin
  Head := Start;
  if (Start = High(Pattern^.Steps)) and (Pattern^.Steps[Start].Kind = skChar) then
    Pattern^.Steps[Start].Kind := skRun
  else
  begin
    Slot := Pattern^.Registers;
    Inc(Pattern^.Registers, 2);
    Put(Start, skEnterLoop, Slot);
    Head := Put(Start + 1, skLoop, Slot);
    Put(Start + 2, skRound, Slot);
    Back := Emit(skJump);
    Pattern^.Steps[Back].Offset := Head - Back;
    Link(Head);
  end;
  Pattern^.Steps[Head].Least := Least;
  Pattern^.Steps[Head].Most := Most;
  Pattern^.Steps[Head].Greedy := Greedy;
end;

function TTranslator.Piece: Boolean;
var
  Start, Least, Most: Integer;
begin
  Start := Length(Pattern^.Steps);
  Result := Atom;
  SkipLayout;
  if not (Next^ in Quantifiers) then
    Exit;
  if not Result and (Next^ <> '?') then
    Refuse(EmptyRepetition);
  Bounds(Least, Most);
  Inc(Next);
  Loop(Start, Least, Most, not Skip('?') and Modifiers.G);
  if Next^ in Quantifiers then
    Refuse(NestedRepetition);
  Result := Least > 0;
end;

function TTranslator.Alternatives: Boolean;
var
  Exits: array of Integer = nil;
  Start, Step: Integer;
  Takes: Boolean;
begin
  Result := True;
  repeat
    Start := Length(Pattern^.Steps);
    Takes := False;
    SkipLayout;
    while (Next < Stop) and not (Next^ in ['|', ')']) do
    begin
      Takes := Piece or Takes;
      SkipLayout;
    end;
    Result := Result and Takes;
    if not Skip('|') then
      Break;
    Put(Start, skFork);
    Insert(Emit(skJump), Exits, 0);
    Link(Start);
  until False;
  for Step in Exits do
    Link(Step);
end;

// One pass finds what is reachable without taking a character: the only jumps back lead to a loop's head, which was seen.
function FindStarters(const Pattern: TPattern): TCharClass;
var
  Reached: array of Boolean;
  I: Integer;
begin
  Result := [];
  SetLength(Reached, Length(Pattern.Steps) + 1);
  Reached[0] := True;
  for I := 0 to High(Pattern.Steps) do
    if Reached[I] then
      with Pattern.Steps[I] do
      begin
        if Kind in [skAccept, skSameAs, skSameAsAnyCase] then
          Exit(AnyChar);
        Result := Result + Chars;
        if (Kind <> skLoop) or (Least = 0) then
          Reached[I + Offset] := True;
        if not (Kind in [skChar, skJump]) and ((Kind <> skRun) or (Least = 0)) then
          Reached[I + 1] := True;
      end;
end;

// Moves the loops' registers, which are numbered from 0, behind those of the groups.
procedure PlaceLoopRegisters(var Pattern: TPattern);
var
  I: Integer;
begin
  for I := 0 to High(Pattern.Steps) do
    if Pattern.Steps[I].Kind in [skEnterLoop, skLoop, skRound] then
      Inc(Pattern.Steps[I].Slot, 2 * Pattern.Groups);
  Inc(Pattern.Registers, 2 * Pattern.Groups);
end;

procedure CompilePattern(const Source: string; const Modifiers: TRegexModifiers; var Pattern: TPattern);
var
  Translator: TTranslator;
begin
  Pattern.Steps := nil;
  Pattern.Groups := 1;
  Pattern.Registers := 0;
  Translator.Pattern := @Pattern;
  Translator.Modifiers := Modifiers;
  Translator.First := PChar(Source);
  Translator.Next := Translator.First;
  Translator.Stop := Translator.First + Length(Source);
  Translator.Nesting := 0;
  Translator.Alternatives;
  if Translator.Next < Translator.Stop then
    Translator.Refuse(UnopenedGroup);
  Translator.Emit(skAccept);
  PlaceLoopRegisters(Pattern);
  Pattern.Starters := FindStarters(Pattern);
end;
