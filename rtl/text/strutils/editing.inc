// Cutting, padding, trimming and replacing.

function DupeString(const AText: string; Count: Integer): string;
var
  I: SizeInt;
begin
  SetLength(Result, Length(AText) * Max(Count, 0));
  for I := 0 to Count - 1 do
    Move(Pointer(AText)^, PChar(Pointer(Result))[I * Length(AText)], Length(AText));
end;

function ReverseString(const AText: string): string;
var
  I, Count: SizeInt;
  Dest: PChar;
begin
  Count := Length(AText);
  SetLength(Result, Count);
  Dest := Pointer(Result);
  for I := 1 to Count do
    Dest[Count - I] := AText[I];
end;

function AnsiReverseString(const AText: string): string;
begin
  Result := ReverseString(AText);
end;

function StuffString(const AText: string; Start, Count: Cardinal; const SubText: string): string;
begin
  Result := Copy(AText, 1, SizeInt(Start) - 1) + SubText + Copy(AText, SizeInt(Start) + Count, Length(AText));
end;

function RandomFrom(const Values: array of string): string;
begin
  Result := '';
  if Length(Values) > 0 then
    Result := Values[Random(Length(Values))];
end;

function IfThen(Condition: Boolean; const IfTrue: string; const IfFalse: string): string;
begin
  Result := BoolToStr(Condition, IfTrue, IfFalse);
end;

function SplitString(const S, Delimiters: string): TStringDynArray;
begin
  Result := S.Split([Delimiters]);
end;

function LeftStr(const AText: string; const Count: SizeInt): string;
begin
  Result := Copy(AText, 1, Count);
end;

function RightStr(const AText: string; const Count: SizeInt): string;
begin
  Result := Copy(AText, Length(AText) - Min(Count, Length(AText)) + 1, Count);
end;

function MidStr(const AText: string; const Start, Count: SizeInt): string;
begin
  Result := Copy(AText, Start, Count);
end;

function LeftStr(const AText: WideString; const Count: SizeInt): WideString;
begin
  Result := Copy(AText, 1, Count);
end;

function RightStr(const AText: WideString; const Count: SizeInt): WideString;
begin
  Result := Copy(AText, Length(AText) - Min(Count, Length(AText)) + 1, Count);
end;

function MidStr(const AText: WideString; const Start, Count: SizeInt): WideString;
begin
  Result := Copy(AText, Start, Count);
end;

function AnsiLeftStr(const AText: string; const Count: SizeInt): string;
begin
  Result := Copy(AText, 1, Count);
end;

function AnsiRightStr(const AText: string; const Count: SizeInt): string;
begin
  Result := Copy(AText, Length(AText) - Min(Count, Length(AText)) + 1, Count);
end;

function AnsiMidStr(const AText: string; const Start, Count: SizeInt): string;
begin
  Result := Copy(AText, Start, Count);
end;

function LeftBStr(const AText: string; const Count: SizeInt): string;
begin
  Result := Copy(AText, 1, Count);
end;

function RightBStr(const AText: string; const Count: SizeInt): string;
begin
  Result := Copy(AText, Length(AText) - Min(Count, Length(AText)) + 1, Count);
end;

function MidBStr(const AText: string; const Start, Count: SizeInt): string;
begin
  Result := Copy(AText, Start, Count);
end;

function StringsReplace(const S: string; OldPattern, NewPattern: array of string; Flags: TReplaceFlags): string;
var
  Folded: string;
  I, Done, Found: SizeInt;
begin
  if Length(OldPattern) <> Length(NewPattern) then
    raise Exception.Create(SErrAmountStrings);
  Folded := S;
  if rfIgnoreCase in Flags then
  begin
    Folded := AnsiUpperCase(S);
    for I := 0 to High(OldPattern) do
      OldPattern[I] := AnsiUpperCase(OldPattern[I]);
  end;
  Result := '';
  Done := 0;
  repeat
    Found := Folded.IndexOfAny(OldPattern, Done, Length(Folded), I);
    if Found < 0 then
      Break;
    Result := Result + S.Substring(Done, Found - Done) + NewPattern[I];
    Done := Found + Length(OldPattern[I]);
  until not (rfReplaceAll in Flags);
  Result := Result + S.Substring(Done);
end;

function StringReplace(const S, OldPattern, NewPattern: string; Flags: TReplaceFlags; out Count: Integer;
  Algorithm: TStringReplaceAlgorithm): string;
