// Sending a request, reading its response, and following redirections.

const
  Unauthorized = 401;

function IsSecure(const URI: TURI): Boolean;
begin
  Result := SameText(URI.Protocol, 'https');
end;

function PortOf(const URI: TURI): Word;
const
  Usual: array[Boolean] of Word = (80, 443);
begin
  if URI.Port = 0 then Result := Usual[IsSecure(URI)] else Result := URI.Port;
end;

function AuthorityOf(const URI: TURI): string;
begin
  if URI.Port = 0 then Result := URI.Host else Result := URI.Host + ':' + IntToStr(URI.Port);
end;

function OriginOf(const URI: TURI): string;
begin
  Result := LowerCase(Format('%s://%s:%d', [URI.Protocol, URI.Host, PortOf(URI)]));
end;

// Unlike ResolveRelativeURI this leaves the encoding of both alone. The server resolves any dots.
function ResolvedLocation(const URL, Location: string): string;
var
  Base: TURI;
begin
  Base := ParseURI(URL, False);
  Result := Base.Protocol + '://' + AuthorityOf(Base);
  if Base.Path = '' then Base.Path := '/';
  if IsAbsoluteURI(Location) then Result := Location
  else if Location.StartsWith('//') then Result := Base.Protocol + ':' + Location
  else if Location.StartsWith('/') then Result := Result + Location
  else if Location.StartsWith('?') then Result := Result + Base.Path + Base.Document + Location
  else Result := Result + Base.Path + Location;
end;

function HeaderLine(const Line: string): string;
begin
  if Line = '' then Result := '' else Result := OnOneLine(Line) + CRLF;
end;

{ The request }

