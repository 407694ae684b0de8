// TParser: the tokens of a component's text form.

function TokenName(Token: Char): string;
const
  Names: array[toEOF..toWString] of string = ('EOF', 'Symbol', 'String', 'Integer', 'Float', 'WideString');
begin
  if Token <= toWString then
    Result := Names[Token]
  else
    Result := Token;
end;

function TParser.Peek: Char;
begin
  if FAt <= Length(FText) then
    Result := FText[FAt]
  else
    Result := #0;
end;

function TParser.TakeOne(const Chars: TSysCharSet): string;
begin
  Result := '';
  if Peek in Chars then
  begin
    Result := Peek;
    Inc(FAt);
  end;
end;

function TParser.TakeAll(const Chars: TSysCharSet): string;
var
  Start: SizeInt;
begin
  Start := FAt;
  while Peek in Chars do
    Inc(FAt);
  Result := Copy(FText, Start, FAt - Start);
end;

function TParser.TakeInteger: string;
begin
  if TakeOne(['$']) <> '' then
    Result := '$' + TakeAll(['0'..'9', 'A'..'F', 'a'..'f'])
  else
    Result := TakeAll(['0'..'9']);
end;

procedure TParser.SkipSpace;
begin
  while Peek in [#1..' '] do
  begin
    Inc(FAt);
    if FText[FAt - 1] = #10 then
    begin
      Inc(FLine);
      FLineStart := FAt;
    end;
  end;
end;

procedure TParser.ScanNumber;
var
  Fraction: string;
begin
  FToken := toInteger;
  FTokenText := TakeOne(['-']);
  FTokenText := FTokenText + TakeInteger;
  if not (FTokenText[Length(FTokenText)] in ['0'..'9', 'A'..'F', 'a'..'f']) then
    ErrorFmt(SParInvalidInteger, [FTokenText]);
  Fraction := TakeAll(['0'..'9', '.']);
  if Peek in ['e', 'E'] then
  begin
    Inc(FAt);
    Fraction := Fraction + 'E' + TakeOne(['+', '-']);
    Fraction := Fraction + TakeAll(['0'..'9']);
  end;
  FTokenText := FTokenText + Fraction;
  FFloatType := PChar(TakeOne(['s', 'S', 'd', 'D', 'c', 'C']))^;
  if (Fraction <> '') or (FFloatType <> #0) then
    FToken := toFloat;
end;

procedure TParser.ScanQuoted;
var
  Part: string;
  I: SizeInt;
begin
  Inc(FAt);
  Part := TakeAll([#1..#255] - ['''', #10, #13]);
  if TakeOne(['''']) = '' then
    Error(SParUnterminatedString);
  if Peek = '''' then
    Part := Part + '''';
  FTokenText := FTokenText + Part;
  for I := 1 to Length(Part) do
    FWideText := FWideText + WideChar(Ord(Part[I]));
end;

procedure TParser.ScanString;
var
  Code: Integer;
begin
  FToken := Classes.toString;
  FWideText := '';
  while Peek in ['''', '#'] do
    if Peek = '''' then
      ScanQuoted
    else
    begin
      Inc(FAt);
      Code := StrToIntDef(TakeInteger, 0);
      if Code > 127 then
        FToken := toWString;
      FWideText := FWideText + WideChar(Word(Code));
      FTokenText := FTokenText + Chr(Byte(Code));
    end;
  if FToken = toWString then
    FTokenText := string(FWideText);
end;

constructor TParser.Create(Stream: TStream);
var
  Bytes: TBytes;
begin
  Bytes := RestOfStream(Stream);
  SetString(FText, PChar(Bytes), Length(Bytes));
  FAt := 1;
  if Copy(FText, 1, 3) = #$EF#$BB#$BF then
    FAt := 4;
  FLineStart := FAt;
  FLine := 1;
  NextToken;
end;

function TParser.NextToken: Char;
begin
  SkipSpace;
  FTokenText := '';
  FFloatType := #0;
  case Peek of
    #0: FToken := toEOF;
    'A'..'Z', 'a'..'z', '_':
      begin
        FToken := toSymbol;
        FTokenText := TakeAll(['A'..'Z', 'a'..'z', '0'..'9', '_']);
      end;
    '0'..'9', '-', '$': ScanNumber;
    '''', '#': ScanString;
  else
    FToken := Peek;
    FTokenText := FToken;
    Inc(FAt);
  end;
  Result := FToken;
end;

procedure TParser.CheckToken(T: Char);
begin
  if FToken <> T then
    ErrorFmt(SParWrongTokenType, [TokenName(T), TokenName(FToken)]);
end;

procedure TParser.CheckTokenSymbol(const S: string);
begin
  CheckToken(toSymbol);
  if not TokenSymbolIs(S) then
    ErrorFmt(SParWrongTokenSymbol, [S, FTokenText]);
end;

procedure TParser.ErrorStr(const Message: string);
begin
  raise EParserError.Create(Message + Format(SParLocInfo, [FLine, FAt - FLineStart + 1, SourcePos]));
end;

procedure TParser.Error(const Ident: string);
begin
  ErrorStr(Ident);
end;

procedure TParser.ErrorFmt(const Ident: string; const Args: array of const);
begin
  ErrorStr(Format(Ident, Args));
end;

procedure TParser.HexToBinary(Stream: TStream);
var
  Upper: Integer;
begin
  SkipSpace;
  while HexDigitValue(Peek) >= 0 do
  begin
    Upper := HexDigitValue(Peek);
    Inc(FAt);
    if HexDigitValue(Peek) < 0 then
      Error(SParUnterminatedBinValue);
    Stream.WriteByte(Upper * 16 + HexDigitValue(Peek));
    Inc(FAt);
    SkipSpace;
  end;
  NextToken;
end;

function TParser.SourcePos: LongInt;
begin
  Result := FAt - 1;
end;

function TParser.TokenComponentIdent: string;
begin
  CheckToken(toSymbol);
  FTokenText := FTokenText + TakeAll(['A'..'Z', 'a'..'z', '0'..'9', '_', '.']);
  Result := FTokenText;
end;

function TParser.TokenFloat: Extended;
var
  Code: Integer;
begin
  Val(FTokenText, Result, Code);
  if Code <> 0 then
    ErrorFmt(SParInvalidFloat, [FTokenText]);
end;

function TParser.TokenInt: Int64;
var
  Unsigned: QWord;
begin
  if TryStrToInt64(FTokenText, Result) then
    Exit;
  if not TryStrToQWord(FTokenText, Unsigned) then
    ErrorFmt(SParInvalidInteger, [FTokenText]);
  Result := Int64(Unsigned);
end;

function TParser.TokenString: string;
begin
  Result := FTokenText;
  if FFloatType <> #0 then
    Result := Result + FFloatType;
end;

function TParser.TokenWideString: WideString;
begin
  if FToken = toWString then
    Result := FWideText
  else
    Result := WideString(FTokenText);
end;

function TParser.TokenSymbolIs(const S: string): Boolean;
begin
  Result := (FToken = toSymbol) and SameText(FTokenText, S);
end;
