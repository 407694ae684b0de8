// UTF-8, UTF-16 and UCS-4. Bad UTF-8 decodes to '?', and a lone surrogate encodes to nothing.

const
  FirstHighSurrogate = $D800;
  FirstLowSurrogate = $DC00;
  FirstSupplementary = $10000;

function IsSurrogate(Code: LongWord): Boolean; inline;
begin
  Result := Code and not $7FF = FirstHighSurrogate;
end;

// Reads the code point at Position and moves past it. A lone surrogate is returned as it is.
function NextUtf16(Source: PWideChar; var Position: SizeInt; Count: SizeInt): LongWord;
begin
  Result := Ord(Source[Position]);
  Inc(Position);
  if (Result and $FC00 = FirstHighSurrogate) and (Position < Count) and
    (Ord(Source[Position]) and $FC00 = FirstLowSurrogate) then
  begin
    Result := FirstSupplementary + (Result and $3FF) shl 10 + Ord(Source[Position]) and $3FF;
    Inc(Position);
  end;
end;

function Utf16Size(Code: LongWord): SizeInt; inline;
begin
  Result := 1 + Ord(Code >= FirstSupplementary);
end;

procedure PutUtf16(Dest: PWideChar; Code: LongWord);
begin
  if Code < FirstSupplementary then
    Dest[0] := WideChar(Code)
  else
  begin
    Dest[0] := WideChar(FirstHighSurrogate + (Code - FirstSupplementary) shr 10);
    Dest[1] := WideChar(FirstLowSurrogate + Code and $3FF);
  end;
end;

function Utf8Size(Code: LongWord): SizeInt; inline;
begin
  Result := 1 + Ord(Code >= $80) + Ord(Code >= $800) + Ord(Code >= FirstSupplementary);
end;

// The length of the sequence that a byte starts; zero if it starts none.
function Utf8SequenceSize(Lead: Char): SizeInt;
begin
  case Lead of
    #$00..#$7F: Result := 1;
    #$C0..#$DF: Result := 2;
    #$E0..#$EF: Result := 3;
    #$F0..#$F7: Result := 4;
  else
    Result := 0;
  end;
end;

function NextUtf8(Source: PChar; var Position: SizeInt; Count: SizeInt): LongWord;
var
  Size, I: SizeInt;
begin
  Result := Ord(Source[Position]);
  Inc(Position);
  if Result < $80 then Exit;
  Size := Utf8SequenceSize(Chr(Result));
  Result := Result and ($7F shr Size);
  for I := 2 to Size do
  begin
    if (Position >= Count) or (Ord(Source[Position]) and $C0 <> $80) then Exit(Ord('?'));
    Result := Result shl 6 or Ord(Source[Position]) and $3F;
    Inc(Position);
  end;
  if (Utf8Size(Result) <> Size) or IsSurrogate(Result) or (Result or 1 = $FFFF) or (Result > High(UCS4Char)) then
    Result := Ord('?');
end;

procedure PutUtf8(Dest: PChar; Code: LongWord; Size: SizeInt);
var
  I: SizeInt;
begin
  for I := Size - 1 downto 1 do
  begin
    Dest[I] := Chr($80 or Code and $3F);
    Code := Code shr 6;
  end;
  if Size > 1 then Code := Code or ($F00 shr Size and $FF);
  Dest[0] := Chr(Code);
end;

// Both transcoders store the whole code points that fit in Room, or only count if Dest is nil.
function EncodeUtf8(Dest: PChar; Room: SizeInt; Source: PWideChar; Count: SizeInt): SizeInt;
var
  Position, Size: SizeInt;
  Code: LongWord;
begin
  Result := 0;
  Position := 0;
  while Position < Count do
  begin
    Code := NextUtf16(Source, Position, Count);
    if IsSurrogate(Code) then Continue;
    Size := Utf8Size(Code);
    if Dest <> nil then
      if Result + Size > Room then Exit else PutUtf8(Dest + Result, Code, Size);
    Inc(Result, Size);
  end;
end;

function DecodeUtf8(Dest: PWideChar; Room: SizeInt; Source: PChar; Count: SizeInt): SizeInt;
var
  Position: SizeInt;
  Code: LongWord;
begin
  Result := 0;
  Position := 0;
  while Position < Count do
  begin
    Code := NextUtf8(Source, Position, Count);
    if Dest <> nil then
      if Result + Utf16Size(Code) > Room then Exit else PutUtf16(Dest + Result, Code);
    Inc(Result, Utf16Size(Code));
  end;
end;

procedure kp_EncodeUtf8(var Dest: RawByteString; Source: PWideChar; Count: SizeInt);
begin
  SetChars(Pointer(Dest), nil, EncodeUtf8(nil, 0, Source, Count), AnsiShift, CP_UTF8);
  EncodeUtf8(Pointer(Dest), Length(Dest), Source, Count);
end;

procedure kp_DecodeUtf8(var Dest: UnicodeString; Source: PChar; Count: SizeInt);
begin
  SetChars(Pointer(Dest), nil, Count, UnicodeShift, CP_UTF16);
  SetLength(Dest, DecodeUtf8(Pointer(Dest), Count, Source, Count));
end;

