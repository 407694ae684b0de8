// TStrings as one text: lines, delimited text, files and encodings.

// Stores a standard encoding as it is, and a copy of any other.
procedure KeepEncoding(var Field: TEncoding; Value: TEncoding);
var
  Old: TEncoding;
begin
  if Field = Value then
    Exit;
  Old := Field;
  if (Value = nil) or TEncoding.IsStandardEncoding(Value) then
    Field := Value
  else
    Field := Value.Clone;
  if (Old <> nil) and not TEncoding.IsStandardEncoding(Old) then
    Old.Free;
end;

procedure SkipBlanks(const Text: string; var At: SizeInt);
begin
  while (At <= Length(Text)) and (Text[At] <= ' ') do
    Inc(At);
end;

// Reads from an opening quote to after the closing one; a doubled quote stands for itself.
function TakeQuoted(const Text: string; var At: SizeInt): string;
var
  Quote: Char;
  Start: SizeInt;
begin
  Result := '';
  Quote := Text[At];
  repeat
    Start := At + 1;
    At := Pos(Quote, Text, Start);
    if At = 0 then
      At := Length(Text) + 1;
    Result := Result + Copy(Text, Start, At - Start);
    Inc(At);
    if (At > Length(Text)) or (Text[At] <> Quote) then
      Exit;
    Result := Result + Quote;
  until False;
end;

function HasAny(const S: string; const Chars: TSysCharSet): Boolean;
var
  I: SizeInt;
begin
  for I := 1 to Length(S) do
    if S[I] in Chars then
      Exit(True);
  Result := False;
end;

function RestOfStream(Stream: TStream): TBytes;
var
  Used, Got: SizeInt;
begin
  Result := nil;
  Used := 0;
  repeat
    if Used = Length(Result) then
      SetLength(Result, 2 * Used + 4096);
    Got := Stream.Read(Result[Used], Length(Result) - Used);
    if Got > 0 then
      Inc(Used, Got);
  until Got <= 0;
  SetLength(Result, Used);
end;

function TStrings.GetDefaultEncoding: TEncoding;
begin
  Result := FDefaultEncoding;
  if Result = nil then
    Result := TEncoding.Default;
end;

procedure TStrings.SetDefaultEncoding(Value: TEncoding);
begin
  KeepEncoding(FDefaultEncoding, Value);
end;

function TStrings.JoinFields(ADelimiter, AQuote: Char; IsStrict: Boolean): string;
var
  Special: TSysCharSet;
  Field: string;
  I: Integer;
