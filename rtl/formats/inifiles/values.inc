// TCustomIniFile: options, and values of each type as strings.

function OptionsFor(EscapeLineFeeds: Boolean): TIniFileOptions;
begin
  Result := [];
  if EscapeLineFeeds then
    Result := [ifoEscapeLineFeeds];
end;

function IsPrivateEncoding(Encoding: TEncoding): Boolean;
begin
  Result := (Encoding <> nil) and not TEncoding.IsStandardEncoding(Encoding);
end;

constructor TCustomIniFile.Create(const AFileName: string; ADefaultEncoding: TEncoding; AOptions: TIniFileOptions);
begin
  Create(AFileName, ADefaultEncoding, IsPrivateEncoding(ADefaultEncoding), AOptions);
end;

constructor TCustomIniFile.Create(const AFileName: string; ADefaultEncoding: TEncoding; AOwnsEncoding: Boolean; AOptions: TIniFileOptions);
begin
  FEncoding := ADefaultEncoding;
  FOwnsEncoding := AOwnsEncoding;
  Create(AFileName, AOptions);
end;

constructor TCustomIniFile.Create(const AFileName: string; AOptions: TIniFileOptions);
begin
  FFileName := AFileName;
  FOptions := AOptions;
  FormatSettings := DefaultFormatSettings;
  FormatSettings.DecimalSeparator := '.';
  FormatSettings.ThousandSeparator := ',';
  FormatSettings.ListSeparator := ';';
  FormatSettings.DateSeparator := '/';
  FormatSettings.TimeSeparator := ':';
  FormatSettings.ShortDateFormat := 'yyyy/mm/dd';
  FormatSettings.ShortTimeFormat := 'hh:nn';
  FormatSettings.LongTimeFormat := 'hh:nn:ss';
end;

constructor TCustomIniFile.Create(const AFileName: string; AEscapeLineFeeds: Boolean);
begin
  Create(AFileName, OptionsFor(AEscapeLineFeeds));
end;

destructor TCustomIniFile.Destroy;
begin
  if FOwnsEncoding then
    FEncoding.Free;
  inherited Destroy;
end;

function TCustomIniFile.GetOption(Option: TIniFileOption): Boolean;
begin
  Result := Option in FOptions;
end;

procedure TCustomIniFile.SetOption(Option: TIniFileOption; Value: Boolean);
begin
  if Value then
    Include(FOptions, Option)
  else
    Exclude(FOptions, Option);
end;

procedure TCustomIniFile.SetEncoding(const aEncoding: TEncoding);
begin
  if aEncoding = FEncoding then
    Exit;
  if FOwnsEncoding then
    FEncoding.Free;
  FEncoding := aEncoding;
  FOwnsEncoding := IsPrivateEncoding(aEncoding);
end;

function TCustomIniFile.Formats: TFormatSettings;
begin
  if FormatSettingsActive then
    Result := FormatSettings
  else
    Result := DefaultFormatSettings;
end;

function TCustomIniFile.ReadInteger(const Section, Ident: string; Default: LongInt): LongInt;
begin
  Result := StrToIntDef(ReadString(Section, Ident, ''), Default);
end;

procedure TCustomIniFile.WriteInteger(const Section, Ident: string; Value: LongInt);
begin
  WriteString(Section, Ident, IntToStr(Value));
end;

function TCustomIniFile.ReadInt64(const Section, Ident: string; Default: Int64): Int64;
begin
  Result := StrToInt64Def(ReadString(Section, Ident, ''), Default);
end;

procedure TCustomIniFile.WriteInt64(const Section, Ident: string; Value: Int64);
begin
  WriteString(Section, Ident, IntToStr(Value));
end;

function TCustomIniFile.ReadFloat(const Section, Ident: string; Default: Double): Double;
begin
  Result := StrToFloatDef(ReadString(Section, Ident, ''), Default, Formats);
end;

procedure TCustomIniFile.WriteFloat(const Section, Ident: string; Value: Double);
begin
  WriteString(Section, Ident, FloatToStr(Value, Formats));
end;

function TCustomIniFile.ReadDate(const Section, Ident: string; Default: TDateTime): TDateTime;
begin
  if not TryStrToDate(ReadString(Section, Ident, ''), Result, Formats) then
    Result := Default;
end;

procedure TCustomIniFile.WriteDate(const Section, Ident: string; Value: TDateTime);
begin
  WriteString(Section, Ident, DateToStr(Value, Formats));
