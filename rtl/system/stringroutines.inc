// The string routines that programs call by name.

// The position, from 1, of the first Needle in Haystack that starts at Offset or later; else zero.
function FindBytes(Needle: PChar; NeedleSize: SizeInt; Haystack: PChar; Size, Offset: SizeInt): SizeInt;
var
  Last, Skipped: SizeInt;
begin
  if (NeedleSize = 0) or (Offset < 1) then Exit(0);
  Last := Size - NeedleSize + 1;
  Result := Offset;
  while Result <= Last do
  begin
    Skipped := IndexChar(Haystack[Result - 1], Last - Result + 1, Needle^);
    if Skipped < 0 then Break;
    Inc(Result, Skipped);
    if (Haystack[Result + NeedleSize - 2] = Needle[NeedleSize - 1]) and
      (CommonPrefix(PByte(Haystack + Result - 1), PByte(Needle), NeedleSize) = NeedleSize) then
      Exit;
    Inc(Result);
  end;
  Result := 0;
end;

function FindChar(C: Char; Haystack: PChar; Size, Offset: SizeInt): SizeInt;
begin
  if (Offset < 1) or (Offset > Size) then Exit(0);
  Result := IndexChar(Haystack[Offset - 1], Size - Offset + 1, C);
  if Result < 0 then Result := 0 else Inc(Result, Offset);
end;

function FindWide(Needle: PWideChar; NeedleSize: SizeInt; const S: UnicodeString; Offset: SizeInt): SizeInt;
var
  I: SizeInt;
begin
  if (NeedleSize > 0) and (Offset >= 1) then
    for I := Offset to Length(S) - NeedleSize + 1 do
      if (S[I] = Needle^) and (CompareWord(PWideChar(Pointer(S))[I - 1], Needle^, NeedleSize) = 0) then Exit(I);
  Result := 0;
end;

function Pos(const Substr, S: ShortString; Offset: SizeInt): SizeInt;
begin
  Result := FindBytes(ShortChars(Substr), Length(Substr), ShortChars(S), Length(S), Offset);
end;

function Pos(Substr: Char; const S: ShortString; Offset: SizeInt): SizeInt;
begin
  Result := FindChar(Substr, ShortChars(S), Length(S), Offset);
end;

function Pos(const Substr: ShortString; const S: RawByteString; Offset: SizeInt): SizeInt;
begin
  Result := FindBytes(ShortChars(Substr), Length(Substr), Pointer(S), Length(S), Offset);
end;

function Pos(const Substr: ShortString; S: Char; Offset: SizeInt): SizeInt;
begin
  Result := FindBytes(ShortChars(Substr), Length(Substr), @S, 1, Offset);
end;

function Pos(const Substr, S: RawByteString; Offset: SizeInt): SizeInt;
begin
  Result := FindBytes(Pointer(Substr), Length(Substr), Pointer(S), Length(S), Offset);
end;

function Pos(Substr: Char; const S: RawByteString; Offset: SizeInt): SizeInt;
begin
  Result := FindChar(Substr, Pointer(S), Length(S), Offset);
end;

function Pos(const Substr, S: UnicodeString; Offset: SizeInt): SizeInt;
begin
  Result := FindWide(Pointer(Substr), Length(Substr), S, Offset);
end;

function Pos(Substr: WideChar; const S: UnicodeString; Offset: SizeInt): SizeInt;
begin
  Result := FindWide(@Substr, 1, S, Offset);
end;

function Pos(Substr: Char; const S: UnicodeString; Offset: SizeInt): SizeInt;
begin
  Result := Pos(kp_CharToWideChar(Substr), S, Offset);
end;

function Pos(const Substr: RawByteString; const S: UnicodeString; Offset: SizeInt): SizeInt;
begin
  Result := Pos(UnicodeString(Substr), S, Offset);
end;

function Pos(const Substr: ShortString; const S: UnicodeString; Offset: SizeInt): SizeInt;
begin
  Result := Pos(UnicodeString(Substr), S, Offset);
end;

function Pos(const Substr: UnicodeString; const S: RawByteString; Offset: SizeInt): SizeInt;
begin
  Result := Pos(Substr, UnicodeString(S), Offset);
end;

// Switches the case of the 26 letters from First on.
function FlipCase(C, First: Char): Char; inline;
begin
  Result := Char(Ord(C) xor Ord(Byte(Ord(C) - Ord(First)) < 26) shl 5);
