// TRegExpr: settings, searching, errors and replacing.

const
  BadSeparatorPair = 128;
  NoExpression = 1003;
  NoInput = 1005;
  BadOffset = 1006;
  NoPreviousMatch = 1007;
  BadModifierString = 1013;

constructor TRegExpr.Create;
begin
  FModifiers.I := RegExprModifierI;
  FModifiers.R := RegExprModifierR;
  FModifiers.S := RegExprModifierS;
  FModifiers.G := RegExprModifierG;
  FModifiers.M := RegExprModifierM;
  FModifiers.X := RegExprModifierX;
  SpaceChars := RegExprSpaceChars;
  WordChars := RegExprWordChars;
  LineSeparators := RegExprLineSeparators;
  LinePairedSeparator := RegExprLinePairedSeparator;
  FInvertCase := RegExprInvertCaseFunction;
  FUseOsLineEnd := True;
  FSlowChecksSizeMax := 2000;
end;

constructor TRegExpr.Create(const AExpression: RegExprString);
begin
  Create;
  Expression := AExpression;
end;

class function TRegExpr.VersionMajor: Integer;
begin
  Result := 0;
end;

class function TRegExpr.VersionMinor: Integer;
begin
  Result := 987;
end;

class function TRegExpr.InvertCaseFunction(const Ch: REChar): REChar;
begin
  Result := Ch;
  if Ch in ['A'..'Z', 'a'..'z'] then
    Result := Chr(Ord(Ch) xor $20);
end;

function TRegExpr.ErrorMsg(AErrorID: Integer): RegExprString;
begin
  case AErrorID of
    0: Result := 'No errors';
    BadSeparatorPair: Result := 'TRegExpr compile: LinePairedSeparator must countain two different chars or be empty';
    NoExpression: Result := 'TRegExpr exec: empty expression';
    NoInput: Result := 'TRegExpr exec: empty input string';
    BadOffset: Result := 'TRegExpr exec: offset must be >0';
    NoPreviousMatch: Result := 'TRegExpr exec: ExecNext without Exec(Pos)';
  else
    if FaultText(AErrorID) = '' then
      Result := 'Unknown error'
    else
      Result := 'TRegExpr compile: ' + FaultText(AErrorID);
  end;
end;

procedure TRegExpr.Error(Code: Integer; Place: PtrInt);
var
  Failure: ERegExpr;
begin
  FLastError := Code;
  FErrorPos := Place;
  Failure := ERegExpr.Create(ErrorMsg(Code));
  if Code < 1000 then
    Failure.Message := Failure.Message + ' (pos ' + IntToStr(Place) + ')';
  Failure.ErrorCode := Code;
  Failure.CompilerErrorPos := Place;
  raise Failure;
end;

function TRegExpr.LastError: Integer;
begin
  Result := FLastError;
  FLastError := 0;
end;

// The last match stays readable until the next search.
procedure TRegExpr.Invalidate;
begin
  FCompiled := False;
end;

procedure TRegExpr.SetExpression(const Value: RegExprString);
begin
  if Value <> FExpression then
    Invalidate;
  FExpression := Value;
end;

procedure TRegExpr.SetInputString(const Value: RegExprString);
begin
  FInput := Value;
  FMatched := False;
end;

function TRegExpr.GetModifier(Letter: Char): Boolean;
begin
  Result := FModifiers.Flag(Letter)^;
end;

procedure TRegExpr.SetModifier(Letter: Char; Value: Boolean);
begin
  if Value <> GetModifier(Letter) then
    Invalidate;
  FModifiers.Flag(Letter)^ := Value;
end;

function TRegExpr.GetModifierStr: RegExprString;
var
  Letter: Char;
begin
  Result := '-';
  for Letter in ModifierLetters do
    if GetModifier(Letter) then
      Result := Letter + Result
    else
      Result := Result + Letter;
  if Result[Length(Result)] = '-' then
    SetLength(Result, Length(Result) - 1);
end;

procedure TRegExpr.SetModifierStr(const Value: RegExprString);
begin
  Invalidate;
  if not FModifiers.Apply(Value) then
    Error(BadModifierString);
end;

function TRegExpr.GetAlphabet(Which: Integer): RegExprString;
begin
  Result := FAlphabets[Which];
end;

procedure TRegExpr.SetAlphabet(Which: Integer; const Value: RegExprString);
begin
  if (Which = High(FAlphabets)) and (Value <> '') and ((Length(Value) <> 2) or (Value[1] = Value[2])) then
    Error(BadSeparatorPair);
  FAlphabets[Which] := Value;
  Invalidate;
