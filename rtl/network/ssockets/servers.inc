// Servers.

constructor TSocketServer.Create(ASocket: LongInt; AHandler: TSocketHandler);
begin
  FSocket := ASocket;
  FQueueSize := 5;
  FMaxConnections := -1;
  FHandler := kp_OrPlain(AHandler);
end;

destructor TSocketServer.Destroy;
begin
  if FHandler <> nil then Close;
  FHandler.Free;
  inherited Destroy;
end;

function TSocketServer.GetFlag(Option: Integer): Boolean;
begin
  Result := IntegerOption(FSocket, Option) <> 0;
end;

procedure TSocketServer.SetFlag(Option: Integer; Value: Boolean);
begin
  SetIntegerOption(FSocket, Option, Ord(Value));
end;

function TSocketServer.GetLinger: Integer;
var
  Value: TLinger;
  Size: TSockLen = SizeOf(TLinger);
begin
  if GetSockOpt(SOL_SOCKET, SO_LINGER, Value, Size) and (Value.l_onoff <> 0) then Result := Value.l_linger
  else Result := -1;
end;

procedure TSocketServer.SetLinger(Seconds: Integer);
var
  Value: TLinger;
begin
  Value.l_onoff := Ord(Seconds > 0);
  Value.l_linger := Seconds * Value.l_onoff;
  SetSockOpt(SOL_SOCKET, SO_LINGER, Value, SizeOf(Value));
end;

function TSocketServer.AcceptClient: LongInt;
begin
  repeat
    Result := FpAccept(FSocket, nil, nil);
  until not (SocketError in [ESysEINTR, ESysECONNABORTED]) or not FAccepting;
  if Result >= 0 then FpFcntl(Result, F_SetFd, 1)
  else if SocketError = ESysEWOULDBLOCK then raise ESocketError.Create(seAcceptWouldBlock, [FSocket])
  else if FAccepting then raise ESocketError.Create(seAcceptFailed, [FSocket, SocketError]);
end;

function TSocketServer.AdmitClient: TSocketStream;
var
  Client: LongInt;
begin
  Result := nil;
  Client := Accept;
  if Client < 0 then Exit;
  if FAccepting and DoConnectQuery(Client) then Result := SockToStream(Client) else CloseSocket(Client);
end;

function TSocketServer.Greeted(ASocket: LongInt): TSocketStream;
var
  Chosen: TSocketHandler;
begin
  Chosen := GetClientSocketHandler(ASocket);
  if Chosen = nil then Chosen := TSocketHandlerClass(FHandler.ClassType).Create;
  Result := TSocketStream.Create(ASocket, Chosen);
  try
    if not Result.FHandler.Accept then raise ESocketError.Create(seAcceptFailed, [ASocket, Result.LastError]);
  except
    Result.Free;
    raise;
  end;
end;

function TSocketServer.NextConnection: TSocketStream;
begin
  Result := nil;
  try
    if RunIdleLoop then Result := GetConnection;
  except
    on E: ESocketError do
      if FAccepting and (E.Code <> seAcceptWouldBlock) and (HandleAcceptError(E) = aeaRaise) then raise;
  end;
end;

procedure TSocketServer.DoConnect(ASocket: TSocketStream);
begin
  if Assigned(FOnConnect) then FOnConnect(Self, ASocket) else ASocket.Free;
end;

function TSocketServer.DoConnectQuery(ASocket: LongInt): Boolean;
begin
  Result := True;
  if Assigned(FOnConnectQuery) then FOnConnectQuery(Self, ASocket, Result);
end;

procedure TSocketServer.Close;
begin
  if FSocket >= 0 then CloseSocket(FSocket);
  FSocket := -1;
end;

procedure TSocketServer.Abort;
begin
  FpShutdown(FSocket, SHUT_RDWR);
end;

function TSocketServer.kp_AwaitClient(Milliseconds: Int64): Boolean;
begin
  Result := Await(FSocket, POLLIN, Milliseconds) > 0;
end;

function TSocketServer.RunIdleLoop: Boolean;
var
  Patience: Int64;