function TFPCustomHTTPClient.GetServerURL(URI: TURI): string;
begin
  Result := URI.Path + URI.Document;
  if not Result.StartsWith('/') then Result := '/' + Result;
  if URI.Params <> '' then Result := Result + '?' + URI.Params;
  if ProxyActive and not IsSecure(URI) then Result := URI.Protocol + '://' + AuthorityOf(URI) + Result;
  Result := PercentEncoded(Result, ['!'..'~', #128..#255]);
end;

function TFPCustomHTTPClient.HeaderLines(const URI: TURI): string;
var
  Given, Line, Header, Value: string;
begin
  if URI.Username <> '' then
    Result := HeaderLine(BasicCredentials(HeaderAuthorization, PercentDecoded(URI.Username), PercentDecoded(URI.Password)))
  else if not FHasLeftOrigin and (IndexOfHeader(HeaderAuthorization) < 0) then
    Result := HeaderLine(BasicCredentials(HeaderAuthorization, FUserName, FPassword))
  else
    Result := '';
  if ProxyActive and not IsSecure(URI) then Result := Result + HeaderLine(FProxy.GetProxyHeaders);
  if FHasLeftOrigin or (IndexOfHeader(HeaderHost) < 0) then
    Result := Result + HeaderLine(HeaderHost + ': ' + AuthorityOf(URI));
  for Given in FRequestHeaders do
  begin
    Line := Given;
    SplitAt(':', Line, Header, Value);
    if FHasLeftOrigin and HasToken('Authorization,Cookie,Host', Header) then Continue;
    if AllowHeader(Line) then Result := Result + HeaderLine(Line);
  end;
  if (FRequestBody <> nil) and (IndexOfHeader(HeaderContentLength) < 0) then
    Result := Result + HeaderLine(HeaderContentLength + ': ' + IntToStr(FRequestBody.Size));
  if not FKeepConnection and (IndexOfHeader(HeaderConnection) < 0) then
    Result := Result + HeaderLine(HeaderConnection + ': close');
  if FCookies.Count > 0 then Result := Result + HeaderLine(HeaderCookie + ': ' + string.Join('; ', FCookies.ToStringArray));
end;

procedure TFPCustomHTTPClient.SendRequest(const AMethod: string; URI: TURI);
begin
  Send(HeaderLine(UpperCase(AMethod) + ' ' + GetServerURL(URI) + ' HTTP/' + FHTTPVersion) + HeaderLines(URI) + CRLF);
  if FRequestBody <> nil then FSocket.CopyFrom(FRequestBody, 0);
end;

{ The response }

function TFPCustomHTTPClient.ReadString(out S: string): Boolean;
begin
  Result := FReader.ReadLine(S);
end;

function TFPCustomHTTPClient.ParseStatusLine(AStatusLine: string): Integer;
var
  Version, Rest, Number: string;
begin
  SplitAt(' ', AStatusLine, Version, Rest);
  Version := UpperCase(Version);
  if not Version.StartsWith('HTTP/') then
    raise EHTTPClient.CreateFmt('Invalid protocol version in response: "%s"', [Version]);
  FServerHTTPVersion := Version.Substring(Length('HTTP/'));
  SplitAt(' ', Rest, Number, FResponseStatusText);
  if not TryStrToInt(Number, Result) then raise EHTTPClient.CreateFmt('Invalid response status code: %s', [Number]);
end;

function TFPCustomHTTPClient.ReadResponseHeaders: Integer;
var
  Line: string;
begin
  // Provisional responses come before the real one.
  repeat
    if not ReadString(Line) then raise EHTTPClient.Create('The server closed the connection without a response');
    FResponseStatusCode := ParseStatusLine(Line);
    FResponseHeaders.Clear;
    FReader.ReadHeaders(FResponseHeaders);
  until (FResponseStatusCode div 100 <> 1) or (FResponseStatusCode = 101);
  Result := FResponseStatusCode;
end;

procedure ListCookies(Headers, Cookies: TStrings);
var
  Line, Name, Value, Part: string;
begin
  Cookies.Clear;
  for Line in Headers do
    if SplitAt(':', Line, Name, Value) and SameText(Name, HeaderSetCookie) then
      for Part in Value.Split(';') do
        if Trim(Part) <> '' then Cookies.Add(Trim(Part));
end;

function TFPCustomHTTPClient.NoContentAllowed(ACode: Integer): Boolean;
begin
  Result := (ACode div 100 = 1) or (ACode = 204) or (ACode = 304);
end;

class function TFPCustomHTTPClient.IsRedirect(ACode: Integer): Boolean;
begin
  Result := (ACode div 100 = 3) and (ACode mod 100 in [1..3, 7, 8]);
end;

class function TFPCustomHTTPClient.RedirectForcesGET(ACode: Integer): Boolean;
begin
  Result := ACode = 303;
end;

function TFPCustomHTTPClient.CheckResponseCode(ACode: Integer; const AllowedResponseCodes: array of Integer): Boolean;
begin
  Result := (Length(AllowedResponseCodes) = 0) or (FAllowRedirect and IsRedirect(ACode)) or
    ((ACode = Unauthorized) and Assigned(FOnPassword)) or
    (IndexDWord(AllowedResponseCodes[0], Length(AllowedResponseCodes), ACode) >= 0);
end;

procedure TFPCustomHTTPClient.DoDataRead;
begin
  if Assigned(FOnDataReceived) then FOnDataReceived(Self, FBodySize, FBodyReceived);
end;

function TFPCustomHTTPClient.NoteProgress(Count: Integer): Boolean;
begin
  Inc(FBodyReceived, Count);
  DoDataRead;
  Result := not FTerminated;
end;

function TFPCustomHTTPClient.IsAskedAgain: Boolean;
begin
  Result := False;
  if (FResponseStatusCode = Unauthorized) and Assigned(FOnPassword) then FOnPassword(Self, Result);
end;

function TFPCustomHTTPClient.ReadResponse(Stream: TStream; const AllowedResponseCodes: array of Integer;
  HeadersOnly: Boolean): Boolean;
var
  Size: Int64 = 0;
begin
  FResponseStatusCode := ReadResponseHeaders;
  ListCookies(FResponseHeaders, FCookies);
  if Assigned(FOnHeaders) then FOnHeaders(Self);
  if not CheckResponseCode(FResponseStatusCode, AllowedResponseCodes) then
    raise EHTTPClient.CreateFmtHelp('Unexpected response status code: %d', [FResponseStatusCode], FResponseStatusCode);
  if not HeadersOnly and not NoContentAllowed(FResponseStatusCode) then
    Size := FReader.BodySize(GetHeader(FResponseHeaders, HeaderTransferEncoding),
      GetHeader(FResponseHeaders, HeaderContentLength), UntilTheEnd);
  if Size < 0 then FBodySize := -1 else FBodySize := Size;
  FBodyReceived := 0;
  FRepeatsRequest := IsAskedAgain;
  if FRepeatsRequest or (FAllowRedirect and IsRedirect(FResponseStatusCode)) then
    DisconnectFromServer
  else if not FTerminated then
    FReader.ReadBody(Size, Stream, @NoteProgress);
  Result := not FTerminated;
end;

{ Both }

procedure TFPCustomHTTPClient.DoMethod(const AMethod, AURL: string; Stream: TStream;
  const AllowedResponseCodes: array of Integer);
var
  URI: TURI;
  IsReusable: Boolean = False;
begin
  URI := ParseURI(AURL, False);
  if not HasToken('http,https', URI.Protocol) then raise EHTTPClient.CreateFmt('Invalid protocol : "%s"', [URI.Protocol]);
  FResponseStatusCode := 0;
  FResponseStatusText := '';
  FResponseHeaders.Clear;
  if not Connected or (FOrigin <> OriginOf(URI)) or not IsIdle then
    ReconnectToServer(URI.Host, PortOf(URI), IsSecure(URI));
  FOrigin := OriginOf(URI);
  try
    SendRequest(AMethod, URI);
    IsReusable := ReadResponse(Stream, AllowedResponseCodes, SameText(AMethod, 'HEAD')) and FKeepConnection and
      not HasConnectionClose;
  finally
    if not IsReusable then DisconnectFromServer;
  end;
end;

// Gives the next URL, and leaves in Cookies what may be sent there.
function TFPCustomHTTPClient.FollowRedirect(const URL: string; const SentCookies: TStringArray): string;
var
  Location, Line, Header, Value, Cookie, Rest: string;
begin
  Location := GetHeader(FResponseHeaders, HeaderLocation);
  if Location = '' then raise EHTTPClient.Create('A redirection has no Location');
  Result := ResolvedLocation(URL, Location);
  if Assigned(FOnRedirect) then FOnRedirect(Self, URL, Result);
  FCookies.Clear;
  if not SameText(ParseURI(Result).Host, ParseURI(URL).Host) then
  begin
    FHasLeftOrigin := True;
    Exit;
  end;
  if (OriginOf(ParseURI(Result)) <> OriginOf(ParseURI(URL))) and not IsSecure(ParseURI(Result)) then FHasLeftOrigin := True;
  FCookies.AddStrings(SentCookies);
  for Line in FResponseHeaders do
    if SplitAt(':', Line, Header, Value) and SameText(Header, HeaderSetCookie) then
    begin
      SplitAt(';', Value, Cookie, Rest);
      if SplitAt('=', Cookie, Header, Value) then FCookies.Values[Header] := Value;
    end;
end;

procedure TFPCustomHTTPClient.HTTPMethod(const AMethod, AURL: string; Stream: TStream;
  const AllowedResponseCodes: array of Integer);
var
  Method, URL: string;
  Body: TStream;
  SentCookies: TStringArray;
  Redirects: Integer = 0;
begin
  FTerminated := False;
  FHasLeftOrigin := False;
  Method := AMethod;
  URL := AURL;
  Body := FRequestBody;
  try
    repeat
      SentCookies := FCookies.ToStringArray;
      FRepeatsRequest := False;
      DoMethod(Method, URL, Stream, AllowedResponseCodes);
      if FRepeatsRequest then
      begin
        FCookies.AddStrings(SentCookies, True);
        Continue;
      end;
      if not FAllowRedirect or not IsRedirect(FResponseStatusCode) then Exit;
      Inc(Redirects);
      if Redirects > FMaxRedirects then raise EHTTPClient.CreateFmt('Maximum allowed redirects reached : %d', [Redirects]);
      URL := FollowRedirect(URL, SentCookies);
      if not RedirectForcesGET(FResponseStatusCode) then Continue;
      Method := 'GET';
      FRequestBody := nil;
    until FTerminated;
  finally
    FRequestBody := Body;
  end;
end;