end;

procedure TRegExpr.SetInvertCase(Value: TRegExprInvertCaseFunction);
begin
  FInvertCase := Value;
  Invalidate;
end;

function CharsOf(const Text: RegExprString): TCharClass;
var
  C: Char;
begin
  Result := [];
  for C in Text do
    Include(Result, C);
end;

procedure TRegExpr.Compile;
var
  C: Char;
begin
  if FExpression = '' then
    Error(NoExpression);
  FMatched := False;
  FCompiled := False;
  FPattern.Spaces := CharsOf(SpaceChars);
  FPattern.Words := CharsOf(WordChars);
  FPattern.Blanks := CharsOf(RegExprHorzSeparators);
  FPattern.LineEnds := CharsOf(LineSeparators);
  FPattern.LinePair := LinePairedSeparator;
  for C in Char do
    if Assigned(FInvertCase) then
      FPattern.OtherCase[C] := FInvertCase(C)
    else
      FPattern.OtherCase[C] := InvertCaseFunction(C);
  try
    CompilePattern(FExpression, FModifiers, FPattern);
  except
    on Fault: EPatternFault do
      Error(Fault.Code, Fault.Place);
  end;
  FCompiled := True;
end;

procedure TRegExpr.Prepare;
begin
  if not FCompiled then
    Compile;
end;

function TRegExpr.Dump: RegExprString;
begin
  Prepare;
  Result := Listing(FPattern);
end;

function TRegExpr.Exec(const AInputString: RegExprString): Boolean;
begin
  InputString := AInputString;
  Result := ExecPos(1);
end;

function TRegExpr.Exec: Boolean;
begin
  Result := ExecPos(1);
end;

function TRegExpr.Exec(AOffset: Integer): Boolean;
begin
  Result := ExecPos(AOffset);
end;

function TRegExpr.ExecNext: Boolean;
begin
  Result := ExecNext(False);
end;

function TRegExpr.ExecNext(ABackward: Boolean): Boolean;
begin
  if not FMatched then
    Error(NoPreviousMatch);
  Result := ExecPos(MatchPos[0] + MatchLen[0] + Ord(MatchLen[0] = 0), False, ABackward);
end;

function TRegExpr.ExecPos(AOffset: Integer): Boolean;
begin
  Result := ExecPos(AOffset, False, False);
end;

function TRegExpr.ExecPos(AOffset: Integer; ATryOnce: Boolean): Boolean;
begin
  Result := ExecPos(AOffset, ATryOnce, False);
end;

function TRegExpr.ExecPos(AOffset: Integer; ATryOnce, ABackward: Boolean): Boolean;
var
  Start: SizeInt;
begin
  FMatched := False;
  Result := False;
  Prepare;
  if (FInput = '') and FEmptyInputRaisesError then
    Error(NoInput);
  if FInput = '' then
    Exit;
  if AOffset < 1 then
    Error(BadOffset);
  Start := AOffset - 1;
  if ABackward and not ATryOnce and (Start < Length(FInput)) then
    Inc(Start);
  FMatcher.Attach(@FPattern, FInput);
  while (Start >= 0) and (Start <= Length(FInput)) do
  begin
    FMatched := (PChar(FInput)[Start] in FPattern.Starters) and FMatcher.MatchesAt(Start);
    if FMatched or ATryOnce then
      Exit(FMatched);
    Inc(Start, 1 - 2 * Ord(ABackward));
  end;
end;

function TRegExpr.GetSubExprMatchCount: Integer;
begin
  Result := -1;
  if FMatched then
    Result := FPattern.Groups - 1;
end;

function TRegExpr.GetMatchLen(Idx: Integer): PtrInt;
begin
  Result := -1;
  if (Idx >= 0) and (Idx <= SubExprMatchCount) then
    Result := FMatcher.GroupLength(Idx);
end;

function TRegExpr.GetMatchPos(Idx: Integer): PtrInt;
begin
  Result := -1;
  if MatchLen[Idx] >= 0 then
    Result := FMatcher.GroupStart(Idx) + 1;
end;

function TRegExpr.GetMatch(Idx: Integer): RegExprString;
begin
  Result := Copy(FInput, MatchPos[Idx], MatchLen[Idx]);
end;

// The text for what follows a '$' in a template. Steps over a group's number.
function TRegExpr.GroupReference(var Next: PChar): RegExprString;
var
  Ahead: PChar;
  Group: Integer;