end;

procedure FlipCases(P: PChar; Count: SizeInt; First: Char);
var
  I: SizeInt;
begin
  for I := 0 to Count - 1 do
    P[I] := FlipCase(P[I], First);
end;

function UpCase(C: Char): Char;
begin
  Result := FlipCase(C, 'a');
end;

function UpCase(const S: ShortString): ShortString;
begin
  Result := S;
  FlipCases(ShortChars(Result), Length(Result), 'a');
end;

function UpCase(const S: AnsiString): AnsiString;
begin
  SetAnsi(RawByteString(Result), Pointer(S), Length(S), CP_ACP);
  FlipCases(Pointer(Result), Length(Result), 'a');
end;

function UpCase(const S: UnicodeString): UnicodeString;
begin
  Result := WideStringManager.UpperUnicodeStringProc(S);
end;

function UpCase(C: WideChar): WideChar;
begin
  Result := UpCase(UnicodeString(C))[1];
end;

function LowerCase(C: Char): Char;
begin
  Result := FlipCase(C, 'A');
end;

function LowerCase(const S: ShortString): ShortString;
begin
  Result := S;
  FlipCases(ShortChars(Result), Length(Result), 'A');
end;

function LowerCase(const S: AnsiString): AnsiString;
begin
  SetAnsi(RawByteString(Result), Pointer(S), Length(S), CP_ACP);
  FlipCases(Pointer(Result), Length(Result), 'A');
end;

function LowerCase(const S: UnicodeString): UnicodeString;
begin
  Result := WideStringManager.LowerUnicodeStringProc(S);
end;

function LowerCase(C: WideChar): WideChar;
begin
  Result := LowerCase(UnicodeString(C))[1];
end;

function ShortCompareText(const S1, S2: ShortString): SizeInt;
begin
  Result := kp_ShortCompare(UpCase(S1), UpCase(S2));
end;

function Space(B: Byte): ShortString;
begin
  SetLength(Result, B);
  FillChar(Result[1], B, ' ');
end;

function StringOfChar(C: AnsiChar; L: SizeInt): AnsiString;
begin
  SetAnsi(RawByteString(Result), nil, L, CP_ACP);
  FillChar(Pointer(Result)^, L, C);
end;

function StrPas(P: PChar): ShortString;
begin
  kp_PCharToShort(Result, High(Result), P);
end;

function DigitsOf(Value: QWord; Count: Byte; BitsPerDigit: SizeInt): ShortString;
const
  Digits: array[0..15] of Char = '0123456789ABCDEF';
var
  I: SizeInt;
begin
  SetLength(Result, Count);
  for I := Count downto 1 do
  begin
    Result[I] := Digits[Value and (QWord(1) shl BitsPerDigit - 1)];
    Value := Value shr BitsPerDigit;
  end;
end;

function HexStr(Val: LongInt; Cnt: Byte): ShortString;
begin
  Result := DigitsOf(LongWord(Val), Cnt, 4);
end;

function HexStr(Val: Int64; Cnt: Byte): ShortString;
begin
  Result := DigitsOf(QWord(Val), Cnt, 4);
end;

function HexStr(Val: QWord; Cnt: Byte): ShortString;
begin
  Result := DigitsOf(Val, Cnt, 4);
end;

function OctStr(Val: LongInt; Cnt: Byte): ShortString;
begin
  Result := DigitsOf(LongWord(Val), Cnt, 3);
end;

function OctStr(Val: Int64; Cnt: Byte): ShortString;
begin
  Result := DigitsOf(QWord(Val), Cnt, 3);
end;

function OctStr(Val: QWord; Cnt: Byte): ShortString;
begin
  Result := DigitsOf(Val, Cnt, 3);
end;

function BinStr(Val: LongInt; Cnt: Byte): ShortString;
begin
  Result := DigitsOf(LongWord(Val), Cnt, 1);
end;

function BinStr(Val: Int64; Cnt: Byte): ShortString;
begin
  Result := DigitsOf(QWord(Val), Cnt, 1);
end;

function BinStr(Val: QWord; Cnt: Byte): ShortString;
begin
  Result := DigitsOf(Val, Cnt, 1);
end;

function HexStr(Val: Pointer): ShortString;
begin
  Result := HexStr(PtrUInt(Val), 16);
end;

