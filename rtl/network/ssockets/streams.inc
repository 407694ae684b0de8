// Connections.

constructor TSocketHandler.Create;
begin
end;

function TSocketHandler.Noted(Outcome: Int64): Integer;
begin
  FLastError := SocketError;
  Result := Outcome;
end;

procedure TSocketHandler.SetSocket(const AStream: TSocketStream);
begin
  FSocket := AStream;
end;

procedure TSocketHandler.CheckSocket;
begin
  if FSocket = nil then raise ESocketError.Create('The handler has no socket');
end;

function TSocketHandler.Connect: Boolean;
begin
  Result := True;
end;

function TSocketHandler.Accept: Boolean;
begin
  Result := True;
end;

function TSocketHandler.Close: Boolean;
begin
  Result := True;
end;

function TSocketHandler.Shutdown(BiDirectional: Boolean): Boolean;
begin
  CheckSocket;
  Result := False;
end;

function TSocketHandler.Recv(const Buffer; Count: Integer): Integer;
begin
  CheckSocket;
  repeat
    Result := Noted(FpRecv(FSocket.Handle, @Buffer, Count, FSocket.ReadFlags));
  until FLastError <> ESysEINTR;
end;

function TSocketHandler.Send(const Buffer; Count: Integer): Integer;
begin
  CheckSocket;
  repeat
    Result := Noted(FpSend(FSocket.Handle, @Buffer, Count, FSocket.WriteFlags));
  until FLastError <> ESysEINTR;
end;

function TSocketHandler.BytesAvailable: Integer;
begin
  Result := 0;
end;

constructor TSocketStream.Create(AHandle: LongInt; AHandler: TSocketHandler);
begin
  inherited Create(AHandle);
  FHandler := kp_OrPlain(AHandler);
  FHandler.SetSocket(Self);
end;

// A constructor that fails early leaves neither a handler nor a socket.
destructor TSocketStream.Destroy;
begin
  if FHandler <> nil then
  begin
    FHandler.Close;
    FHandler.Free;
    CloseSocket(Handle);
  end;
  inherited Destroy;
end;

function TSocketStream.GetLastError: Integer;
begin
  Result := FHandler.LastError;
end;

function TSocketStream.GetLocalAddress: TSockAddr;
var
  Room: TSockLen = SizeOf(TSockAddr);
begin
  Result := Default(TSockAddr);
  FpGetSockName(Handle, @Result, @Room);
end;

function TSocketStream.GetRemoteAddress: TSockAddr;
var
  Room: TSockLen = SizeOf(TSockAddr);
begin
  Result := Default(TSockAddr);
  FpGetPeerName(Handle, @Result, @Room);
end;

procedure TSocketStream.SetSocketOptions(Value: TSocketOptions);
const
  Numbers: array[TSocketOption] of Byte = (SO_DEBUG, SO_REUSEADDR, SO_KEEPALIVE, SO_DONTROUTE, SO_BROADCAST,
    SO_OOBINLINE);
var
  Option: TSocketOption;
begin
  for Option in Value >< FSocketOptions do
    SetIntegerOption(Handle, Numbers[Option], Ord(Option in Value));
  FSocketOptions := Value;
end;

procedure TSocketStream.SetIOTimeout(Value: Integer);
var
  Limit: TTimeVal;
begin
  Limit.tv_sec := Value div 1000;
  Limit.tv_usec := Value mod 1000 * 1000;
  if (FpSetSockOpt(Handle, SOL_SOCKET, SO_RCVTIMEO, @Limit, SizeOf(Limit)) < 0) or
    (FpSetSockOpt(Handle, SOL_SOCKET, SO_SNDTIMEO, @Limit, SizeOf(Limit)) < 0) then
    raise ESocketError.Create(seIOTimeOut, [Value]);
  FIOTimeout := Value;
end;

function TSocketStream.Seek(Offset: LongInt; Origin: Word): LongInt;
begin
  Result := 0;
end;

function TSocketStream.Seek(const Offset: Int64; Origin: TSeekOrigin): Int64;
begin
  Result := 0;
end;

function TSocketStream.Read(var Buffer; Count: LongInt): LongInt;
begin
  Result := FHandler.Recv(Buffer, Count);
end;

function TSocketStream.Write(const Buffer; Count: LongInt): LongInt;
begin
  Result := FHandler.Send(Buffer, Count);
end;

constructor TInetSocket.Create(const AHost: string; APort: Word; AHandler: TSocketHandler);
begin
  Create(AHost, APort, 0, AHandler);
end;

constructor TInetSocket.Create(const AHost: string; APort: Word; AConnectTimeout: Integer; AHandler: TSocketHandler);
begin
  FHost := AHost;
  FPort := APort;
  ConnectTimeout := AConnectTimeout;
  try
    inherited Create(NewSocket(AF_INET), AHandler);
  except
    AHandler.Free;
    raise;
  end;
  if AHandler = nil then Connect;
end;

// Gives zero or an errno value.
function TInetSocket.Reach(const Address: TInetSockAddr): Integer;
var
  Ready: Integer;
begin
  SetBlocking(Handle, False);
  FpConnect(Handle, psockaddr(@Address), SizeOf(Address));
  Result := SocketError;
  if Result = ESysEINPROGRESS then
  begin
    repeat
      Ready := Await(Handle, POLLOUT, ConnectTimeout - Ord(ConnectTimeout = 0));
    until (Ready >= 0) or (FpGetErrno <> ESysEINTR);
    if Ready > 0 then Result := IntegerOption(Handle, SO_ERROR) else Result := ESysETIMEDOUT;
  end;
  SetBlocking(Handle, True);
end;

procedure TInetSocket.Connect;
var
  Error: Integer;
begin
  Error := Reach(AddressOf(FHost, FPort));
  if Error = ESysETIMEDOUT then raise ESocketError.Create(seConnectTimeOut, [Format('%s:%d', [FHost, FPort])]);
  if (Error <> 0) or not FHandler.Connect then
    raise ESocketError.Create(seConnectFailed, [Format('%s:%d', [FHost, FPort])]);
end;

constructor TUnixSocket.Create(ASocket: LongInt);
begin
  inherited Create(ASocket, nil);
end;

constructor TUnixSocket.Create(AFileName: string);
begin
  FFileName := AFileName;
  inherited Create(NewSocket(AF_UNIX), nil);
  DoConnect(Handle);
end;

procedure TUnixSocket.DoConnect(ASocket: LongInt);
begin
  if not kp_ConnectLocal(ASocket, FFileName) then raise ESocketError.Create(seConnectFailed, [FFileName]);
end;
