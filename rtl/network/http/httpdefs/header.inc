// What requests and responses share.

function RestOf(Stream: TStream): string;
begin
  Result := StringOfChar(#0, Stream.Size - Stream.Position);
  Stream.ReadBuffer(Pointer(Result)^, Length(Result));
end;

// Adds the decoded name=value pairs of a query, a form or a Cookie header.
procedure AddFields(const Source: string; Separator: Char; Target: TStrings);
var
  Pair: string;
begin
  for Pair in Source.Split(Separator) do
    if Trim(Pair) <> '' then Target.Add(HTTPDecode(TrimLeft(Pair)));
end;

function VariableOfHeader(const Name: string): THTTPVariableType;
begin
  for Result in HeaderBasedVariables do
    if SameText(THTTPHeader.GetVariableHeaderName(Result), Name) then Exit;
  Result := hvUnknown;
end;

constructor THTTPHeader.Create;
begin
  HttpVersion := '1.1';
end;

destructor THTTPHeader.Destroy;
var
  List: TStringList;
begin
  for List in FLists do
    List.Free;
  inherited Destroy;
end;

function THTTPHeader.GetList(Index: Integer): TStringList;
begin
  if FLists[Index] = nil then FLists[Index] := TStringList.Create;
  Result := FLists[Index];
end;

function THTTPHeader.GetFields(Index: Integer): TStrings;
begin
  Result := GetList(Index);
end;

function THTTPHeader.MeasuredLength: Int64;
begin
  Result := Length(Content);
end;

function THTTPHeader.NamesInUse: TStringArray;
const
  VariableOrder: array[0..2] of THTTPVariableType = (hvXRequestedWith, hvSetCookie, hvCookie);
var
  Header: THeader;
  Variable: THTTPVariableType;
begin
  Result := nil;
  for Header in THeader do
    if HeaderIsSet(Header) and (CustomHeaders.IndexOfName(HeaderName(Header)) < 0) then
      Insert(HeaderName(Header), Result, Length(Result));
  for Variable in VariableOrder do
    if FVariables[Variable] <> '' then Insert(GetVariableHeaderName(Variable), Result, Length(Result));
end;

function THTTPHeader.GetFieldCount: Integer;
begin
  Result := Length(NamesInUse);
end;

function THTTPHeader.GetFieldName(AIndex: Integer): string;
begin
  if (AIndex >= 0) and (AIndex < FieldCount) then Result := NamesInUse[AIndex] else Result := '';
end;

function THTTPHeader.GetValueAt(AIndex: Integer): string;
begin
  Result := GetFieldByName(FieldNames[AIndex]);
end;

function THTTPHeader.GetFieldLine(AIndex: Integer): string;
begin
  Result := FieldNames[AIndex];
  if Result <> '' then Result := Result + ': ' + GetFieldByName(Result);
end;

function THTTPHeader.GetContentLength: Integer;
begin
  Result := StrToIntDef(GetHeader(hhContentLength), 0);
end;

procedure THTTPHeader.SetContentLength(Value: Integer);
begin
  SetHeader(hhContentLength, IntToStr(Value));
end;

function THTTPHeader.GetServerPort: Word;
begin
  Result := Word(StrToIntDef(FVariables[hvServerPort], 0));
end;

procedure THTTPHeader.SetServerPort(Value: Word);
begin
  FVariables[hvServerPort] := IntToStr(Value);
end;

procedure THTTPHeader.SetFields(Index: Integer; Source: TStrings);
begin
  GetList(Index).Assign(Source);
end;

procedure THTTPHeader.SetHTTPVariable(AVariable: THTTPVariableType; AValue: string);
begin
  FVariables[AVariable] := AValue;
  if AVariable = hvCookie then ParseCookies;
end;

procedure THTTPHeader.ParseFirstHeaderLine(const Line: string);
begin
end;

procedure THTTPHeader.ParseCookies;
begin
  CookieFields.Clear;
  AddFields(Cookie, ';', CookieFields);
end;

function THTTPHeader.HeaderIsSet(AHeader: THeader): Boolean;
begin
  Result := GetHeader(AHeader) <> '';
end;

function THTTPHeader.GetHeader(AHeader: THeader): string;
begin
  if (AHeader = hhContentLength) and FMeasuresContent then Result := IntToStr(MeasuredLength)
  else Result := FHeaders[AHeader];
end;

procedure THTTPHeader.SetHeader(AHeader: THeader; const AValue: string);
begin
  if AHeader = hhContentLength then FMeasuresContent := False;
  if AHeader <> hhUnknown then FHeaders[AHeader] := AValue;
end;

function THTTPHeader.GetFieldByName(const AName: string): string;
begin
  Result := GetHeader(HeaderType(AName));
  if Result = '' then Result := FVariables[VariableOfHeader(AName)];
  if Result = '' then Result := GetCustomHeader(AName);
end;

// As in Free Pascal, the rarer standard headers are also listed among the custom ones.
procedure THTTPHeader.SetFieldByName(const AName, AValue: string);
const
  Common = [hhAccept..hhAcceptLanguage, hhAuthorization..hhContentLength, hhContentType, hhDate, hhExpires, hhFrom,
    hhHost, hhIfModifiedSince, hhIfNoneMatch, hhLastModified, hhLocation, hhPragma, hhReferer..hhServer, hhUserAgent,
    hhWWWAuthenticate];
begin
  SetHeader(HeaderType(AName), AValue);
  if VariableOfHeader(AName) <> hvUnknown then SetHTTPVariable(VariableOfHeader(AName), AValue)
  else if not (HeaderType(AName) in Common) then SetCustomHeader(AName, AValue);
end;

class function THTTPHeader.GetVariableHeaderName(AVariable: THTTPVariableType): string;
begin
  case AVariable of
    hvCookie: Result := HeaderCookie;
    hvSetCookie: Result := HeaderSetCookie;
    hvXRequestedWith: Result := HeaderXRequestedWith;
  else
    Result := '';
  end;
end;

function THTTPHeader.GetHTTPVariable(AVariable: THTTPVariableType): string;
begin
  Result := FVariables[AVariable];
end;

function THTTPHeader.GetCustomHeader(const Name: string): string;
begin
  Result := CustomHeaders.Values[Name];
end;

procedure THTTPHeader.SetCustomHeader(const Name, Value: string);
begin
  CustomHeaders.Values[Name] := Value;
end;

function THTTPHeader.TakeLines(const Lines: TStringArray; IncludeCommand: Boolean): Integer;
var
  Line, Name, Value: string;
begin
  Result := 0;
  for Line in Lines do
  begin
    if Line = '' then Exit;
    if IncludeCommand and (Result = 0) then ParseFirstHeaderLine(Line)
    else if SplitAt(':', Line, Name, Value) then SetFieldByName(Name, Value);
    Inc(Result);
  end;
end;

function THTTPHeader.LoadFromStrings(Strings: TStrings; IncludeCommand: Boolean): Integer;
begin
  Result := TakeLines(Strings.ToStringArray, IncludeCommand);
end;

function THTTPHeader.LoadFromStream(Stream: TStream; IncludeCommand: Boolean): Integer;
begin
  Result := TakeLines(RestOf(Stream).Split([CRLF, #10]), IncludeCommand);
end;
