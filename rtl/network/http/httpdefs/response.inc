// Responses.

type
  // The lines of a body. Changing them makes Content-Length follow.
  TBodyLines = class(TStringList)
  public
    Response: TResponse;
    constructor Create(AResponse: TResponse);
    procedure Changed; override;
  end;

constructor TBodyLines.Create(AResponse: TResponse);
begin
  inherited Create;
  Response := AResponse;
end;

procedure TBodyLines.Changed;
begin
  inherited Changed;
  if Response.ContentStream = nil then Response.FMeasuresContent := True;
end;

constructor TResponse.Create(ARequest: TRequest);
begin
  inherited Create;
  FContents := TBodyLines.Create(Self);
  FCookies := TCookies.Create(TCookie);
  FRequest := ARequest;
  FirstHeaderLine := 'HTTP/1.1 200 OK';
  ContentType := 'text/html';
end;

destructor TResponse.Destroy;
begin
  if FFreeContentStream then FContentStream.Free;
  FContents.Free;
  FCookies.Free;
  inherited Destroy;
end;

function TResponse.MeasuredLength: Int64;
begin
  Result := Length(FContents.Text);
end;

function TResponse.GetContent: RawByteString;
begin
  Result := FContents.Text;
end;

procedure TResponse.SetContent(const Value: RawByteString);
begin
  FContents.Text := Value;
end;

procedure TResponse.SetContents(Source: TStrings);
begin
  FContents.Assign(Source);
end;

procedure TResponse.SetContentStream(Value: TStream);
begin
  if Value = FContentStream then Exit;
  if FFreeContentStream then FContentStream.Free;
  FContentStream := Value;
  if Value = nil then FMeasuresContent := True else SetHeader(hhContentLength, IntToStr(Value.Size));
end;

function TResponse.GetFirstHeaderLine: string;
begin
  Result := Format('HTTP/%s %d %s', [HttpVersion, FCode, FCodeText]);
end;

procedure TResponse.SetFirstHeaderLine(const Line: string);
var
  Version, Rest, Number: string;
begin
  SplitAt(' ', Line, Version, Rest);
  HttpVersion := Copy(Version, Pos('/', Version) + 1);
  SplitAt(' ', Rest, Number, FCodeText);
  FCode := StrToIntDef(Number, 0);
end;

procedure TResponse.CollectHeaders(Headers: TStrings);
var
  I: Integer;
begin
  Headers.Add(OnOneLine(Format('Status: %d %s', [FCode, FCodeText])));
  for I := 0 to FCookies.Count - 1 do
    Headers.Add(OnOneLine(HeaderSetCookie + ': ' + FCookies[I].AsString));
  for I := 0 to FieldCount - 1 do
    Headers.Add(OnOneLine(Fields[I]));
  for I := 0 to CustomHeaders.Count - 1 do
    if CustomHeaders.Names[I] <> '' then
      Headers.Add(OnOneLine(CustomHeaders.Names[I] + ': ' + CustomHeaders.ValueFromIndex[I]));
  Headers.Add('');
end;

procedure TResponse.SendHeaders;
var
  Lines: TStringList;
begin
  if FHeadersSent then raise EHTTP.Create('The headers have been sent already');
  Lines := TStringList.Create;
  try
    CollectHeaders(Lines);
    FHeadersSent := True;
    DoSendHeaders(Lines);
  finally
    Lines.Free;
  end;
end;

procedure TResponse.SendContent;
begin
  if FContentSent then raise EHTTP.Create('The content has been sent already');
  if not FHeadersSent then SendHeaders;
  FContentSent := True;
  DoSendContent;
end;

procedure TResponse.SendResponse;
begin
  SendContent;
end;

procedure TResponse.SendRedirect(const TargetURL: string);
begin
  Location := TargetURL;
  if HttpVersion = '1.1' then FirstHeaderLine := 'HTTP/1.1 307 Temporary Redirect'
  else FirstHeaderLine := 'HTTP/' + HttpVersion + ' 302 Moved Temporarily';
end;