begin
  Result := '';
  Special := [#0, ADelimiter, AQuote];
  if not IsStrict then
    Special := Special + [#1..' '];
  for I := 0 to Count - 1 do
  begin
    Field := Get(I);
    if (AQuote <> #0) and (FAlwaysQuote or HasAny(Field, Special) or ((Field = '') and (Count = 1))) then
      Field := AQuote + StringReplace(Field, AQuote, AQuote + AQuote, [rfReplaceAll]) + AQuote;
    if I > 0 then
      Result := Result + ADelimiter;
    Result := Result + Field;
  end;
end;

procedure TStrings.AddFields(const S: string; ADelimiter, AQuote: Char; IsStrict: Boolean);
var
  At, Start: SizeInt;
begin
  At := 1;
  if not IsStrict then
    SkipBlanks(S, At);
  while At <= Length(S) do
  begin
    if (S[At] = AQuote) and (AQuote <> #0) then
      Add(TakeQuoted(S, At))
    else
    begin
      Start := At;
      while (At <= Length(S)) and (S[At] <> ADelimiter) and (IsStrict or (S[At] > ' ')) do
        Inc(At);
      Add(Copy(S, Start, At - Start));
    end;
    if not IsStrict then
      SkipBlanks(S, At);
    if (At <= Length(S)) and (S[At] = ADelimiter) then
    begin
      Inc(At);
      if not IsStrict then
        SkipBlanks(S, At);
      if At > Length(S) then
        Add('');
    end;
  end;
end;

procedure TStrings.ParseFields(const S: string; ADelimiter, AQuote: Char; IsStrict, ClearFirst: Boolean);
var
  Kept: string;
begin
  // S may be one of the strings that Clear releases.
  Kept := S;
  BeginUpdate;
  try
    if ClearFirst then
      Clear;
    AddFields(Kept, ADelimiter, AQuote, IsStrict);
  finally
    EndUpdate;
  end;
end;

procedure TStrings.ParseLines(const S: string; ClearFirst: Boolean);
var
  Kept, Line: string;
  At: SizeInt;
begin
  Kept := S;
  Line := '';
  At := 1;
  BeginUpdate;
  try
    if ClearFirst then
      Clear;
    if FLineBreak = sLineBreak then
      while GetNextLine(Kept, Line, At) do
        Add(Line)
    else
      while GetNextLineBreak(Kept, Line, At) do
        Add(Line);
  finally
    EndUpdate;
  end;
end;

function TStrings.GetCommaText: string;
begin
  Result := JoinFields(',', '"', False);
end;

procedure TStrings.SetCommaText(const Value: string);
begin
  ParseFields(Value, ',', '"', StrictDelimiter, True);
end;

function TStrings.GetDelimitedText: string;
begin
  Result := JoinFields(FDelimiter, FQuoteChar, StrictDelimiter);
end;

procedure TStrings.SetDelimitedText(const AValue: string);
begin
  ParseFields(AValue, FDelimiter, FQuoteChar, StrictDelimiter, True);
end;

function TStrings.GetTextStr: string;
const
  Breaks: array[TTextLineBreakStyle] of string = (#10, #13#10, #13);
var
  Separator, Line: string;
  Size: SizeInt;
  Dest: PChar;
  I: Integer;
begin
  Separator := FLineBreak;
  if Separator = sLineBreak then
    Separator := Breaks[FLineBreakStyle];
  Size := 0;
  for I := 0 to Count - 1 do
    Inc(Size, Length(Get(I)) + Length(Separator));
  Result := '';
  SetLength(Result, Size);
  Dest := Pointer(Result);
  for I := 0 to Count - 1 do
  begin
    Line := Get(I);
    System.Move(Pointer(Line)^, Dest^, Length(Line));
    Inc(Dest, Length(Line));
    System.Move(Pointer(Separator)^, Dest^, Length(Separator));
    Inc(Dest, Length(Separator));
  end;
  if (Size > 0) and not TrailingLineBreak then
    SetLength(Result, Size - Length(Separator));
end;

procedure TStrings.SetTextStr(const Value: string);
begin
  ParseLines(Value, True);
end;

class function TStrings.GetNextLine(const Value: string; var S: string; var P: SizeInt): Boolean;
var
  Start: SizeInt;
begin
  Result := P <= Length(Value);
  Start := P;
  while (P <= Length(Value)) and (Value[P] <> #10) and (Value[P] <> #13) do
    Inc(P);
  S := Copy(Value, Start, P - Start);
  if (P <= Length(Value)) and (Value[P] = #13) then
    Inc(P);
  if (P <= Length(Value)) and (Value[P] = #10) then
    Inc(P);
end;

function TStrings.GetNextLineBreak(const Value: string; var S: string; var P: SizeInt): Boolean;
var
  Stop: SizeInt;
begin
  Result := P <= Length(Value);
  Stop := Pos(FLineBreak, Value, P);
  if Stop = 0 then
    Stop := Length(Value) + 1;
  S := Copy(Value, P, Stop - P);
  P := Stop + Length(FLineBreak);
end;

procedure TStrings.AddText(const S: string);
begin
  ParseLines(S, False);
end;

procedure TStrings.AddCommaText(const S: string);
begin
  ParseFields(S, ',', '"', StrictDelimiter, False);
end;

procedure TStrings.AddDelimitedText(const S: string);
begin
  AddDelimitedText(S, FDelimiter, StrictDelimiter);
end;

procedure TStrings.AddDelimitedText(const S: string; ADelimiter: Char; AStrictDelimiter: Boolean);
begin
  ParseFields(S, ADelimiter, FQuoteChar, AStrictDelimiter, False);
end;

function TStrings.GetText: PChar;
begin
  Result := StrNew(PChar(Text));
end;

procedure TStrings.SetText(TheText: PChar);
begin
  SetTextStr(TheText);
end;

procedure TStrings.LoadFromStream(Stream: TStream);
begin
  LoadFromStream(Stream, False);
end;

procedure TStrings.LoadFromStream(Stream: TStream; IgnoreEncoding: Boolean);
var
  Bytes: TBytes;
  Content: string;
begin
  if IgnoreEncoding then
  begin
    Bytes := RestOfStream(Stream);
    SetString(Content, PChar(Bytes), Length(Bytes));
    SetTextStr(Content);
  end
  else
    LoadFromStream(Stream, TEncoding(nil));
end;

procedure TStrings.LoadFromStream(Stream: TStream; AEncoding: TEncoding);
var
  Bytes: TBytes;
  MarkSize: Integer;
begin
  Bytes := RestOfStream(Stream);
  MarkSize := TEncoding.GetBufferEncoding(Bytes, AEncoding, DefaultEncoding);
  if MarkSize = Length(Bytes) then
    SetTextStr('')
  else
    SetTextStr(AEncoding.GetAnsiString(Bytes, MarkSize, Length(Bytes) - MarkSize));
  KeepEncoding(FEncoding, AEncoding);
  if soPreserveBOM in FOptions then
    WriteBOM := MarkSize > 0;
end;

procedure TStrings.SaveToStream(Stream: TStream);
begin
  SaveToStream(Stream, FEncoding);
end;

procedure TStrings.SaveToStream(Stream: TStream; IgnoreEncoding: Boolean);
begin
  if IgnoreEncoding then
    Stream.WriteText(Text)
  else
    SaveToStream(Stream, FEncoding);
end;

procedure TStrings.SaveToStream(Stream: TStream; AEncoding: TEncoding);
var
  Bytes: TBytes;
begin
  if AEncoding = nil then
    AEncoding := DefaultEncoding;
  if WriteBOM then
  begin
    Bytes := AEncoding.GetPreamble;
    Stream.WriteBuffer(Pointer(Bytes)^, Length(Bytes));
  end;
  Bytes := AEncoding.GetAnsiBytes(Text);
  Stream.WriteBuffer(Pointer(Bytes)^, Length(Bytes));
end;

procedure TStrings.LoadFromFile(const FileName: string);
var
  Scope: TScope;
begin
  LoadFromStream(Scope.Reading(FileName));
end;

procedure TStrings.LoadFromFile(const FileName: string; IgnoreEncoding: Boolean);
var
  Scope: TScope;
begin
  LoadFromStream(Scope.Reading(FileName), IgnoreEncoding);
end;

procedure TStrings.LoadFromFile(const FileName: string; AEncoding: TEncoding);
var
  Scope: TScope;
begin
  LoadFromStream(Scope.Reading(FileName), AEncoding);
end;

procedure TStrings.SaveToFile(const FileName: string);
var
  Scope: TScope;
begin
  SaveToStream(Scope.Writing(FileName));
end;

procedure TStrings.SaveToFile(const FileName: string; IgnoreEncoding: Boolean);
var
  Scope: TScope;
begin
  SaveToStream(Scope.Writing(FileName), IgnoreEncoding);
end;

procedure TStrings.SaveToFile(const FileName: string; AEncoding: TEncoding);
var
  Scope: TScope;
begin
  SaveToStream(Scope.Writing(FileName), AEncoding);
end;