begin
  Result := '$';
  Group := 0;
  Ahead := Next + Ord(Next^ = '{');
  if not (Ahead^ in ['&', '0'..'9']) then
    Exit;
  if Ahead^ = '&' then
    Inc(Ahead)
  else
    while Ahead^ in ['0'..'9'] do
    begin
      if Group < NSUBEXP then
        Group := 10 * Group + Ord(Ahead^) - Ord('0');
      Inc(Ahead);
    end;
  if (Next^ = '{') and (Ahead^ <> '}') then
    Exit;
  Next := Ahead + Ord(Next^ = '{');
  if Group < FPattern.Groups then
    Result := Match[Group];
end;

// The text for what follows a '\' in a template.
function TRegExpr.TemplateEscape(var Next: PChar): RegExprString;
var
  Code: Integer;
begin
  if Next^ = #0 then
    Exit(EscChar);
  Result := EscapedChar(Next^);
  if Next^ = 'n' then
    Result := BoolToStr(FUseOsLineEnd, LineEnding, #13#10)
  else if (Next[0] = 'x') and (Next[1] <> #0) and (Next[2] <> #0) and TryStrToInt('$' + Next[1] + Next[2], Code) then
  begin
    Result := Chr(Code);
    Inc(Next, 2);
  end;
  Inc(Next);
end;

function InCase(const Text: RegExprString; Change: Char): RegExprString;
begin
  case Change of
    'U': Result := AnsiUpperCase(Text);
    'L': Result := AnsiLowerCase(Text);
    'u', 'l': Result := InCase(Copy(Text, 1, 1), UpCase(Change)) + Copy(Text, 2, MaxInt);
  else
    Result := Text;
  end;
end;

function TRegExpr.Substitute(const ATemplate: RegExprString): RegExprString;
var
  Next: PChar;
  Change: Char = #0;
  Piece: RegExprString;
  Filled: RegExprString = '';
begin
  Prepare;
  if (FInput = '') and FEmptyInputRaisesError then
    Error(NoInput);
  Next := PChar(ATemplate);
  while Next < PChar(ATemplate) + Length(ATemplate) do
  begin
    Inc(Next);
    if (Next[-1] = EscChar) and (Next^ in ['u', 'l', 'U', 'L']) then
    begin
      Change := Next^;
      Inc(Next);
      Continue;
    end;
    case Next[-1] of
      '$': Piece := GroupReference(Next);
      EscChar: Piece := TemplateEscape(Next);
    else
      Piece := Next[-1];
    end;
    Filled := Filled + InCase(Piece, Change);
    Change := #0;
  end;
  Result := Filled;
end;

// The input from Start up to the current match. Start moves to the end of that match.
function TextBeforeMatch(Search: TRegExpr; var Start: SizeInt): RegExprString;
begin
  Result := Copy(Search.FInput, Start, Search.MatchPos[0] - Start);
  Start := Search.MatchPos[0] + Search.MatchLen[0];
end;

procedure TRegExpr.Split(const AInputStr: RegExprString; APieces: TStrings);
var
  Start: SizeInt = 1;
  Found: Boolean;
begin
  Found := Exec(AInputStr);
  while Found do
  begin
    APieces.Add(TextBeforeMatch(Self, Start));
    Found := ExecNext;
  end;
  APieces.Add(Copy(FInput, Start, MaxInt));
end;

function TRegExpr.ReplaceAll(const Subject, Replacement: RegExprString; Expand: Boolean; Source: TRegExprReplaceFunction): RegExprString;
var
  Rest: SizeInt = 1;
  Done: RegExprString = '';
begin
  if Exec(Subject) then
    repeat
      Done := Done + TextBeforeMatch(Self, Rest);
      if Assigned(Source) then
        Done := Done + Source(Self)
      else if Expand then
        Done := Done + Substitute(Replacement)
      else
        Done := Done + Replacement;
    until not ExecNext;
  Result := Done + Copy(FInput, Rest, MaxInt);
end;

function TRegExpr.Replace(const AInputStr: RegExprString; const AReplaceStr: RegExprString; AUseSubstitution: Boolean): RegExprString;
begin
  Result := ReplaceAll(AInputStr, AReplaceStr, AUseSubstitution, nil);
end;

function TRegExpr.Replace(const AInputStr: RegExprString; AReplaceFunc: TRegExprReplaceFunction): RegExprString;
begin
  Result := ReplaceEx(AInputStr, AReplaceFunc);
end;

function TRegExpr.ReplaceEx(const AInputStr: RegExprString; AReplaceFunc: TRegExprReplaceFunction): RegExprString;
begin
  Result := ReplaceAll(AInputStr, '', False, AReplaceFunc);
end;
