// The listening socket. Browsers open connections that they do not use, so a client is taken only when it speaks.

type
  TListener = class(TInetServer)
  private
    // The listening socket, and then the clients that have said nothing yet, the oldest first.
    FWatched: array of TPollFd;
    procedure Watch(Sock: TSocket);
    function Take(Index: Integer): TSocket;
    function FirstSpeaker: Integer;
  protected
    function kp_AwaitClient(Milliseconds: Int64): Boolean; override;
    function Accept: LongInt; override;
    procedure Close; override;
  end;

procedure TListener.Watch(Sock: TSocket);
begin
  SetLength(FWatched, Length(FWatched) + 1);
  FWatched[High(FWatched)].fd := Sock;
  FWatched[High(FWatched)].events := POLLIN;
end;

function TListener.Take(Index: Integer): TSocket;
begin
  Result := FWatched[Index].fd;
  Delete(FWatched, Index, 1);
end;

function TListener.FirstSpeaker: Integer;
begin
  for Result := 1 to High(FWatched) do
    if FWatched[Result].revents <> 0 then Exit;
  Result := -1;
end;

function TListener.kp_AwaitClient(Milliseconds: Int64): Boolean;
const
  MaxSilentClients = 256;
var
  Client: TSocket;
  Limit: TTimeVal = (tv_sec: ClientPatience div 1000; tv_usec: 0);
begin
  if FWatched = nil then Watch(Socket);
  while FpPoll(@FWatched[0], Length(FWatched), Milliseconds) > 0 do
  begin
    if FirstSpeaker > 0 then Exit(True);
    if Length(FWatched) > MaxSilentClients then CloseSocket(Take(1));
    Client := inherited Accept;
    if Client < 0 then Break;
    // The limit is set here so that it holds for a handshake too.
    FpSetSockOpt(Client, SOL_SOCKET, SO_RCVTIMEO, @Limit, SizeOf(Limit));
    FpSetSockOpt(Client, SOL_SOCKET, SO_SNDTIMEO, @Limit, SizeOf(Limit));
    Watch(Client);
  end;
  Result := False;
end;

function TListener.Accept: LongInt;
begin
  Result := Take(FirstSpeaker);
end;

procedure TListener.Close;
begin
  while Length(FWatched) > 1 do
    CloseSocket(Take(1));
  inherited Close;
end;