begin
  Result := SysUtils.StringReplace(S, OldPattern, NewPattern, Flags, Count);
end;

function StringReplace(const S, OldPattern, NewPattern: string; Flags: TReplaceFlags;
  Algorithm: TStringReplaceAlgorithm): string;
begin
  Result := SysUtils.StringReplace(S, OldPattern, NewPattern, Flags);
end;

function StringReplace(const S, OldPattern, NewPattern: UnicodeString; Flags: TReplaceFlags): UnicodeString;
begin
  Result := UnicodeStringReplace(S, OldPattern, NewPattern, Flags);
end;

function StringReplace(const S, OldPattern, NewPattern: WideString; Flags: TReplaceFlags): WideString;
begin
  Result := WideStringReplace(S, OldPattern, NewPattern, Flags);
end;

function DelChars(const S: string; Chr: Char): string;
begin
  Result := ReplaceStr(S, Chr, '');
end;

function DelSpace(const S: string): string;
begin
  Result := DelChars(S, ' ');
end;

function DelSpace1(const S: string): string;
var
  I, Count: SizeInt;
begin
  SetLength(Result, Length(S));
  Count := 0;
  for I := 1 to Length(S) do
    if (I = 1) or (S[I] <> ' ') or (S[I - 1] <> ' ') then
    begin
      Inc(Count);
      Result[Count] := S[I];
    end;
  SetLength(Result, Count);
end;

function Tab2Space(const S: string; Numb: Byte): string;
begin
  Result := ReplaceStr(S, #9, StringOfChar(' ', Numb));
end;

function AddChar(C: Char; const S: string; N: Integer): string;
begin
  Result := S.PadLeft(N, C);
end;

function AddCharR(C: Char; const S: string; N: Integer): string;
begin
  Result := S.PadRight(N, C);
end;

function PadLeft(const S: string; N: Integer): string;
begin
  Result := S.PadLeft(N);
end;

function PadRight(const S: string; N: Integer): string;
begin
  Result := S.PadRight(N);
end;

function PadCenter(const S: string; Len: SizeInt): string;
begin
  Result := S.PadLeft(Length(S) + Len div 2 - Length(S) div 2).PadRight(Len);
end;

function Copy2Symb(const S: string; Symb: Char): string;
begin
  Result := S;
  if Pos(Symb, S) > 0 then
    SetLength(Result, Pos(Symb, S) - 1);
end;

function Copy2SymbDel(var S: string; Symb: Char): string;
begin
  Result := Copy2Symb(S, Symb);
  Delete(S, 1, Length(Result) + 1);
end;

function Copy2Space(const S: string): string;
begin
  Result := Copy2Symb(S, ' ');
end;

function Copy2SpaceDel(var S: string): string;
begin
  Result := Copy2SymbDel(S, ' ');
end;

// The first position from Index on whose character is not in Chars, or else is; one past the end if none.
function SkipWhile(const S: string; Index: SizeInt; const Chars: TSysCharSet; Inside: Boolean): SizeInt;
begin
  Result := Index;
  while (Result <= Length(S)) and ((S[Result] in Chars) = Inside) do
    Inc(Result);
end;

function IsEmptyStr(const S: string; const EmptyChars: TSysCharSet): Boolean;
begin
  Result := SkipWhile(S, 1, EmptyChars, True) > Length(S);
end;

function TrimLeftSet(const S: string; const CSet: TSysCharSet): string;
begin
  Result := Copy(S, SkipWhile(S, 1, CSet, True), Length(S));
end;

procedure RemoveLeadingChars(var S: string; const CSet: TSysCharSet);
begin
  S := TrimLeftSet(S, CSet);
end;

function TrimRightSet(const S: string; const CSet: TSysCharSet): string;
var
  Last: SizeInt;
begin
  Last := Length(S);
  while (Last > 0) and (S[Last] in CSet) do
    Dec(Last);
  Result := Copy(S, 1, Last);
end;

procedure RemoveTrailingChars(var S: string; const CSet: TSysCharSet);
begin
  S := TrimRightSet(S, CSet);
end;

function TrimSet(const S: string; const CSet: TSysCharSet): string;
begin
  Result := TrimLeftSet(TrimRightSet(S, CSet), CSet);
end;

procedure RemovePadChars(var S: string; const CSet: TSysCharSet);
begin
  S := TrimSet(S, CSet);
end;