function UnicodeToUtf8(Dest: PChar; MaxDestBytes: SizeUInt; Source: PUnicodeChar; SourceChars: SizeUInt): SizeUInt;
begin
  if (Source = nil) or ((Dest <> nil) and (MaxDestBytes = 0)) then Exit(0);
  Result := EncodeUtf8(Dest, SearchLimit(MaxDestBytes) - 1, Source, SourceChars);
  if Dest <> nil then Dest[Result] := #0;
  Inc(Result);
end;

function UnicodeToUtf8(Dest: PChar; Source: PUnicodeChar; MaxBytes: SizeInt): SizeInt;
begin
  if Source = nil then Exit(0);
  Result := UnicodeToUtf8(Dest, MaxBytes, Source, IndexWord(Source^, -1, 0));
end;

function Utf8ToUnicode(Dest: PUnicodeChar; MaxDestChars: SizeUInt; Source: PChar; SourceBytes: SizeUInt): SizeUInt;
begin
  if Source = nil then Exit(0);
  Result := DecodeUtf8(Dest, SearchLimit(MaxDestChars), Source, SourceBytes);
  if (Dest <> nil) and (Result < MaxDestChars) then Dest[Result] := #0;
  Inc(Result);
end;

function Utf8ToUnicode(Dest: PUnicodeChar; Source: PChar; MaxChars: SizeInt): SizeInt;
begin
  Result := Utf8ToUnicode(Dest, MaxChars, Source, StrLen(Source));
end;

function UTF8Encode(const S: UnicodeString): RawByteString;
begin
  kp_EncodeUtf8(Result, Pointer(S), Length(S));
end;

function UTF8Encode(const S: RawByteString): RawByteString;
begin
  Result := UTF8Encode(UnicodeString(S));
end;

function UTF8Decode(const S: RawByteString): UnicodeString;
begin
  kp_DecodeUtf8(Result, Pointer(S), Length(S));
end;

function UTF8ToString(const S: RawByteString): UnicodeString;
begin
  Result := UTF8Decode(S);
end;

function UTF8ToString(const S: ShortString): UnicodeString;
begin
  kp_DecodeUtf8(Result, ShortChars(S), Length(S));
end;

function UTF8ToString(const S: PAnsiChar): UnicodeString;
begin
  kp_DecodeUtf8(Result, S, StrLen(S));
end;

function UTF8ToString(const S: array of AnsiChar): UnicodeString;
begin
  kp_DecodeUtf8(Result, PChar(@S), Length(S));
end;

function UTF8ToString(const S: array of Byte): UnicodeString;
begin
  kp_DecodeUtf8(Result, PChar(@S), Length(S));
end;

function AnsiToUtf8(const S: RawByteString): RawByteString;
begin
  Result := UTF8Encode(S);
end;

function Utf8ToAnsi(const S: RawByteString): RawByteString;
begin
  kp_UnicodeToAnsi(Result, UTF8Decode(S), CP_ACP);
end;

function IsCombiningMark(Code: LongWord): Boolean;
begin
  case Code of
    $0300..$036F, $1AB0..$1AFF, $1DC0..$1DFF, $20D0..$20FF, $FE20..$FE2F: Result := True;
  else
    Result := False;
  end;
end;

function Utf8CodePointLen(P: PAnsiChar; MaxLookAhead: SizeInt; IncludeCombiningDiacriticalMarks: Boolean): SizeInt;
var
  Position: SizeInt;
begin
  if MaxLookAhead = 0 then Exit(0);
  MaxLookAhead := SearchLimit(MaxLookAhead);
  Result := 0;
  if (NextUtf8(P, Result, MaxLookAhead) = Ord('?')) and (P^ <> '?') then
    if (Result = MaxLookAhead) and (Result < Utf8SequenceSize(P^)) then Exit(0) else Exit(-Result);
  Position := Result;
  while IncludeCombiningDiacriticalMarks and (Position < MaxLookAhead) do
  begin
    // Every combining mark starts with one of these bytes, so a sequence that is cut short may be one.
    if (P[Position] in [#$CC, #$CD, #$E1, #$E2, #$EF]) and (MaxLookAhead - Position < Utf8SequenceSize(P[Position])) then
      Exit(0);
    if not IsCombiningMark(NextUtf8(P, Position, MaxLookAhead)) then Exit;
    Result := Position;
  end;
end;

function UnicodeStringToUCS4String(const S: UnicodeString): UCS4String;
var
  Position, Count: SizeInt;
begin
  Result := nil;
  SetLength(Result, Length(S) + 1);
  Position := 0;
  Count := 0;
  while Position < Length(S) do
  begin
    Result[Count] := NextUtf16(Pointer(S), Position, Length(S));
    Inc(Count);
  end;
  SetLength(Result, Count + 1);
end;

function UCS4StringToUnicodeString(const S: UCS4String): UnicodeString;
var
  I, Count: SizeInt;
  Code: LongWord;
begin
  Result := '';
  SetLength(Result, 2 * Length(S));
  Count := 0;
  for I := 0 to High(S) - 1 do
  begin
    Code := PLongWord(Pointer(S))[I];
    if Code > High(UCS4Char) then Code := Ord('?');
    PutUtf16(PWideChar(Pointer(Result)) + Count, Code);
    Inc(Count, Utf16Size(Code));
  end;
  SetLength(Result, Count);
end;

function WideStringToUCS4String(const S: WideString): UCS4String;
begin
  Result := UnicodeStringToUCS4String(S);
end;

function UCS4StringToWideString(const S: UCS4String): WideString;
begin
  Result := UCS4StringToUnicodeString(S);
end;
