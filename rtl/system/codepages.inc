// Code pages and the built-in string manager.

procedure DefaultUnicode2AnsiMove(Source: PUnicodeChar; var Dest: RawByteString; CP: TSystemCodePage; Len: SizeInt);
var
  I: SizeInt;
begin
  SetChars(Pointer(Dest), nil, Len, AnsiShift, CP);
  for I := 0 to Len - 1 do
    if Ord(Source[I]) <= High(Byte) then PByte(Pointer(Dest))[I] := Ord(Source[I])
    else PChar(Pointer(Dest))[I] := '?';
end;

procedure DefaultAnsi2UnicodeMove(Source: PChar; CP: TSystemCodePage; var Dest: UnicodeString; Len: SizeInt);
var
  I: SizeInt;
begin
  SetChars(Pointer(Dest), nil, Len, UnicodeShift, CP_UTF16);
  for I := 0 to Len - 1 do
    PWord(Pointer(Dest))[I] := Ord(Source[I]);
end;

// Switches the case of the 26 letters from First on.
function FlipUnicodeCase(const S: UnicodeString; First: Char): UnicodeString;
var
  I: SizeInt;
begin
  Result := S;
  for I := 1 to Length(Result) do
    if Word(Ord(Result[I]) - Ord(First)) < 26 then Result[I] := WideChar(Ord(Result[I]) xor $20);
end;

function Leading(P: PChar; MaxLen: PtrUInt): AnsiString;
begin
  Result := Copy(AnsiString(P), 1, SearchLimit(MaxLen));
end;

function Overwrite(P: PChar; const S: AnsiString): PChar;
begin
  CopyBytes(P, Pointer(S), Smaller(Length(S), StrLen(P)));
  Result := P;
end;

procedure kp_DefaultAnsi2Wide(Source: PChar; CP: TSystemCodePage; var Dest: WideString; Len: SizeInt);
begin
  WideStringManager.Ansi2UnicodeMoveProc(Source, CP, PUnicodeString(@Dest)^, Len);
end;

function kp_DefaultUpperUnicode(const S: UnicodeString): UnicodeString;
begin
  Result := FlipUnicodeCase(S, 'a');
end;

function kp_DefaultLowerUnicode(const S: UnicodeString): UnicodeString;
begin
  Result := FlipUnicodeCase(S, 'A');
end;

function kp_DefaultCompareUnicode(const S1, S2: UnicodeString; Options: TCompareOptions): PtrInt;
begin
  if coIgnoreCase in Options then Result := kp_UnicodeCompare(UpCase(S1), UpCase(S2))
  else Result := kp_UnicodeCompare(S1, S2);
end;

function kp_DefaultUpperWide(const S: WideString): WideString;
begin
  Result := WideStringManager.UpperUnicodeStringProc(S);
end;

function kp_DefaultLowerWide(const S: WideString): WideString;
begin
  Result := WideStringManager.LowerUnicodeStringProc(S);
end;

function kp_DefaultCompareWide(const S1, S2: WideString; Options: TCompareOptions): PtrInt;
begin
  Result := WideStringManager.CompareUnicodeStringProc(S1, S2, Options);
end;

function kp_DefaultCharLength(const Str: PChar): PtrInt;
begin
  Result := StrLen(Str);
end;