begin
  while FAccepting do
  begin
    Patience := FAcceptIdleTimeOut;
    if (Patience = 0) and not FNonBlocking then Patience := -1;
    if kp_AwaitClient(Patience) then Exit(FAccepting);
    if (Patience >= 0) and Assigned(FOnIdle) then FOnIdle(Self);
  end;
  Result := False;
end;

function TSocketServer.HandleAcceptError(E: ESocketError): TAcceptErrorAction;
begin
  Result := aeaRaise;
  if Assigned(FOnAcceptError) then FOnAcceptError(Self, FSocket, E, Result);
  if Result = aeaStop then StopAccepting;
end;

function TSocketServer.GetClientSocketHandler(ASocket: LongInt): TSocketHandler;
begin
  Result := nil;
  if Assigned(FOnCreateClientSocketHandler) then FOnCreateClientSocketHandler(Self, Result);
end;

procedure TSocketServer.Listen;
begin
  if not FBound then Bind;
  FpListen(FSocket, FQueueSize);
  Insist(seListenFailed, [FSocket, SocketError]);
end;

function TSocketServer.GetSockOpt(ALevel, AOptName: LongInt; var OptVal; var OptLen: TSockLen): Boolean;
begin
  Result := FpGetSockOpt(FSocket, ALevel, AOptName, @OptVal, @OptLen) = 0;
end;

function TSocketServer.SetSockOpt(ALevel, AOptName: LongInt; var OptVal; OptLen: TSockLen): Boolean;
begin
  Result := FpSetSockOpt(FSocket, ALevel, AOptName, @OptVal, OptLen) = 0;
end;

procedure TSocketServer.StartAccepting;
var
  Served: Int64 = 0;
  Connection: TSocketStream;
begin
  FAccepting := True;
  Listen;
  while FAccepting and ((FMaxConnections < 0) or (Served < FMaxConnections)) do
  begin
    Connection := NextConnection;
    if Connection = nil then Continue;
    Inc(Served);
    DoConnect(Connection);
  end;
end;

procedure TSocketServer.StopAccepting(DoAbort: Boolean);
begin
  FAccepting := False;
  if DoAbort then Abort;
end;

procedure TSocketServer.SetNonBlocking;
begin
  FNonBlocking := SetBlocking(FSocket, False);
end;

constructor TInetServer.Create(APort: Word);
begin
  Create('0.0.0.0', APort);
end;

constructor TInetServer.Create(const AHost: string; const APort: Word; AHandler: TSocketHandler);
begin
  FHost := AHost;
  FPort := APort;
  inherited Create(-1, AHandler);
  FSocket := NewSocket(AF_INET);
end;

function TInetServer.GetConnection: TSocketStream;
begin
  Result := AdmitClient;
end;

function TInetServer.SockToStream(ASocket: LongInt): TSocketStream;
begin
  Result := Greeted(ASocket);
end;

function TInetServer.Accept: LongInt;
begin
  Result := AcceptClient;
end;

procedure TInetServer.Bind;
begin
  if FHost = '' then FAddr := kp_InetAddress(NoAddress, FPort) else FAddr := AddressOf(FHost, FPort);
  FpBind(Socket, psockaddr(@FAddr), SizeOf(FAddr));
  Insist(seBindFailed, [IntToStr(FPort)]);
  FBound := True;
end;

constructor TUnixServer.Create(AFileName: string; AHandler: TSocketHandler);
begin
  FFileName := AFileName;
  inherited Create(-1, AHandler);
  FSocket := NewSocket(AF_UNIX);
end;

procedure TUnixServer.Bind;
begin
  Sockets.Bind(Socket, FFileName);
  Insist(seBindFailed, [FFileName]);
  FBound := True;
end;

function TUnixServer.Accept: LongInt;
begin
  Result := AcceptClient;
end;

function TUnixServer.GetConnection: TSocketStream;
begin
  Result := AdmitClient;
end;

function TUnixServer.SockToStream(ASocket: LongInt): TSocketStream;
begin
  Result := TUnixSocket.Create(ASocket);
  TUnixSocket(Result).FFileName := FFileName;
end;

procedure TUnixServer.Close;
begin
  inherited Close;
  if FBound then DeleteFile(FFileName);
  FBound := False;
end;
