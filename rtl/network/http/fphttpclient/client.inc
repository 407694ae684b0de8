// The client's settings, headers and connection.

constructor TFPCustomHTTPClient.Create(AOwner: TComponent);
begin
  inherited Create(AOwner);
  FRequestHeaders := TStringList.Create;
  FRequestHeaders.NameValueSeparator := ':';
  FResponseHeaders := TStringList.Create;
  FResponseHeaders.NameValueSeparator := ':';
  FCookies := TStringList.Create;
  FProxy := TProxyData.Create;
  FHTTPVersion := '1.1';
  FConnectTimeout := 3000;
  FMaxRedirects := DefMaxRedirects;
end;

destructor TFPCustomHTTPClient.Destroy;
begin
  Attach(nil);
  FProxy.Free;
  FCookies.Free;
  FResponseHeaders.Free;
  FRequestHeaders.Free;
  inherited Destroy;
end;

procedure TFPCustomHTTPClient.SetRequestHeaders(Source: TStrings);
begin
  FRequestHeaders.AddStrings(Source.ToStringArray, True);
end;

procedure TFPCustomHTTPClient.SetCookies(Source: TStrings);
begin
  FCookies.AddStrings(Source.ToStringArray, True);
end;

procedure TFPCustomHTTPClient.SetProxy(Source: TProxyData);
begin
  FProxy.Assign(Source);
end;

procedure TFPCustomHTTPClient.SetIOTimeout(Value: Integer);
begin
  FIOTimeout := Value;
  if FSocket <> nil then FSocket.IOTimeout := Value;
end;

procedure TFPCustomHTTPClient.SetKeepConnection(Value: Boolean);
begin
  FKeepConnection := Value;
  if not Value then DisconnectFromServer;
end;

procedure TFPCustomHTTPClient.Terminate;
begin
  FTerminated := True;
end;

{ Headers }

class function TFPCustomHTTPClient.IndexOfHeader(HTTPHeaders: TStrings; const AHeader: string): Integer;
begin
  Result := HTTPHeaders.Count - 1;
  while (Result >= 0) and not HTTPHeaders[Result].StartsWith(AHeader + ':', True) do
    Dec(Result);
end;

class function TFPCustomHTTPClient.GetHeader(HTTPHeaders: TStrings; const AHeader: string): string;
var
  At: Integer;
begin
  At := IndexOfHeader(HTTPHeaders, AHeader);
  if At < 0 then Result := '' else Result := Trim(Copy(HTTPHeaders[At], Length(AHeader) + 2));
end;

class procedure TFPCustomHTTPClient.AddHeader(HTTPHeaders: TStrings; const AHeader, AValue: string);
begin
  if IndexOfHeader(HTTPHeaders, AHeader) >= 0 then HTTPHeaders.Delete(IndexOfHeader(HTTPHeaders, AHeader));
  HTTPHeaders.Add(AHeader + ': ' + AValue);
end;

function TFPCustomHTTPClient.IndexOfHeader(const AHeader: string): Integer;
begin
  Result := IndexOfHeader(FRequestHeaders, AHeader);
end;

function TFPCustomHTTPClient.GetHeader(const AHeader: string): string;
begin
  Result := GetHeader(FRequestHeaders, AHeader);
end;

procedure TFPCustomHTTPClient.AddHeader(const AHeader, AValue: string);
begin
  AddHeader(FRequestHeaders, AHeader, AValue);
end;

function TFPCustomHTTPClient.AllowHeader(var AHeader: string): Boolean;
begin
  Result := Pos(':', AHeader) > 1;
end;

function TFPCustomHTTPClient.HasConnectionClose: Boolean;
begin
  Result := HasToken(GetHeader(HeaderConnection), 'close') or
    HasToken(GetHeader(FResponseHeaders, HeaderConnection), 'close');
end;

{ The connection }

procedure TFPCustomHTTPClient.Attach(Socket: TSocketStream);
begin
  FreeAndNil(FReader);
  FSocket.Free;
  FSocket := Socket;
  if Socket = nil then Exit;
  FReader := THTTPReader.Create(Socket, EHTTPClient);
  Socket.WriteFlags := MSG_NOSIGNAL;
  Socket.IOTimeout := FIOTimeout;
end;

procedure TFPCustomHTTPClient.Send(const Bytes: string);
begin
  FSocket.WriteBuffer(Pointer(Bytes)^, Length(Bytes));
end;

function TFPCustomHTTPClient.IsConnected: Boolean;
begin
  Result := FSocket <> nil;
end;

// A connection that was kept has nothing to read, unless the server has closed it meanwhile.
function TFPCustomHTTPClient.IsIdle: Boolean;
var
  Next: Byte;
begin
  Result := (FpRecv(FSocket.Handle, @Next, 1, MSG_PEEK or MSG_DONTWAIT) < 0) and (SocketError = EsockEWOULDBLOCK);
end;

function TFPCustomHTTPClient.ProxyActive: Boolean;
begin
  Result := (FProxy.Host <> '') and (FProxy.Port <> 0);
end;

function TFPCustomHTTPClient.GetSocketHandler(const UseSSL: Boolean): TSocketHandler;
begin
  if not FHooks.Supplies(Self, UseSSL, Result) and UseSSL then Result := TSSLSocketHandler.GetDefaultHandler;
  Result := FHooks.Adjusted(Self, Result);
end;

// Has the proxy pass bytes to a server unread.
procedure TFPCustomHTTPClient.OpenTunnel(const Authority: string);
begin
  Attach(TInetSocket.Create(FProxy.Host, FProxy.Port, FConnectTimeout));
  Send(Trim(Format('CONNECT %s HTTP/1.1' + CRLF + 'Host: %0:s' + CRLF + '%s', [Authority, FProxy.GetProxyHeaders])) +
    CRLF + CRLF);
  if ReadResponseHeaders div 100 <> 2 then
    raise EHTTPClient.CreateFmtHelp('The proxy refuses to connect: %d', [FResponseStatusCode], FResponseStatusCode);
end;

procedure TFPCustomHTTPClient.ConnectToServer(const AHost: string; APort: Integer; UseSSL: Boolean);
var
  Handler: TSocketHandler;
begin
  try
    if ProxyActive and UseSSL then
    begin
      OpenTunnel(AHost + ':' + IntToStr(APort));
      Handler := GetSocketHandler(True);
      if (Handler is TSSLSocketHandler) and (TSSLSocketHandler(Handler).RemoteHostName = '') then
        TSSLSocketHandler(Handler).RemoteHostName := AHost;
      Attach(TSocketStream.Create(FpDup(FSocket.Handle), Handler));
      if not Handler.Connect then raise ESocketError.Create(seConnectFailed, [AHost]);
      Exit;
    end;
    if ProxyActive then Attach(TInetSocket.Create(FProxy.Host, FProxy.Port, FConnectTimeout, GetSocketHandler(False)))
    else Attach(TInetSocket.Create(AHost, APort, FConnectTimeout, GetSocketHandler(UseSSL)));
    TInetSocket(FSocket).Connect;
  except
    Attach(nil);
    raise;
  end;
end;

procedure TFPCustomHTTPClient.ReconnectToServer(const AHost: string; APort: Integer; UseSSL: Boolean);
begin
  DisconnectFromServer;
  ConnectToServer(AHost, APort, UseSSL);
end;

procedure TFPCustomHTTPClient.DisconnectFromServer;
begin
  Attach(nil);
end;
