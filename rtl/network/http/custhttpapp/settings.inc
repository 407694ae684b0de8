// The properties of the handler and of the application that belong to the server.

function TFPHTTPServerHandler.GetAddress: string;
begin
  Result := FServer.Address;
end;

procedure TFPHTTPServerHandler.SetAddress(const Value: string);
begin
  FServer.Address := Value;
end;

function TFPHTTPServerHandler.GetPort: Word;
begin
  Result := FServer.Port;
end;

procedure TFPHTTPServerHandler.SetPort(Value: Word);
begin
  FServer.Port := Value;
end;

function TFPHTTPServerHandler.GetQueueSize: Word;
begin
  Result := FServer.QueueSize;
end;

procedure TFPHTTPServerHandler.SetQueueSize(Value: Word);
begin
  FServer.QueueSize := Value;
end;

function TFPHTTPServerHandler.GetOnAllowConnect: TConnectQuery;
begin
  Result := FServer.OnAllowConnect;
end;

procedure TFPHTTPServerHandler.SetOnAllowConnect(Value: TConnectQuery);
begin
  FServer.OnAllowConnect := Value;
end;

function TFPHTTPServerHandler.GetThreaded: Boolean;
begin
  Result := FServer.Threaded;
end;

procedure TFPHTTPServerHandler.SetThreaded(Value: Boolean);
begin
  FServer.Threaded := Value;
end;

function TFPHTTPServerHandler.GetLookupHostNames: Boolean;
begin
  Result := FServer.LookupHostNames;
end;

procedure TFPHTTPServerHandler.SetLookupHostNames(Value: Boolean);
begin
  FServer.LookupHostNames := Value;
end;

function TFPHTTPServerHandler.GetOnAcceptIdle: TNotifyEvent;
begin
  Result := FServer.OnAcceptIdle;
end;

procedure TFPHTTPServerHandler.SetOnAcceptIdle(Value: TNotifyEvent);
begin
  FServer.OnAcceptIdle := Value;
end;

function TFPHTTPServerHandler.GetAcceptIdleTimeout: Cardinal;
begin
  Result := FServer.AcceptIdleTimeout;
end;

procedure TFPHTTPServerHandler.SetAcceptIdleTimeout(Value: Cardinal);
begin
  FServer.AcceptIdleTimeout := Value;
end;

function TFPHTTPServerHandler.GetUseSSL: Boolean;
begin
  Result := FServer.UseSSL;
end;

procedure TFPHTTPServerHandler.SetUseSSL(Value: Boolean);
begin
  FServer.UseSSL := Value;
end;

function TFPHTTPServerHandler.GetHostName: string;
begin
  Result := FServer.HostName;
end;

procedure TFPHTTPServerHandler.SetHostName(const Value: string);
begin
  FServer.HostName := Value;
end;

function TCustomHTTPApplication.GetAddress: string;
begin
  Result := HTTPHandler.Address;
end;

procedure TCustomHTTPApplication.SetAddress(const Value: string);
begin
  HTTPHandler.Address := Value;
end;

function TCustomHTTPApplication.GetPort: Word;
begin
  Result := HTTPHandler.Port;
end;

procedure TCustomHTTPApplication.SetPort(Value: Word);
begin
  HTTPHandler.Port := Value;
end;

function TCustomHTTPApplication.GetQueueSize: Word;
begin
  Result := HTTPHandler.QueueSize;
end;

procedure TCustomHTTPApplication.SetQueueSize(Value: Word);
begin
  HTTPHandler.QueueSize := Value;
end;

function TCustomHTTPApplication.GetOnAllowConnect: TConnectQuery;
begin
  Result := HTTPHandler.OnAllowConnect;
end;

procedure TCustomHTTPApplication.SetOnAllowConnect(Value: TConnectQuery);
begin
  HTTPHandler.OnAllowConnect := Value;
end;

function TCustomHTTPApplication.GetThreaded: Boolean;
begin
  Result := HTTPHandler.Threaded;
end;

procedure TCustomHTTPApplication.SetThreaded(Value: Boolean);
begin
  HTTPHandler.Threaded := Value;
end;

function TCustomHTTPApplication.GetLookupHostNames: Boolean;
begin
  Result := HTTPHandler.LookupHostNames;
end;

procedure TCustomHTTPApplication.SetLookupHostNames(Value: Boolean);
begin
  HTTPHandler.LookupHostNames := Value;
end;

function TCustomHTTPApplication.GetOnAcceptIdle: TNotifyEvent;
begin
  Result := HTTPHandler.OnAcceptIdle;
end;

procedure TCustomHTTPApplication.SetOnAcceptIdle(Value: TNotifyEvent);
begin
  HTTPHandler.OnAcceptIdle := Value;
end;

function TCustomHTTPApplication.GetAcceptIdleTimeout: Cardinal;
begin
  Result := HTTPHandler.AcceptIdleTimeout;
end;

procedure TCustomHTTPApplication.SetAcceptIdleTimeout(Value: Cardinal);
begin
  HTTPHandler.AcceptIdleTimeout := Value;
end;

function TCustomHTTPApplication.GetUseSSL: Boolean;
begin
  Result := HTTPHandler.UseSSL;
end;

procedure TCustomHTTPApplication.SetUseSSL(Value: Boolean);
begin
  HTTPHandler.UseSSL := Value;
end;

function TCustomHTTPApplication.GetHostName: string;
begin
  Result := HTTPHandler.HostName;
end;

procedure TCustomHTTPApplication.SetHostName(const Value: string);
begin
  HTTPHandler.HostName := Value;
end;
