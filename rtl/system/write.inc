// Write, WriteLn and WriteStr.

// The room in the buffer, which is emptied first if it is full. Zero if the driver fails to empty it.
function MakeRoom(var T: TextRec): SizeInt;
begin
  if T.BufPos >= T.BufSize then CallDriver(T.InOutFunc, T);
  Result := T.BufSize - T.BufPos;
end;

// Puts Count characters, or blanks if Source is nil.
procedure PutChars(var T: TextRec; Source: PChar; Count: SizeInt);
var
  Piece: SizeInt;
begin
  while Count > 0 do
  begin
    Piece := Smaller(Count, MakeRoom(T));
    if Piece <= 0 then Exit;
    if Source = nil then
      kp_MemoryFill(Cursor(T), Ord(' '), Piece)
    else
    begin
      CopyBytes(Cursor(T), Source, Piece);
      Inc(Source, Piece);
    end;
    Inc(T.BufPos, Piece);
    Dec(Count, Piece);
  end;
end;

procedure WriteChars(var F: Text; Source: PChar; Count, Width: SizeInt);
begin
  if not IsReady(TextRec(F), fmOutput) then Exit;
  if Width > Count then PutChars(TextRec(F), nil, Width - Count);
  PutChars(TextRec(F), Source, Count);
end;

procedure WriteInteger(var F: Text; Magnitude: QWord; Negative: Boolean; Width: SizeInt); inline;
var
  Buffer: TIntegerText;
  First: SizeInt;
begin
  First := FormatInteger(Magnitude, Negative, Buffer);
  WriteChars(F, @Buffer[First], SizeOf(Buffer) - First, Width);
end;

procedure kp_WriteInt(var F: Text; Value: Int64; Width: SizeInt);
begin
  WriteInteger(F, MagnitudeOf(Value), Value < 0, Width);
end;

procedure kp_WriteUInt(var F: Text; Value: QWord; Width: SizeInt);
begin
  WriteInteger(F, Value, False, Width);
end;

procedure kp_WriteBool(var F: Text; Value: Boolean; Width: SizeInt);
begin
  Value := Ord(Value) <> 0;
  WriteChars(F, @BooleanNames[Value][1], Length(BooleanNames[Value]), Width);
end;

procedure kp_WriteChar(var F: Text; Value: Char; Width: SizeInt);
begin
  with TextRec(F) do
    if (Width <= 1) and (BufPos < BufSize) and (Mode = fmOutput) and (InOutRes = 0) then
    begin
      PChar(BufPtr)[BufPos] := Value;
      Inc(BufPos);
    end
    else
      WriteChars(F, @Value, 1, Width);
end;

procedure kp_WriteShort(var F: Text; const Value: ShortString; Width: SizeInt);
begin
  WriteChars(F, ShortChars(Value), Length(Value), Width);
end;

procedure WriteRecoded(var F: Text; const Value: RawByteString; Width: SizeInt);
var
  Bytes: RawByteString;
begin
  Bytes := Value;
  Recoder(Bytes, TextRec(F).CodePage);
  WriteChars(F, Pointer(Bytes), Length(Bytes), Width + Length(Bytes) - Length(Value));
end;

procedure kp_WriteAnsi(var F: Text; const Value: RawByteString; Width: SizeInt);
begin
  if NeedsRecoding(Pointer(Value), ActualCodePage(TextRec(F).CodePage)) then WriteRecoded(F, Value, Width)
  else WriteChars(F, Pointer(Value), Length(Value), Width);
end;

// The width counts UTF-16 code units.
procedure WriteWideChars(var F: Text; Source: PWideChar; Count, Width: SizeInt);
var
  Bytes: RawByteString;
begin
  Bytes := '';
  Narrow(Bytes, Source, Count, TextRec(F).CodePage);
  WriteChars(F, Pointer(Bytes), Length(Bytes), Width + Length(Bytes) - Count);
end;

procedure kp_WriteWideChar(var F: Text; Value: WideChar; Width: SizeInt);
begin
  WriteWideChars(F, @Value, 1, Width);
end;

procedure kp_WriteUnicode(var F: Text; const Value: UnicodeString; Width: SizeInt);
begin
  WriteWideChars(F, Pointer(Value), Length(Value), Width);
