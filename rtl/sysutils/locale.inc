// Case and order beyond ASCII: Latin-1 or the string manager's rules for bytes, Unicode for wide text.

function Latin1Upper(C: Char): Char; inline;
begin
  Result := C;
  if C in ['a'..'z', #224..#246, #248..#254] then
    Dec(Result, 32)
  else if C = #255 then
    Result := 'Y';
end;

function Latin1Lower(C: Char): Char; inline;
begin
  Result := C;
  if C in ['A'..'Z', #192..#214, #216..#222] then
    Inc(Result, 32);
end;

procedure ChangeLatin1Case(P: PChar; Count: SizeInt; Upper: Boolean);
var
  I: SizeInt;
begin
  for I := 0 to Count - 1 do
    if Upper then
      P[I] := Latin1Upper(P[I])
    else
      P[I] := Latin1Lower(P[I]);
end;

function WithLatin1Case(const S: string; Upper: Boolean): string;
begin
  Result := S;
  UniqueString(Result);
  ChangeLatin1Case(Pointer(Result), Length(Result), Upper);
end;

// At most Limit characters of a null-terminated string.
function Prefix(S: PChar; Limit: SizeUInt): string;
var
  Count: SizeUInt;
begin
  Count := 0;
  while (S <> nil) and (Count < Limit) and (S[Count] <> #0) do
    Inc(Count);
  SetString(Result, S, Count);
end;

function AnsiUpperCase(const S: string): string;
begin
  if Assigned(WideStringManager.UpperAnsiStringProc) then
    Result := WideStringManager.UpperAnsiStringProc(S)
  else
    Result := WithLatin1Case(S, True);
end;

function AnsiLowerCase(const S: string): string;
begin
  if Assigned(WideStringManager.LowerAnsiStringProc) then
    Result := WideStringManager.LowerAnsiStringProc(S)
  else
    Result := WithLatin1Case(S, False);
end;

function AnsiCompareStr(const S1, S2: string): Integer;
begin
  if Assigned(WideStringManager.CompareStrAnsiStringProc) then
    Result := WideStringManager.CompareStrAnsiStringProc(S1, S2)
  else
    Result := SignOf(CompareStr(S1, S2));
end;

function AnsiCompareText(const S1, S2: string): Integer;
var
  I: SizeInt;
begin
  if Assigned(WideStringManager.CompareTextAnsiStringProc) then
    Exit(WideStringManager.CompareTextAnsiStringProc(S1, S2));
  for I := 1 to Smaller(Length(S1), Length(S2)) do
    if S1[I] <> S2[I] then
    begin
      Result := SignOf(Ord(Latin1Lower(S1[I])) - Ord(Latin1Lower(S2[I])));
      if Result <> 0 then
        Exit;
    end;
  Result := SignOf(Length(S1) - Length(S2));
end;

function AnsiSameStr(const S1, S2: string): Boolean;
begin
  Result := AnsiCompareStr(S1, S2) = 0;
end;

function AnsiSameText(const S1, S2: string): Boolean;
begin
  Result := AnsiCompareText(S1, S2) = 0;
end;

function AnsiStrComp(S1, S2: PChar): Integer;
begin
  Result := AnsiCompareStr(S1, S2);
end;

function AnsiStrIComp(S1, S2: PChar): Integer;
begin
  Result := AnsiCompareText(S1, S2);
end;

// As in Free Pascal, a #0 that both strings have does not end the comparison.
function CompareCounted(S1, S2: PChar; Count: SizeUInt; IgnoreCase: Boolean): Integer;
var
  First, Second: string;
begin
  repeat
    First := Prefix(S1, Count);
    Second := Prefix(S2, Count);
    if IgnoreCase then
      Result := AnsiCompareText(First, Second)
    else
      Result := AnsiCompareStr(First, Second);
    if (Result <> 0) or (S1 = nil) or (S2 = nil) or (SizeUInt(Length(First)) + 1 >= Count) then
      Exit;
    Inc(S1, Length(First) + 1);
    Inc(S2, Length(Second) + 1);
    Dec(Count, Length(First) + 1);
  until False;
end;

function AnsiStrLComp(S1, S2: PChar; MaxLen: SizeUInt): Integer;
begin
  Result := CompareCounted(S1, S2, MaxLen, False);
end;

function AnsiStrLIComp(S1, S2: PChar; MaxLen: SizeUInt): Integer;
begin
  Result := CompareCounted(S1, S2, MaxLen, True);
end;

function AnsiStrLower(S: PChar): PChar;
begin
  ChangeLatin1Case(S, StrLen(S), False);
  Result := S;
end;

function AnsiStrUpper(S: PChar): PChar;
begin
  ChangeLatin1Case(S, StrLen(S), True);
  Result := S;
end;

function UpperCase(const S: string; Locale: TLocaleOptions): string;
begin
  if Locale = loUserLocale then
    Result := AnsiUpperCase(S)
  else
    Result := UpperCase(S);
end;

function LowerCase(const S: string; Locale: TLocaleOptions): string;
begin
  if Locale = loUserLocale then
    Result := AnsiLowerCase(S)
  else
    Result := LowerCase(S);
end;

function CompareStr(const S1, S2: string; Locale: TLocaleOptions): Integer;
begin
  if Locale = loUserLocale then
    Result := AnsiCompareStr(S1, S2)
  else
    Result := CompareStr(S1, S2);
end;

function CompareText(const S1, S2: string; Locale: TLocaleOptions): Integer;
begin
  if Locale = loUserLocale then
    Result := AnsiCompareText(S1, S2)
  else
    Result := CompareText(S1, S2);
end;

function SameStr(const S1, S2: string; Locale: TLocaleOptions): Boolean;
begin
  Result := CompareStr(S1, S2, Locale) = 0;
end;

function SameText(const S1, S2: string; Locale: TLocaleOptions): Boolean;
begin
  Result := CompareText(S1, S2, Locale) = 0;
end;

function UnicodeUpperCase(const S: UnicodeString): UnicodeString;
begin
  Result := ChangeCase(S, True);
end;

function WideUpperCase(const S: WideString): WideString;
begin
  Result := ChangeCase(S, True);
end;

function UnicodeLowerCase(const S: UnicodeString): UnicodeString;
begin
  Result := ChangeCase(S, False);
end;

function WideLowerCase(const S: WideString): WideString;
begin
  Result := ChangeCase(S, False);
end;

function UnicodeCompareStr(const S1, S2: UnicodeString): PtrInt;
begin
  Result := Ord(S1 > S2) - Ord(S1 < S2);
end;

function WideCompareStr(const S1, S2: WideString): PtrInt;
begin
  Result := UnicodeCompareStr(S1, S2);
end;

function UnicodeCompareText(const S1, S2: UnicodeString): PtrInt;
begin
  Result := UnicodeCompareStr(ChangeCase(S1, True), ChangeCase(S2, True));
end;

function WideCompareText(const S1, S2: WideString): PtrInt;
begin
  Result := UnicodeCompareText(S1, S2);
end;

function UnicodeSameStr(const S1, S2: UnicodeString): Boolean;
begin
  Result := S1 = S2;
end;

function WideSameStr(const S1, S2: WideString): Boolean;
begin
  Result := S1 = S2;
end;

function UnicodeSameText(const S1, S2: UnicodeString): Boolean;
begin
  Result := UnicodeCompareText(S1, S2) = 0;
end;

function WideSameText(const S1, S2: WideString): Boolean;
begin
  Result := UnicodeCompareText(S1, S2) = 0;
end;

function AnsiPos(const SubStr, S: string): SizeInt;
begin
  Result := Pos(SubStr, S);
end;

function AnsiStrPos(S, SubStr: PChar): PChar;
begin
  Result := StrPos(S, SubStr);
end;

function AnsiStrScan(S: PChar; C: Char): PChar;
begin
  Result := StrScan(S, C);
end;

function AnsiStrRScan(S: PChar; C: Char): PChar;
begin
  Result := StrRScan(S, C);
end;

function AnsiLastChar(const S: string): PChar;
begin
  Result := PChar(S) + Larger(Length(S) - 1, 0);
end;

function AnsiStrLastChar(S: PChar): PChar;
begin
  Result := S + Larger(StrLen(S) - 1, 0);
end;

function ByteType(const S: string; Index: SizeUInt): TMbcsByteType;
begin
  Result := mbSingleByte;
end;

function StrByteType(S: PChar; Index: SizeUInt): TMbcsByteType;
begin
  Result := mbSingleByte;
end;

function ByteToCharLen(const S: string; MaxLen: SizeInt): SizeInt;
begin
  Result := Smaller(Length(S), MaxLen);
end;

function CharToByteLen(const S: string; MaxLen: SizeInt): SizeInt;
begin
  Result := Smaller(Length(S), MaxLen);
end;

function ByteToCharIndex(const S: string; Index: SizeInt): SizeInt;
begin
  Result := Index;
end;

function StrCharLength(const S: PChar): SizeInt;
begin
  Result := 1;
end;

function StrNextChar(const S: PChar): PChar;
begin
  Result := S + StrCharLength(S);
end;

function IsLeadChar(C: AnsiChar): Boolean;
begin
  Result := C in LeadBytes;
end;

function IsLeadChar(B: Byte): Boolean;
begin
  Result := Chr(B) in LeadBytes;
end;

function IsLeadChar(C: WideChar): Boolean;
begin
  Result := (Ord(C) >= $D800) and (Ord(C) <= $DBFF);
end;
