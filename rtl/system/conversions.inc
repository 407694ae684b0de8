// Conversions between characters, character arrays, PChar, PWideChar and the three kinds of string.

const
  EmptyChars: WideChar = #0;

function WideLength(P: PWideChar): SizeInt;
begin
  if P = nil then Result := 0 else Result := IndexWord(P^, -1, 0);
end;

function CharArrayLength(const Source; Count: SizeInt; ZeroBased: Boolean): SizeInt;
begin
  Result := -1;
  if ZeroBased then Result := IndexByte(Source, Count, 0);
  if Result < 0 then Result := Count;
end;

function WideCharArrayLength(const Source; Count: SizeInt; ZeroBased: Boolean): SizeInt;
begin
  Result := -1;
  if ZeroBased then Result := IndexWord(Source, Count, 0);
  if Result < 0 then Result := Count;
end;

// The two routes through the string manager. Each builds a new string, since Source may lie inside Dest.
procedure Narrow(var Dest: RawByteString; Source: PWideChar; Count: SizeInt; CodePage: Word);
var
  Fresh: RawByteString;
begin
  Fresh := '';
  if Count > 0 then WideStringManager.Unicode2AnsiMoveProc(Source, Fresh, ActualCodePage(CodePage), Count);
  Dest := Fresh;
end;

procedure Widen(var Dest: UnicodeString; Source: PChar; Count: SizeInt; CodePage: Word);
var
  Fresh: UnicodeString;
begin
  Fresh := '';
  if Count > 0 then WideStringManager.Ansi2UnicodeMoveProc(Source, ActualCodePage(CodePage), Fresh, Count);
  Dest := Fresh;
end;

procedure NarrowToShort(var Dest; MaxLength: SizeInt; Source: PWideChar; Count: SizeInt);
var
  Bytes: RawByteString;
begin
  Bytes := '';
  Narrow(Bytes, Source, Count, CP_ACP);
  kp_AnsiToShort(Dest, MaxLength, Bytes);
end;

procedure FillArray(var Dest; Size: SizeInt; Source: Pointer; Count: SizeInt);
begin
  Count := Smaller(Count, Size);
  CopyBytes(@Dest, Source, Count);
  FillChar(PByte(@Dest)[Count], Size - Count, 0);
end;

{ To a character or a pointer }

function kp_CharToWideChar(C: Char): WideChar;
var
  Wide: UnicodeString;