end;

procedure kp_WritePWideChar(var F: Text; Value: PWideChar; Width: SizeInt);
begin
  WriteWideChars(F, Value, WideLength(Value), Width);
end;

procedure kp_WritePChar(var F: Text; Value: PChar; Width: SizeInt);
begin
  if Value <> nil then WriteChars(F, Value, StrLen(Value), Width);
end;

procedure kp_WriteCharArray(var F: Text; const Source; Count: SizeInt; ZeroBased: Boolean; Width: SizeInt);
begin
  WriteChars(F, @Source, CharArrayLength(Source, Count, ZeroBased), Width);
end;

// Unlike everything else, a name is aligned to the left.
procedure kp_WriteEnum(var F: Text; Value: Int64; Names: kp_PEnumNames; Width: SizeInt);
var
  Name: PShortString;
begin
  if not IsReady(TextRec(F), fmOutput) then Exit;
  Name := EnumName(Value, Names);
  if Name = nil then
    InOutRes := IoBadEnumeration
  else
  begin
    PutChars(TextRec(F), ShortChars(Name^), Length(Name^));
    PutChars(TextRec(F), nil, Width - Length(Name^));
  end;
end;

procedure kp_WriteSingle(var F: Text; Value: Single; Width, Decimals: SizeInt);
begin
  kp_WriteShort(F, kp_StrSingle(Value, Width, Decimals), Width);
end;

procedure kp_WriteDouble(var F: Text; Value: Double; Width, Decimals: SizeInt);
begin
  kp_WriteShort(F, kp_StrDouble(Value, Width, Decimals), Width);
end;

procedure kp_WriteExtended(var F: Text; Value: Extended; Width, Decimals: SizeInt);
begin
  kp_WriteShort(F, kp_StrExtended(Value, Width, Decimals), Width);
end;

procedure kp_WriteCurrency(var F: Text; Value: Currency; Width, Decimals: SizeInt);
begin
  kp_WriteShort(F, kp_StrCurrency(Value, Width, Decimals), Width);
end;

procedure kp_WriteComp(var F: Text; Value: kp_CompValue; Width, Decimals: SizeInt);
begin
  kp_WriteShort(F, kp_StrComp(Value, Width, Decimals), Width);
end;

procedure kp_WriteEnd(var F: Text);
begin
  if InOutRes = 0 then CallDriver(TextRec(F).FlushFunc, TextRec(F));
end;

procedure kp_WriteLn(var F: Text);
begin
  WriteChars(F, ShortChars(TextRec(F).LineEnd), Length(TextRec(F).LineEnd), 0);
  kp_WriteEnd(F);
end;

{ WriteStr and ReadStr: a text file whose UserData holds a string }

function BackingString(var T: TextRec): PRawByteString; inline;
begin
  Result := PRawByteString(@T.UserData);
end;

procedure OpenOnString(out T: TextRec; Mode: LongInt; Driver: CodePointer; CodePage: Word);
begin
  T.Mode := Mode;
  T.InOutFunc := Driver;
  T.FlushFunc := nil;
  T.CodePage := ActualCodePage(CodePage);
  PPointer(BackingString(T))^ := nil;
  UseBuffer(T, @T.Buffer, TextRecBufSize);
end;

procedure DriverAppendToString(var T: TextRec);
var
  Size: SizeInt;
begin
  Size := Length(BackingString(T)^);
  kp_AnsiSetLength(BackingString(T)^, Size + T.BufPos, T.CodePage);
  CopyBytes(Pointer(BackingString(T)^) + Size, T.BufPtr, T.BufPos);
  T.BufPos := 0;
end;

procedure kp_WriteStrBegin(out F: Text; CodePage: Word);
begin
  OpenOnString(TextRec(F), fmOutput, @DriverAppendToString, CodePage);
end;

function kp_WriteStrEnd(var F: Text): RawByteString;
begin
  DriverAppendToString(TextRec(F));
  Result := BackingString(TextRec(F))^;
  BackingString(TextRec(F))^ := '';
end;

function kp_WriteStrEndUnicode(var F: Text): UnicodeString;
begin
  Result := UnicodeString(kp_WriteStrEnd(F));
end;
