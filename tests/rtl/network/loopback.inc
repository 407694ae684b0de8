// Servers for the tests: each is a child process, on a port of 127.0.0.1 that the system chooses.

function Loopback(Port: Word): TInetSockAddr;
begin
  Result := Default(TInetSockAddr);
  Result.sin_family := AF_INET;
  Result.sin_port := htons(Port);
  Result.sin_addr := StrToNetAddr('127.0.0.1');
end;

// Binds a socket to a free port. A server that sets SO_REUSEADDR too can still listen there.
function BoundSocket(Kind: Integer; out Port: Word): TSocket;
var
  Address: TInetSockAddr;
  Size: TSockLen = SizeOf(TInetSockAddr);
  Yes: LongInt = 1;
begin
  Result := FpSocket(AF_INET, Kind, 0);
  Address := Loopback(0);
  FpSetSockOpt(Result, SOL_SOCKET, SO_REUSEADDR, @Yes, SizeOf(Yes));
  FpBind(Result, @Address, Size);
  FpGetSockName(Result, @Address, @Size);
  Port := NToHs(Address.sin_port);
end;

// The child ends by itself if the test dies before it can stop it.
function StartChild(Serve: TProcedure): TPid;
begin
  Flush(Output);
  Result := FpFork;
  if Result <> 0 then Exit;
  FpAlarm(60);
  Serve();
  Flush(Output);
  FpExit(ExitCode);
end;

procedure StopChild(Child: TPid);
begin
  FpKill(Child, SIGKILL);
  FpWaitPid(Child, nil, 0);
end;

// Waits until a server listens, and gives a connection to it.
function ConnectionTo(Port: Word): TSocket;
var
  Address: TInetSockAddr;
begin
  Address := Loopback(Port);
  repeat
    Result := FpSocket(AF_INET, SOCK_STREAM, 0);
    if FpConnect(Result, @Address, SizeOf(Address)) = 0 then Exit;
    CloseSocket(Result);
    Sleep(10);
  until False;
end;

// What one read gives.
function Received(Sock: TSocket): string;
begin
  Result := StringOfChar(' ', 65536);
  Result := Copy(Result, 1, FpRecv(Sock, Pointer(Result), Length(Result), 0));
end;

procedure SendText(Sock: TSocket; const Bytes: string);
begin
  FpSend(Sock, Pointer(Bytes), Length(Bytes), MSG_NOSIGNAL);
end;

// The class and the message of what a routine raises.
function FailureOf(Action: TProcedure): string;
begin
  Result := 'no failure';
  try
    Action();
  except
    on E: Exception do Result := E.ClassName + ': ' + E.Message;
  end;
end;

const
  NoNetwork = 'ESocketError: Creation of socket failed: WebAssembly programs have no network';
