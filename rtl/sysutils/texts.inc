// Comparing, trimming, quoting and replacing in strings, with ASCII rules for case.

function AsciiUpper(C: Char): Char; inline;
begin
  Result := C;
  if C in ['a'..'z'] then
    Dec(Result, 32);
end;

// Flips the case of the 26 letters from First on. A string without any is shared, not copied.
function FlipCase(const S: string; First: Char): string;
var
  I, Count: SizeInt;
  P: PByte;
begin
  Result := S;
  Count := Length(S);
  P := Pointer(S);
  I := 0;
  while (I < Count) and (Byte(P[I] - Ord(First)) >= 26) do
    Inc(I);
  if I = Count then
    Exit;
  UniqueString(Result);
  P := Pointer(Result);
  for I := I to Count - 1 do
    P[I] := P[I] xor (Ord(Byte(P[I] - Ord(First)) < 26) shl 5);
end;

function FlipWideCase(const S: UnicodeString; First: Char): UnicodeString;
var
  I: SizeInt;
begin
  Result := S;
  for I := 1 to Length(S) do
    if Word(Ord(S[I]) - Ord(First)) < 26 then
      Result[I] := WideChar(Ord(S[I]) xor 32);
end;

function UpperCase(const S: string): string;
begin
  Result := FlipCase(S, 'a');
end;

function UpperCase(const S: UnicodeString): UnicodeString;
begin
  Result := FlipWideCase(S, 'a');
end;

function LowerCase(const S: string): string;
begin
  Result := FlipCase(S, 'A');
end;

function LowerCase(const S: UnicodeString): UnicodeString;
begin
  Result := FlipWideCase(S, 'A');
end;

function LowerCase(const V: Variant): string;
begin
  Result := FlipCase(string(V), 'A');
end;

function CompareStr(const S1, S2: string): Integer;
begin
  Result := CompareMemRange(Pointer(S1), Pointer(S2), Smaller(Length(S1), Length(S2)));
  if Result = 0 then
    Result := SignOf(Length(S1) - Length(S2));
end;

function CompareCaseless(A, B: PChar; Count: SizeInt): Integer;
var
  I: SizeInt;
begin
  for I := EqualStart(PByte(A), PByte(B), Count) to Count - 1 do
    if (A[I] <> B[I]) and ((Ord(A[I]) xor Ord(B[I]) <> 32) or (Byte((Ord(A[I]) or 32) - Ord('a')) >= 26)) then
      Exit(Ord(AsciiUpper(A[I])) - Ord(AsciiUpper(B[I])));
  Result := 0;
end;

function CompareText(const S1, S2: string): Integer;
begin
  Result := CompareCaseless(Pointer(S1), Pointer(S2), Smaller(Length(S1), Length(S2)));
  if Result = 0 then
    Result := SignOf(Length(S1) - Length(S2));
end;

function SameText(const S1, S2: string): Boolean;
begin
  Result := (Length(S1) = Length(S2)) and (CompareCaseless(Pointer(S1), Pointer(S2), Length(S1)) = 0);
end;

function SameStr(const S1, S2: string): Boolean;
begin
  Result := (Length(S1) = Length(S2)) and CompareMem(Pointer(S1), Pointer(S2), Length(S1));
end;

function Trimmed(const S: string; Left, Right: Boolean): string; inline;
var
  First, Last: SizeInt;
begin
  First := 1;
  Last := Length(S);
  while Right and (Last > 0) and (S[Last] <= ' ') do
    Dec(Last);
  while Left and (First <= Last) and (S[First] <= ' ') do
    Inc(First);
  if Last - First + 1 = Length(S) then
    Result := S
  else
    Result := Copy(S, First, Last - First + 1);
end;

function Trim(const S: string): string;
begin
  Result := Trimmed(S, True, True);
end;

function TrimmedWide(const S: UnicodeString; Left, Right: Boolean): UnicodeString;
var
  Start, Stop: PWideChar;
begin
  Start := PWideChar(S);
  Stop := Start + Length(S);
  while Left and (Start < Stop) and (Start^ <= ' ') do
    Inc(Start);
  while Right and (Start < Stop) and (Stop[-1] <= ' ') do
    Dec(Stop);
  Result := Copy(S, Start - PWideChar(S) + 1, Stop - Start);
end;

function Trim(const S: UnicodeString): UnicodeString;
begin
  Result := TrimmedWide(S, True, True);
end;

function Trim(const S: WideString): WideString;
begin
  Result := Trim(UnicodeString(S));
end;

function TrimLeft(const S: string): string;
begin
  Result := Trimmed(S, True, False);
end;

function TrimLeft(const S: UnicodeString): UnicodeString;
begin
  Result := TrimmedWide(S, True, False);