end;

function TCustomIniFile.ReadTime(const Section, Ident: string; Default: TDateTime): TDateTime;
begin
  if not TryStrToTime(ReadString(Section, Ident, ''), Result, Formats) then
    Result := Default;
end;

procedure TCustomIniFile.WriteTime(const Section, Ident: string; Value: TDateTime);
begin
  WriteString(Section, Ident, TimeToStr(Value, Formats));
end;

function TCustomIniFile.ReadDateTime(const Section, Ident: string; Default: TDateTime): TDateTime;
begin
  if not TryStrToDateTime(ReadString(Section, Ident, ''), Result, Formats) then
    Result := Default;
end;

procedure TCustomIniFile.WriteDateTime(const Section, Ident: string; Value: TDateTime);
begin
  WriteString(Section, Ident, DateTimeToStr(Value, Formats));
end;

procedure TCustomIniFile.SetBoolStringValues(ABoolValue: Boolean; Values: array of string);
var
  Words: ^TStringArray;
  Value: string;
begin
  Words := @FFalseStrings;
  if ABoolValue then
    Words := @FTrueStrings;
  Words^ := nil;
  for Value in Values do
    Insert(Value, Words^, Length(Words^));
end;

function IsAmong(const Value: string; const Words: TStringArray): Boolean;
var
  Candidate: string;
begin
  for Candidate in Words do
    if SameText(Candidate, Value) then
      Exit(True);
  Result := False;
end;

function TCustomIniFile.ReadBool(const Section, Ident: string; Default: Boolean): Boolean;
var
  Value: string;
begin
  Value := ReadString(Section, Ident, '');
  if Value = '' then
    Result := Default
  else if (FTrueStrings = nil) and (FFalseStrings = nil) then
    Result := Value[1] = '1'
  else
    Result := IsAmong(Value, FTrueStrings) or (Default and not IsAmong(Value, FFalseStrings));
end;

procedure TCustomIniFile.WriteBool(const Section, Ident: string; Value: Boolean);
begin
  if not (ifoWriteStringBoolean in FOptions) then
    WriteString(Section, Ident, BoolToStr(Value, '1', '0'))
  else if Value and (FTrueStrings <> nil) then
    WriteString(Section, Ident, FTrueStrings[0])
  else if not Value and (FFalseStrings <> nil) then
    WriteString(Section, Ident, FFalseStrings[0])
  else
    WriteString(Section, Ident, BoolToStr(Value, 'true', 'false'));
end;

function TCustomIniFile.ReadBinaryStream(const Section, Name: string; Value: TStream): Integer;
var
  Digits: string;
  Bytes: TBytes;
begin
  Digits := ReadString(Section, Name, '');
  Result := Length(Digits) div 2;
  SetLength(Bytes, Result);
  HexToBin(PChar(Digits), PChar(Bytes), Result);
  Value.WriteBuffer(PByte(Bytes)^, Result);
end;

procedure TCustomIniFile.WriteBinaryStream(const Section, Name: string; Value: TStream);
var
  Digits: string;
  Bytes: TBytes;
begin
  SetLength(Bytes, Value.Size);
  Value.Position := 0;
  Value.ReadBuffer(PByte(Bytes)^, Length(Bytes));
  SetLength(Digits, 2 * Length(Bytes));
  BinToHex(PChar(Bytes), PChar(Digits), Length(Bytes));
  WriteString(Section, Name, Digits);
end;

function TCustomIniFile.SectionExists(const Section: string): Boolean;
var
  Names: TStringList;
begin
  Names := TStringList.Create;
  try
    ReadSection(Section, Names);
    Result := Names.Count > 0;
  finally
    Names.Free;
  end;
end;

function TCustomIniFile.ValueExists(const Section, Ident: string): Boolean;
begin
  // Only a missing value follows the default.
  Result := ReadString(Section, Ident, '0') = ReadString(Section, Ident, '1');
end;

procedure TCustomIniFile.ReadSectionValues(const Section: string; Strings: TStrings; Options: TSectionValuesOptions);
var
  I: Integer;
begin
  ReadSection(Section, Strings);
  for I := 0 to Strings.Count - 1 do
    Strings[I] := Strings[I] + '=' + ReadString(Section, Strings[I], '');
end;

procedure TCustomIniFile.ReadSectionValues(const Section: string; Strings: TStrings);
begin
  ReadSectionValues(Section, Strings, [svoIncludeInvalid]);
end;