procedure SetString(var S: OpenString; Buf: PChar; Len: SizeInt);
begin
  Len := Larger(Smaller(Len, High(S)), 0);
  if Buf = nil then SetLength(S, Len) else SetShort(S, Len, Buf, Len);
end;

procedure SetString(var S: RawByteString; Buf: PChar; Len: SizeInt; kp_CodePage: TSystemCodePage);
begin
  SetAnsi(S, Buf, Len, kp_CodePage);
end;

procedure SetString(var S: RawByteString; Buf: PWideChar; Len: SizeInt; kp_CodePage: TSystemCodePage);
begin
  if Buf = nil then SetAnsi(S, nil, Len, kp_CodePage) else Narrow(S, Buf, Len, kp_CodePage);
end;

procedure SetString(var S: UnicodeString; Buf: PWideChar; Len: SizeInt);
begin
  SetUnicode(S, Buf, Len);
end;

procedure SetString(var S: UnicodeString; Buf: PChar; Len: SizeInt);
begin
  if Buf = nil then SetUnicode(S, nil, Len) else Widen(S, Buf, Len, CP_ACP);
end;

procedure UniqueString(var S: RawByteString);
begin
  kp_AnsiUnique(Pointer(S));
end;

function StringElementSize(const S: RawByteString): Word;
begin
  Result := SizeOf(AnsiChar);
end;

function StringRefCount(const S: RawByteString): SizeInt;
begin
  if Pointer(S) = nil then Result := 0 else Result := HeaderOf(Pointer(S))^.RefCount;
end;

procedure UniqueString(var S: UnicodeString);
begin
  kp_UnicodeUnique(Pointer(S));
end;

function StringElementSize(const S: UnicodeString): Word;
begin
  Result := SizeOf(WideChar);
end;

function StringRefCount(const S: UnicodeString): SizeInt;
begin
  if Pointer(S) = nil then Result := 0 else Result := HeaderOf(Pointer(S))^.RefCount;
end;

function WideCharToString(S: PWideChar): UnicodeString;
begin
  kp_PWideCharToUnicode(Result, S);
end;

function WideCharLenToString(S: PWideChar; Len: SizeInt): UnicodeString;
begin
  SetUnicode(Result, S, Len);
end;

procedure WideCharToStrVar(S: PWideChar; out Dest: UnicodeString);
begin
  SetString(Dest, S, WideLength(S));
end;

procedure WideCharLenToStrVar(Src: PWideChar; Len: SizeInt; out Dest: UnicodeString);
begin
  SetString(Dest, Src, Len);
end;

procedure WideCharToStrVar(S: PWideChar; out Dest: AnsiString);
begin
  SetString(Dest, S, WideLength(S));
end;

procedure WideCharLenToStrVar(Src: PWideChar; Len: SizeInt; out Dest: AnsiString);
begin
  SetString(Dest, Src, Len);
end;

function UnicodeCharToString(S: PWideChar): UnicodeString;
begin
  kp_PWideCharToUnicode(Result, S);
end;

function UnicodeCharLenToString(S: PWideChar; Len: SizeInt): UnicodeString;
begin
  SetUnicode(Result, S, Len);
end;

procedure UnicodeCharToStrVar(S: PWideChar; out Dest: UnicodeString);
begin
  SetString(Dest, S, WideLength(S));
end;

procedure UnicodeCharLenToStrVar(Src: PWideChar; Len: SizeInt; out Dest: UnicodeString);
begin
  SetString(Dest, Src, Len);
end;

procedure UnicodeCharToStrVar(S: PWideChar; out Dest: AnsiString);
begin
  SetString(Dest, S, WideLength(S));
end;

procedure UnicodeCharLenToStrVar(Src: PWideChar; Len: SizeInt; out Dest: AnsiString);
begin
  SetString(Dest, Src, Len);
end;

function StringToWideChar(const Src: RawByteString; Dest: PWideChar; DestSize: SizeInt): PWideChar;
var
  Wide: UnicodeString;
  Count: SizeInt;
begin
  Result := Dest;
  if DestSize <= 0 then Exit;
  Wide := UnicodeString(Src);
  Count := Smaller(Length(Wide), DestSize - 1);
  CopyBytes(Dest, Pointer(Wide), Count * SizeOf(WideChar));
  Dest[Count] := #0;
end;

function StringToUnicodeChar(const Src: RawByteString; Dest: PWideChar; DestSize: SizeInt): PWideChar;
begin
  Result := StringToWideChar(Src, Dest, DestSize);
end;