end;

function TrimLeft(const S: WideString): WideString;
begin
  Result := TrimLeft(UnicodeString(S));
end;

function TrimRight(const S: string): string;
begin
  Result := Trimmed(S, False, True);
end;

function TrimRight(const S: UnicodeString): UnicodeString;
begin
  Result := TrimmedWide(S, False, True);
end;

function TrimRight(const S: WideString): WideString;
begin
  Result := TrimRight(UnicodeString(S));
end;

function LeftStr(const S: string; Count: Integer): string;
begin
  Result := Copy(S, 1, Count);
end;

function RightStr(const S: string; Count: Integer): string;
begin
  Result := Copy(S, Length(S) - Smaller(Count, Length(S)) + 1, Count);
end;

function QuotedStr(const S: string): string;
begin
  Result := AnsiQuotedStr(S, '''');
end;

function AnsiQuotedStr(const S: string; Quote: Char): string;
begin
  Result := Quote + StringReplace(S, Quote, Quote + Quote, [rfReplaceAll]) + Quote;
end;

function AnsiExtractQuotedStr(var Src: PChar; Quote: Char): string;
var
  Buffer: TTextBuffer;
begin
  if (Src = nil) or (Src^ <> Quote) then
    Exit(StrPas(Src));
  Buffer.Start;
  Inc(Src);
  while Src^ <> #0 do
  begin
    if Src^ = Quote then
    begin
      Inc(Src);
      if Src^ <> Quote then
        Break;
    end;
    Buffer.Add(Src^);
    Inc(Src);
  end;
  Result := Buffer.Finish;
end;

function AnsiDequotedStr(const S: string; Quote: Char): string;
var
  P: PChar;
begin
  P := PChar(S);
  Result := AnsiExtractQuotedStr(P, Quote);
end;

function AdjustLineBreaks(const S: string): string;
begin
  Result := AdjustLineBreaks(S, DefaultTextLineBreakStyle);
end;

function AdjustLineBreaks(const S: string; Style: TTextLineBreakStyle): string;
var
  Buffer: TTextBuffer;
  I: SizeInt;
begin
  Buffer.Start;
  for I := 1 to Length(S) do
    if not (S[I] in [#10, #13]) then
      Buffer.Add(S[I])
    else if (S[I] = #13) or (I = 1) or (S[I - 1] <> #13) then
    begin
      if Style <> tlbsLF then
        Buffer.Add(#13);
      if Style <> tlbsCR then
        Buffer.Add(#10);
    end;
  Result := Buffer.Finish;
end;

function IsValidIdent(const Ident: string; AllowDots: Boolean; StrictDots: Boolean): Boolean;
var
  C: Char;
  AtStart: Boolean;
begin
  AtStart := True;
  for C in Ident do
    if C in ['A'..'Z', 'a'..'z', '_'] then
      AtStart := False
    else if AtStart then
      Exit(False)
    else if AllowDots and (C = '.') then
      AtStart := StrictDots
    else if not (C in ['0'..'9']) then
      Exit(False);
  Result := not AtStart;
end;

function IsDelimiter(const Delimiters, S: string; Index: SizeInt): Boolean;
begin
  Result := (SizeUInt(Index - 1) < SizeUInt(Length(S))) and
    (IndexChar(PChar(Delimiters)^, Length(Delimiters), S[Index]) >= 0);
end;

function LastDelimiter(const Delimiters, S: string): SizeInt;
begin
  Result := Length(S);
  while (Result > 0) and (Pos(S[Result], Delimiters) = 0) do
    Dec(Result);
end;

// The offset of Pattern, which is not empty, within Source[From..Stop-1], or -1.
function FindBytes(Source: PChar; From, Stop: SizeInt; const Pattern: string): SizeInt;
var
  Last, Skip: SizeInt;
begin
  Last := Stop - Length(Pattern);
  while From <= Last do
  begin
    Skip := IndexByte(Source[From], Last - From + 1, Ord(Pattern[1]));
    if Skip < 0 then
      Break;
    Inc(From, Skip);
    if (Length(Pattern) = 1) or (CompareByte(Source[From], Pointer(Pattern)^, Length(Pattern)) = 0) then
      Exit(From);
    Inc(From);
  end;
  Result := -1;
end;

// Searches in Folded, which is S or a copy of it in one case, and copies from S.
function ReplaceMatches(const S, Folded, Pattern, Replacement: string; All: Boolean; out Count: Integer): string;
var
  Buffer: TTextBuffer;
  Done, Found: SizeInt;
begin
  Count := 0;
  Done := 0;
  Buffer.Start;
  repeat
    Found := FindBytes(Pointer(Folded), Done, Smaller(Length(S), Length(Folded)), Pattern);
    if Found < 0 then
      Break;
    if (Count = 0) and (Length(S) > Buffer.Capacity) then
      Buffer.Grow(Length(S) + Length(Replacement));
    Buffer.AddChars(PChar(Pointer(S)) + Done, Found - Done);
    Buffer.AddText(Replacement);
    Done := Found + Length(Pattern);
    Inc(Count);
  until not All;
  if Count = 0 then
    Exit(S);
  Buffer.AddChars(PChar(Pointer(S)) + Done, Length(S) - Done);
  Result := Buffer.Finish;
end;

function StringReplace(const S, OldPattern, NewPattern: string; Flags: TReplaceFlags; out Count: Integer): string;
begin
  Count := 0;
  if OldPattern = '' then
    Result := S
  else if rfIgnoreCase in Flags then
    Result := ReplaceMatches(S, AnsiUpperCase(S), AnsiUpperCase(OldPattern), NewPattern, rfReplaceAll in Flags, Count)
  else
    Result := ReplaceMatches(S, S, OldPattern, NewPattern, rfReplaceAll in Flags, Count);
end;

function StringReplace(const S, OldPattern, NewPattern: string; Flags: TReplaceFlags): string;
var
  Count: Integer;
begin
  Result := StringReplace(S, OldPattern, NewPattern, Flags, Count);
end;

function UnicodeStringReplace(const S, OldPattern, NewPattern: UnicodeString; Flags: TReplaceFlags;
  out Count: Integer): UnicodeString;
var
  Folded, Pattern: UnicodeString;
  Next, Found: SizeInt;
begin
  Folded := S;
  Pattern := OldPattern;
  if rfIgnoreCase in Flags then
  begin
    Folded := UnicodeUpperCase(S);
    Pattern := UnicodeUpperCase(OldPattern);
  end;
  Result := '';
  Count := 0;
  Next := 1;
  repeat
    Found := Pos(Pattern, Folded, Next);
    if Found = 0 then
      Break;
    Result := Result + Copy(S, Next, Found - Next) + NewPattern;
    Next := Found + Length(Pattern);
    Inc(Count);
  until not (rfReplaceAll in Flags);
  Result := Result + Copy(S, Next, Length(S));
end;

function WideStringReplace(const S, OldPattern, NewPattern: WideString; Flags: TReplaceFlags;
  out Count: Integer): WideString;
begin
  Result := UnicodeStringReplace(S, OldPattern, NewPattern, Flags, Count);
end;

function UnicodeStringReplace(const S, OldPattern, NewPattern: UnicodeString; Flags: TReplaceFlags): UnicodeString;
var
  Count: Integer;
begin
  Result := UnicodeStringReplace(S, OldPattern, NewPattern, Flags, Count);
end;

function WideStringReplace(const S, OldPattern, NewPattern: WideString; Flags: TReplaceFlags): WideString;
begin
  Result := UnicodeStringReplace(S, OldPattern, NewPattern, Flags);
end;

function WrapText(const Line, BreakStr: string; const BreakChars: TSysCharSet; MaxCol: Integer): string;
var
  Buffer: TTextBuffer;
  I, Column: SizeInt;
  Quote: Char;
begin
  Buffer.Start;
  Column := 0;
  Quote := #0;
  I := 1;
  while I <= Length(Line) do
    if (Quote = #0) and (BreakStr <> '') and (Line[I] = BreakStr[1]) and
      (Copy(Line, I, Length(BreakStr)) = BreakStr) then
    begin
      Buffer.AddText(BreakStr);
      Inc(I, Length(BreakStr));
      Column := 0;
    end
    else
    begin
      if Line[I] = Quote then
        Quote := #0
      else if Line[I] in ['''', '"'] then
        Quote := Line[I];
      Buffer.Add(Line[I]);
      Inc(Column);
      if (Quote = #0) and (Column >= MaxCol) and (Line[I] in BreakChars) and (I < Length(Line)) then
      begin
        Buffer.AddText(BreakStr);
        Column := 0;
      end;
      Inc(I);
    end;
  Result := Buffer.Finish;
end;

function WrapText(const Line: string; MaxCol: Integer): string;
begin
  Result := WrapText(Line, sLineBreak, [' ', '-', #9], MaxCol);
end;

function HashName(Name: PAnsiChar): LongWord;
var
  Top: LongWord;
begin
  Result := 0;
  while Name^ <> #0 do
  begin
    Inc(Name);
    Result := Result shl 4 + Ord(AsciiUpper(Name^));
    Top := Result and $F0000000;
    Result := Result xor (Top shr 24) xor Top;
  end;
  if Result = 0 then
    Result := High(LongWord);
end;

function LoadStr(Ident: Integer): string;
begin
  Result := '';
end;
