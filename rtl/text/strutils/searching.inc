// Finding and comparing.

function AnsiContainsText(const AText, SubText: string): Boolean;
begin
  Result := Pos(AnsiUpperCase(SubText), AnsiUpperCase(AText)) > 0;
end;

function AnsiStartsText(const SubText, AText: string): Boolean;
begin
  Result := AnsiSameText(LeftStr(AText, Length(SubText)), SubText);
end;

function AnsiEndsText(const SubText, AText: string): Boolean;
begin
  Result := AnsiSameText(RightStr(AText, Length(SubText)), SubText);
end;

function FirstMatch(const Wanted: string; const Values: array of string; IgnoresCase: Boolean): Integer;
begin
  for Result := 0 to High(Values) do
    if (Values[Result] = Wanted) or IgnoresCase and AnsiSameText(Values[Result], Wanted) then
      Exit;
  Result := -1;
end;

function AnsiIndexText(const AText: string; const Values: array of string): Integer;
begin
  Result := FirstMatch(AText, Values, True);
end;

function AnsiMatchText(const AText: string; const Values: array of string): Boolean;
begin
  Result := AnsiIndexText(AText, Values) >= 0;
end;

function AnsiReplaceText(const AText, FromText, ToText: string): string;
begin
  Result := SysUtils.StringReplace(AText, FromText, ToText, [rfReplaceAll, rfIgnoreCase]);
end;

function ContainsText(const AText, SubText: string): Boolean;
begin
  Result := AnsiContainsText(AText, SubText);
end;

function StartsText(const SubText, AText: string): Boolean;
begin
  Result := AnsiStartsText(SubText, AText);
end;

function EndsText(const SubText, AText: string): Boolean;
begin
  Result := AnsiEndsText(SubText, AText);
end;

function IndexText(const AText: string; const Values: array of string): Integer;
begin
  Result := AnsiIndexText(AText, Values);
end;

function MatchText(const AText: string; const Values: array of string): Boolean;
begin
  Result := AnsiMatchText(AText, Values);
end;

function ReplaceText(const AText, FromText, ToText: string): string;
begin
  Result := AnsiReplaceText(AText, FromText, ToText);
end;

function IndexText(const AText: UnicodeString; const Values: array of UnicodeString): Integer;
begin
  for Result := 0 to High(Values) do
    if UnicodeSameText(Values[Result], AText) then
      Exit;
  Result := -1;
end;

function MatchText(const AText: UnicodeString; const Values: array of UnicodeString): Boolean;
begin
  Result := IndexText(AText, Values) >= 0;
end;

function AnsiContainsStr(const AText, SubText: string): Boolean;
begin
  Result := Pos(SubText, AText) > 0;
end;

function AnsiStartsStr(const SubText, AText: string): Boolean;
begin
  Result := AText.StartsWith(SubText);
end;

function AnsiEndsStr(const SubText, AText: string): Boolean;
begin
  Result := AText.EndsWith(SubText);
end;

function AnsiIndexStr(const AText: string; const Values: array of string): Integer;
begin
  Result := FirstMatch(AText, Values, False);
end;

function AnsiMatchStr(const AText: string; const Values: array of string): Boolean;
begin
  Result := AnsiIndexStr(AText, Values) >= 0;
end;

function AnsiReplaceStr(const AText, FromText, ToText: string): string;
begin
  Result := SysUtils.StringReplace(AText, FromText, ToText, [rfReplaceAll]);
end;

function ContainsStr(const AText, SubText: string): Boolean;
begin
  Result := AnsiContainsStr(AText, SubText);
end;

function StartsStr(const SubText, AText: string): Boolean;
begin
  Result := AnsiStartsStr(SubText, AText);
end;

function EndsStr(const SubText, AText: string): Boolean;
begin
  Result := AnsiEndsStr(SubText, AText);
end;

function IndexStr(const AText: string; const Values: array of string): Integer;
begin
  Result := AnsiIndexStr(AText, Values);
end;

function MatchStr(const AText: string; const Values: array of string): Boolean;
begin
  Result := AnsiMatchStr(AText, Values);
end;

function ReplaceStr(const AText, FromText, ToText: string): string;
begin
  Result := AnsiReplaceStr(AText, FromText, ToText);
end;

function IndexStr(const AText: UnicodeString; const Values: array of UnicodeString): Integer;
begin
  for Result := 0 to High(Values) do
    if Values[Result] = AText then
      Exit;
  Result := -1;
end;

function MatchStr(const AText: UnicodeString; const Values: array of UnicodeString): Boolean;
begin
  Result := IndexStr(AText, Values) >= 0;
end;

// Searches backwards among items of Size bytes, and counts from 1.
function LastMatch(Pattern: PByte; PatternCount: SizeInt; Source: PByte; Count, Size: SizeInt): SizeInt;
begin
  if PatternCount > 0 then
    for Result := Count - PatternCount + 1 downto 1 do
      if (Source[(Result - 1) * Size] = Pattern^) and
        CompareMem(Source + (Result - 1) * Size, Pattern, PatternCount * Size) then
        Exit;
  Result := 0;