begin
  Result := WideChar(Ord(C));
  if (C < #128) or not Assigned(Recoder) then Exit;
  Wide := '';
  Widen(Wide, @C, 1, CP_ACP);
  if Length(Wide) = 1 then Result := Wide[1] else Result := WideChar(Ord('?'));
end;

function kp_WideCharToChar(C: WideChar): Char;
var
  Bytes: string[3];
begin
  if Ord(C) < 128 then Exit(Chr(Ord(C)));
  NarrowToShort(Bytes, High(Bytes), @C, 1);
  if Length(Bytes) = 1 then Result := Bytes[1] else Result := '?';
end;

function kp_AnsiToPChar(S: Pointer): PChar;
begin
  if S = nil then Result := PChar(@EmptyChars) else Result := S;
end;

function kp_UnicodeToPWideChar(S: Pointer): PWideChar;
begin
  Result := PWideChar(kp_AnsiToPChar(S));
end;

{ To ShortString }

procedure kp_CharToShort(var Dest; MaxLength: SizeInt; C: Char);
begin
  PChar(@Dest)[0] := #1;
  PChar(@Dest)[1] := C;
end;

procedure kp_WideCharToShort(var Dest; MaxLength: SizeInt; C: WideChar);
begin
  NarrowToShort(Dest, MaxLength, @C, 1);
end;

procedure kp_PCharToShort(var Dest; MaxLength: SizeInt; P: PChar);
begin
  SetShort(Dest, MaxLength, P, StrLen(P));
end;

procedure kp_PWideCharToShort(var Dest; MaxLength: SizeInt; P: PWideChar);
begin
  NarrowToShort(Dest, MaxLength, P, WideLength(P));
end;

procedure kp_CharArrayToShort(var Dest; MaxLength: SizeInt; const Source; Count: SizeInt; ZeroBased: Boolean);
begin
  SetShort(Dest, MaxLength, @Source, CharArrayLength(Source, Count, ZeroBased));
end;

procedure kp_WideCharArrayToShort(var Dest; MaxLength: SizeInt; const Source; Count: SizeInt; ZeroBased: Boolean);
begin
  NarrowToShort(Dest, MaxLength, @Source, WideCharArrayLength(Source, Count, ZeroBased));
end;

procedure kp_AnsiToShort(var Dest; MaxLength: SizeInt; const S: RawByteString);
begin
  SetShort(Dest, MaxLength, Pointer(S), Length(S));
end;

procedure kp_UnicodeToShort(var Dest; MaxLength: SizeInt; const S: UnicodeString);
begin
  NarrowToShort(Dest, MaxLength, Pointer(S), Length(S));
end;

{ To AnsiString }

procedure SetAnsi(var Dest: RawByteString; Source: PChar; Count: SizeInt; CodePage: Word); inline;
begin
  SetChars(Pointer(Dest), Source, Count, AnsiShift, ActualCodePage(CodePage));
end;

procedure kp_CharToAnsi(var Dest: RawByteString; C: Char; CodePage: Word);
begin
  Replace(Pointer(Dest), NewString(1, AnsiShift, ActualCodePage(CodePage)));
  PChar(Pointer(Dest))^ := C;
end;

procedure kp_WideCharToAnsi(var Dest: RawByteString; C: WideChar; CodePage: Word);
begin
  Narrow(Dest, @C, 1, CodePage);
end;

procedure kp_PCharToAnsi(var Dest: RawByteString; P: PChar; CodePage: Word);
begin
  SetAnsi(Dest, P, StrLen(P), CodePage);
end;

procedure kp_PWideCharToAnsi(var Dest: RawByteString; P: PWideChar; CodePage: Word);
begin
  Narrow(Dest, P, WideLength(P), CodePage);
end;

procedure kp_CharArrayToAnsi(var Dest: RawByteString; const Source; Count: SizeInt; ZeroBased: Boolean; CodePage: Word);
begin
  SetAnsi(Dest, @Source, CharArrayLength(Source, Count, ZeroBased), CodePage);
end;

procedure kp_WideCharArrayToAnsi(var Dest: RawByteString; const Source; Count: SizeInt; ZeroBased: Boolean; CodePage: Word);
begin
  Narrow(Dest, @Source, WideCharArrayLength(Source, Count, ZeroBased), CodePage);
end;

procedure kp_ShortToAnsi(var Dest: RawByteString; const S: ShortString; CodePage: Word);
begin
  SetAnsi(Dest, ShortChars(S), Length(S), CodePage);
end;

procedure kp_AnsiToAnsi(var Dest: RawByteString; const S: RawByteString; CodePage: Word);
begin
  Dest := S;
  if CodePageOf(Pointer(Dest)) <> ActualCodePage(CodePage) then SetCodePage(Dest, ActualCodePage(CodePage));
end;

procedure kp_UnicodeToAnsi(var Dest: RawByteString; const S: UnicodeString; CodePage: Word);
begin
  Narrow(Dest, Pointer(S), Length(S), CodePage);
end;

{ To UnicodeString }

procedure SetUnicode(var Dest: UnicodeString; Source: PWideChar; Count: SizeInt); inline;
begin
  SetChars(Pointer(Dest), Source, Count, UnicodeShift, CP_UTF16);
end;

procedure kp_CharToUnicode(var Dest: UnicodeString; C: Char);
begin
  Widen(Dest, @C, 1, CP_ACP);
end;

procedure kp_WideCharToUnicode(var Dest: UnicodeString; C: WideChar);
begin
  SetUnicode(Dest, @C, 1);
end;

procedure kp_PCharToUnicode(var Dest: UnicodeString; P: PChar);
begin
  Widen(Dest, P, StrLen(P), CP_ACP);
end;

procedure kp_PWideCharToUnicode(var Dest: UnicodeString; P: PWideChar);
begin
  SetUnicode(Dest, P, WideLength(P));
end;

procedure kp_CharArrayToUnicode(var Dest: UnicodeString; const Source; Count: SizeInt; ZeroBased: Boolean);
begin
  Widen(Dest, @Source, CharArrayLength(Source, Count, ZeroBased), CP_ACP);
end;

procedure kp_WideCharArrayToUnicode(var Dest: UnicodeString; const Source; Count: SizeInt; ZeroBased: Boolean);
begin
  SetUnicode(Dest, @Source, WideCharArrayLength(Source, Count, ZeroBased));
end;

procedure kp_ShortToUnicode(var Dest: UnicodeString; const S: ShortString);
begin
  Widen(Dest, ShortChars(S), Length(S), CP_ACP);
end;

procedure kp_AnsiToUnicode(var Dest: UnicodeString; const S: RawByteString);
begin
  Widen(Dest, Pointer(S), Length(S), CodePageOf(Pointer(S)));
end;

{ To character arrays }

procedure kp_ShortToCharArray(var Dest; Count: SizeInt; const S: ShortString);
begin
  FillArray(Dest, Count, ShortChars(S), Length(S));
end;

procedure kp_AnsiToCharArray(var Dest; Count: SizeInt; const S: RawByteString);
begin
  FillArray(Dest, Count, Pointer(S), Length(S));
end;

procedure kp_UnicodeToCharArray(var Dest; Count: SizeInt; const S: UnicodeString);
begin
  kp_AnsiToCharArray(Dest, Count, AnsiString(S));
end;

procedure kp_ShortToWideCharArray(var Dest; Count: SizeInt; const S: ShortString);
begin
  kp_UnicodeToWideCharArray(Dest, Count, UnicodeString(S));
end;

procedure kp_AnsiToWideCharArray(var Dest; Count: SizeInt; const S: RawByteString);
begin
  kp_UnicodeToWideCharArray(Dest, Count, UnicodeString(S));
end;

procedure kp_UnicodeToWideCharArray(var Dest; Count: SizeInt; const S: UnicodeString);
begin
  FillArray(Dest, Count * SizeOf(WideChar), Pointer(S), Length(S) * SizeOf(WideChar));
end;