function kp_DefaultCodePointLength(const Str: PChar; MaxLookAhead: PtrInt): PtrInt;
begin
  Result := Ord(Str^ <> #0);
end;

function ManagedUpperAnsi(const S: AnsiString): AnsiString;
begin
  if Assigned(WideStringManager.UpperAnsiStringProc) then Result := WideStringManager.UpperAnsiStringProc(S)
  else Result := UpCase(S);
end;

function ManagedLowerAnsi(const S: AnsiString): AnsiString;
begin
  if Assigned(WideStringManager.LowerAnsiStringProc) then Result := WideStringManager.LowerAnsiStringProc(S)
  else Result := LowerCase(S);
end;

function ManagedCompareStr(const S1, S2: AnsiString): PtrInt;
begin
  if Assigned(WideStringManager.CompareStrAnsiStringProc) then Result := WideStringManager.CompareStrAnsiStringProc(S1, S2)
  else Result := kp_AnsiCompare(S1, S2);
end;

function ManagedCompareText(const S1, S2: AnsiString): PtrInt;
begin
  if Assigned(WideStringManager.CompareTextAnsiStringProc) then Result := WideStringManager.CompareTextAnsiStringProc(S1, S2)
  else Result := kp_AnsiCompare(ManagedUpperAnsi(S1), ManagedUpperAnsi(S2));
end;

function kp_DefaultStrComp(S1, S2: PChar): PtrInt;
begin
  Result := ManagedCompareStr(S1, S2);
end;

function kp_DefaultStrIComp(S1, S2: PChar): PtrInt;
begin
  Result := ManagedCompareText(S1, S2);
end;

function kp_DefaultStrLComp(S1, S2: PChar; MaxLen: PtrUInt): PtrInt;
begin
  Result := ManagedCompareStr(Leading(S1, MaxLen), Leading(S2, MaxLen));
end;

function kp_DefaultStrLIComp(S1, S2: PChar; MaxLen: PtrUInt): PtrInt;
begin
  Result := ManagedCompareText(Leading(S1, MaxLen), Leading(S2, MaxLen));
end;

function kp_DefaultStrLower(Str: PChar): PChar;
begin
  Result := Overwrite(Str, ManagedLowerAnsi(Str));
end;

function kp_DefaultStrUpper(Str: PChar): PChar;
begin
  Result := Overwrite(Str, ManagedUpperAnsi(Str));
end;

function kp_DefaultStandardCodePage(const StdCP: TStandardCodePageEnum): TSystemCodePage;
begin
  Result := DefaultSystemCodePage;
end;

procedure RecodeThroughManager(var S: RawByteString; CodePage: Word);
var
  Wide: UnicodeString;
begin
  Wide := UnicodeString(S);
  kp_UnicodeToAnsi(S, Wide, CodePage);
end;

procedure GetUnicodeStringManager(var Manager: TUnicodeStringManager);
begin
  Manager := WideStringManager;
end;

procedure SetUnicodeStringManager(const New: TUnicodeStringManager);
begin
  WideStringManager := New;
  Recoder := @RecodeThroughManager;
end;

procedure SetUnicodeStringManager(const New: TUnicodeStringManager; var Old: TUnicodeStringManager);
begin
  Old := WideStringManager;
  SetUnicodeStringManager(New);
end;

procedure GetWideStringManager(var Manager: TUnicodeStringManager);
begin
  GetUnicodeStringManager(Manager);
end;

procedure SetWideStringManager(const New: TUnicodeStringManager);
begin
  SetUnicodeStringManager(New);
end;

procedure SetWideStringManager(const New: TUnicodeStringManager; var Old: TUnicodeStringManager);
begin
  SetUnicodeStringManager(New, Old);
end;

function StringCodePage(const S: RawByteString): TSystemCodePage;
begin
  if Pointer(S) = nil then Result := DefaultSystemCodePage else Result := HeaderOf(Pointer(S))^.CodePage;
end;

function StringCodePage(const S: UnicodeString): TSystemCodePage;
begin
  if StringRefCount(S) < 0 then Result := CP_UTF16 else Result := DefaultUnicodeCodePage;
end;

procedure SetCodePage(var S: RawByteString; CodePage: TSystemCodePage; Convert: Boolean);
begin
  if Convert and (CodePage <> CP_NONE) and NeedsRecoding(Pointer(S), ActualCodePage(CodePage)) then
    Recoder(S, CodePage);
  if (Pointer(S) <> nil) and (HeaderOf(Pointer(S))^.CodePage <> CodePage) then
    HeaderOf(kp_AnsiUnique(Pointer(S)))^.CodePage := CodePage;
end;

procedure SetMultiByteConversionCodePage(CodePage: TSystemCodePage);
begin
  DefaultSystemCodePage := CodePage;
end;

procedure SetMultiByteFileSystemCodePage(CodePage: TSystemCodePage);
begin
  DefaultFileSystemCodePage := CodePage;
end;

procedure SetMultiByteRTLFileSystemCodePage(CodePage: TSystemCodePage);
begin
  DefaultRTLFileSystemCodePage := CodePage;
end;

function ToSingleByteFileSystemEncodedFileName(const Str: UnicodeString): RawByteString;
begin
  kp_UnicodeToAnsi(Result, Str, DefaultFileSystemCodePage);
end;

function ToSingleByteFileSystemEncodedFileName(const Arr: array of WideChar): RawByteString;
begin
  kp_WideCharArrayToAnsi(Result, Arr, Length(Arr), True, DefaultFileSystemCodePage);
end;

function ToSingleByteFileSystemEncodedFileName(const Str: RawByteString): RawByteString;
begin
  kp_AnsiToAnsi(Result, Str, DefaultFileSystemCodePage);
end;