end;

function PosEx(const SubStr, S: string; Offset: SizeUInt): SizeInt;
begin
  Result := Pos(SubStr, S, SizeInt(Offset));
end;

function PosEx(C: Char; const S: string; Offset: SizeUInt): SizeInt;
begin
  Result := Pos(C, S, SizeInt(Offset));
end;

function PosEx(const SubStr, S: string): SizeInt;
begin
  Result := Pos(SubStr, S);
end;

function RPosEx(const SubStr, S: string; Offset: Cardinal): SizeInt;
begin
  Result := LastMatch(Pointer(SubStr), Length(SubStr), Pointer(S), Min(Length(S), SizeInt(Offset)), SizeOf(Char));
end;

function RPosEx(C: Char; const S: string; Offset: Cardinal): SizeInt;
begin
  Result := LastMatch(@C, 1, Pointer(S), Offset * Ord(Offset <= Length(S)), SizeOf(C));
end;

function RPos(const SubStr, S: string): SizeInt;
begin
  Result := RPosEx(SubStr, S, Length(S));
end;

function RPos(C: Char; const S: string): SizeInt;
begin
  Result := RPosEx(C, S, Length(S));
end;

function PosEx(const SubStr, S: UnicodeString; Offset: SizeUInt): SizeInt;
begin
  Result := Pos(SubStr, S, SizeInt(Offset));
end;

function PosEx(C: WideChar; const S: UnicodeString; Offset: SizeUInt): SizeInt;
begin
  Result := Pos(C, S, SizeInt(Offset));
end;

function PosEx(const SubStr, S: UnicodeString): SizeInt;
begin
  Result := Pos(SubStr, S);
end;

function RPosEx(const SubStr, S: UnicodeString; Offset: Cardinal): SizeInt;
begin
  Result := LastMatch(Pointer(SubStr), Length(SubStr), Pointer(S), Min(Length(S), SizeInt(Offset)), SizeOf(WideChar));
end;

function RPosEx(C: WideChar; const S: UnicodeString; Offset: Cardinal): SizeInt;
begin
  Result := LastMatch(@C, 1, Pointer(S), Offset * Ord(Offset <= Length(S)), SizeOf(C));
end;

function RPos(const SubStr, S: UnicodeString): SizeInt;
begin
  Result := RPosEx(SubStr, S, Length(S));
end;

function RPos(C: WideChar; const S: UnicodeString): SizeInt;
begin
  Result := RPosEx(C, S, Length(S));
end;

function TextAt(P: PChar; Count: SizeInt): string;
begin
  SetString(Result, P, Count);
end;

// First is the number that the first position has.
function FindMatches(const S, Pattern: string; First: SizeInt; All: Boolean; out Matches: SizeIntArray): Boolean;
var
  Count, Found: SizeInt;
begin
  Matches := nil;
  Count := 0;
  Found := Pos(Pattern, S);
  while (Found > 0) and (All or (Count = 0)) do
  begin
    if Count = Length(Matches) then
      SetLength(Matches, Count * 2 + 4);
    Matches[Count] := Found - 1 + First;
    Inc(Count);
    Found := Pos(Pattern, S, Found + 1);
  end;
  SetLength(Matches, Count);
  Result := Count > 0;
end;

function FindMatchesBoyerMooreCaseSensitive(const S, Pattern: string; out Matches: SizeIntArray;
  const MatchAll: Boolean): Boolean;
begin
  Result := FindMatches(S, Pattern, 1, MatchAll, Matches);
end;

function FindMatchesBoyerMooreCaseSensitive(const S, Pattern: PChar; const Size, PatternSize: SizeInt;
  out Matches: SizeIntArray; const MatchAll: Boolean): Boolean;
begin
  Result := FindMatches(TextAt(S, Size), TextAt(Pattern, PatternSize), 0, MatchAll, Matches);
end;

function FindMatchesBoyerMooreCaseInSensitive(const S, Pattern: string; out Matches: SizeIntArray;
  const MatchAll: Boolean): Boolean;
begin
  Result := FindMatches(AnsiUpperCase(S), AnsiUpperCase(Pattern), 1, MatchAll, Matches);
end;

function FindMatchesBoyerMooreCaseInSensitive(const S, Pattern: PChar; const Size, PatternSize: SizeInt;
  out Matches: SizeIntArray; const MatchAll: Boolean): Boolean;
begin
  Result := FindMatches(AnsiUpperCase(TextAt(S, Size)), AnsiUpperCase(TextAt(Pattern, PatternSize)), 0, MatchAll,
    Matches);
end;

function NPos(const C: string; S: string; N: Integer): SizeInt;
var
  I: Integer;
begin
  Result := 0;
  for I := 1 to N do
  begin
    Result := Pos(C, S, Result + 1);
    if Result = 0 then
      Exit;
  end;
end;

function PosSetEx(const Chars: TSysCharSet; const S: string; Start: Integer): SizeInt;
begin
  for Result := Max(Start, 1) to Length(S) do
    if S[Result] in Chars then
      Exit;
  Result := 0;
end;

function PosSetEx(const Chars, S: string; Start: Integer): SizeInt;
begin
  Result := S.IndexOfAny(Chars.ToCharArray, Max(Start, 1) - 1) + 1;
end;

function PosSet(const Chars: TSysCharSet; const S: string): SizeInt;
begin
  Result := PosSetEx(Chars, S, 1);
end;

function PosSet(const Chars, S: string): SizeInt;
begin
  Result := PosSetEx(Chars, S, 1);
end;

function FindPart(const HelpWilds, InputStr: string): SizeInt;
var
  I: SizeInt;
begin
  if HelpWilds <> '' then
    for Result := 1 to Length(InputStr) - Length(HelpWilds) + 1 do
    begin
      I := 1;
      while (I <= Length(HelpWilds)) and ((HelpWilds[I] = '?') or (HelpWilds[I] = InputStr[Result + I - 1])) do
        Inc(I);
      if I > Length(HelpWilds) then
        Exit;
    end;
  Result := 0;
end;

function IsWild(InputStr, Wilds: string; IgnoreCase: Boolean): Boolean;
var
  I, W, StarInput, Star: SizeInt;
begin
  if IgnoreCase then
    Exit(IsWild(AnsiUpperCase(InputStr), AnsiUpperCase(Wilds), False));
  I := 1;
  W := 1;
  Star := 0;
  StarInput := 0;
  while I <= Length(InputStr) do
  begin
    if (W <= Length(Wilds)) and (Wilds[W] = '*') then
    begin
      Star := W;
      StarInput := I;
    end
    else if (W <= Length(Wilds)) and ((Wilds[W] = '?') or (Wilds[W] = InputStr[I])) then
      Inc(I)
    else if Star = 0 then
      Exit(False)
    else
    begin
      Inc(StarInput);
      I := StarInput;
      W := Star;
    end;
    Inc(W);
  end;
  Result := IsEmptyStr(Copy(Wilds, W, Length(Wilds)), ['*']);
end;

function SearchBuf(Buf: PChar; BufLen: SizeInt; SelStart, SelLength: SizeInt; SearchString: string;
  Options: TStringSearchOptions): PChar;
var
  Offset, Step, Size: SizeInt;
begin
  Size := Length(SearchString);
  Offset := Min(SelStart - 1, BufLen - Size);
  Step := -1;
  if soDown in Options then
  begin
    Offset := SelStart + SelLength;
    Step := 1;
  end;
  while (Size > 0) and (Offset >= 0) and (Offset + Size <= BufLen) do
  begin
    Result := Buf + Offset;
    if (CompareMem(Result, Pointer(SearchString), Size) or
      not (soMatchCase in Options) and (StrLIComp(Result, PChar(SearchString), Size) = 0)) and
      (not (soWholeWord in Options) or ((Offset = 0) or (Result[-1] in WordDelimiters)) and
      ((Offset + Size = BufLen) or (Result[Size] in WordDelimiters))) then
      Exit;
    Inc(Offset, Step);
  end;
  Result := nil;
end;

function SearchBuf(Buf: PChar; BufLen: SizeInt; SelStart, SelLength: SizeInt; SearchString: string): PChar;
begin
  Result := SearchBuf(Buf, BufLen, SelStart, SelLength, SearchString, [soDown]);
end;

// Takes the run of digits, or of other characters, that starts at Index.
function TakeChunk(const S: string; var Index: SizeInt): string;
var
  First: SizeInt;
begin
  First := Index;
  while (Index <= Length(S)) and ((S[Index] in DigitChars) = (S[First] in DigitChars)) do
    Inc(Index);
  Result := Copy(S, First, Index - First);
end;

function CompareChunks(const A, B: string): Integer;
var
  Width: SizeInt;
begin
  if not (A[1] in DigitChars) or not (B[1] in DigitChars) then
    Exit(Sign(AnsiCompareText(A, B)));
  Width := Max(Length(A), Length(B));
  Result := Sign(CompareStr(A.PadLeft(Width, '0'), B.PadLeft(Width, '0')));
  if Result = 0 then
    Result := Sign(Length(A) - Length(B));
end;

function NaturalCompareText(const S1, S2: string): Integer;
var
  I, J: SizeInt;
begin
  I := 1;
  J := 1;
  Result := 0;
  while (Result = 0) and (I <= Length(S1)) and (J <= Length(S2)) do
    Result := CompareChunks(TakeChunk(S1, I), TakeChunk(S2, J));
  if Result = 0 then
    Result := Sign(Length(S1) - Length(S2));
end;

function NaturalCompareText(const S1, S2: string; const ADecSeparator, AThousandSeparator: Char): Integer;
begin
  Result := NaturalCompareText(S1, S2);
end;
