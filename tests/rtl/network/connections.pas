// Addresses as text; Sockets and SSockets on loopback. Under WASI making a socket must fail with a message.
{$mode objfpc}{$H+}
uses SysUtils, BaseUnix, Sockets, SSockets;
{$i ../expect.inc}
{$i loopback.inc}

type
  TEcho = class
    Server: TSocketServer;
    Asked, Idled: Integer;
    procedure Serve(Sender: TObject; Data: TSocketStream);
    procedure Admit(Sender: TObject; ASocket: LongInt; var Allow: Boolean);
    procedure Idle(Sender: TObject);
  end;

var
  Port: Word;
  Echo: TEcho;

procedure TEcho.Serve(Sender: TObject; Data: TSocketStream);
begin
  Data.WriteAnsiString(UpperCase(Data.ReadAnsiString));
  Data.Free;
end;

procedure TEcho.Admit(Sender: TObject; ASocket: LongInt; var Allow: Boolean);
begin
  Inc(Asked);
  Allow := Asked > 1;
end;

procedure TEcho.Idle(Sender: TObject);
begin
  Inc(Idled);
  Server.StopAccepting;
end;

procedure ShowAddresses;
var
  S: string;
  Four: in_addr;
  Six: in6_addr;
begin
  for S in TStringArray.Create('1.2.3.4', '01.2.3.255', '1.2.3', '256.1.1.1', ' 1.2.3.4', '1.2.3.4.5', '') do
    WriteLn(TryStrToHostAddr(S, Four), ' ', HexStr(StrToHostAddr(S).s_addr, 8), ' ', NetAddrToStr(StrToNetAddr(S)));
  for S in TStringArray.Create('::', '::1', '1::', '1:0:0:2:0:0:0:a3', '::ffff:1.2.3.4', '1:2:3:4:5:6:7:8',
    '1:0:0:2:3:0:0:4', '1::2::3', '1:2', '12345::', ':1') do
    WriteLn(TryStrToHostAddr6(S, Six), ' ', HostAddrToStr6(StrToHostAddr6(S)));
end;

procedure TestFiles;
var
  Listener, Client: TSocket;
  Peer: TInetSockAddr;
  ClientIn, ClientOut, ServerIn, ServerOut: Text;
  Line: string;
begin
  Listener := BoundSocket(SOCK_STREAM, Port);
  FpListen(Listener, 1);
  Client := FpSocket(AF_INET, SOCK_STREAM, 0);
  Expect(Connect(Client, Loopback(Port), ClientIn, ClientOut), 'connected');
  Expect(Accept(Listener, Peer, ServerIn, ServerOut), 'accepted');
  Expect(NetAddrToStr(Peer.sin_addr), '127.0.0.1');
  Reset(ServerIn);
  Rewrite(ClientOut);
  WriteLn(ClientOut, 'line ', 1);
  Flush(ClientOut);
  ReadLn(ServerIn, Line);
  Expect(Line, 'line 1');
  Expect(FpListen(-1, 1), -1);
  Expect(SocketError, EsockEBADF);
end;

procedure TestDatagrams;
var
  Sock: TSocket;
  Address: TInetSockAddr;
begin
  Sock := BoundSocket(SOCK_DGRAM, Port);
  Address := Loopback(Port);
  Expect(FpSendTo(Sock, PChar('ping'), 4, 0, @Address, SizeOf(Address)), 4);
  Expect(Received(Sock), 'ping');
end;

procedure Knock;
begin
  TInetSocket.Create('127.0.0.1', Port).Free;
end;

// Clients wait in the queue, so one process can be both ends.
procedure TestServer;
var
  Refused, Client: TInetSocket;
  Next: Byte;
begin
  BoundSocket(SOCK_STREAM, Port);
  Expect(FailureOf(@Knock), Format('ESocketError: Connect to 127.0.0.1:%d failed.', [Port]));
  Echo.Server := TInetServer.Create('127.0.0.1', Port);
  Echo.Server.ReuseAddress := True;
  Echo.Server.OnConnect := @Echo.Serve;
  Echo.Server.OnIdle := @Echo.Idle;
  Echo.Server.OnConnectQuery := @Echo.Admit;
  Echo.Server.AcceptIdleTimeOut := 20;
  Echo.Server.Listen;
  Refused := TInetSocket.Create('127.0.0.1', Port);
  Client := TInetSocket.Create('127.0.0.1', Port, 5000);
  Expect(NToHs(Client.RemoteAddress.sin_port), Port);
  Client.IOTimeout := 20;
  Expect(Client.Read(Next, 1), -1);
  Expect(Client.LastError, EsockEWOULDBLOCK);
  Client.IOTimeout := 0;
  Client.WriteAnsiString('hello');
  Echo.Server.StartAccepting;
  Expect(Client.ReadAnsiString, 'HELLO');
  Expect(Refused.Read(Next, 1), 0);
  Expect(Echo.Idled, 1);
  Echo.Server.Free;
end;

procedure TestLocalServer;
var
  Client: TUnixSocket;
begin
  Echo.Server := TUnixServer.Create('local.sock');
  Echo.Server.OnConnect := @Echo.Serve;
  Echo.Server.MaxConnections := 1;
  Echo.Server.Listen;
  Client := TUnixSocket.Create('local.sock');
  Client.WriteAnsiString('near');
  Echo.Server.StartAccepting;
  Expect(Client.ReadAnsiString, 'NEAR');
  Echo.Server.Free;
  Expect(not FileExists('local.sock'), 'removed');
end;

begin
  ShowAddresses;
  if IsWasm then
  begin
    Expect(FpSocket(AF_INET, SOCK_STREAM, 0), -1);
    Expect(SocketError, ESysENOSYS);
    Expect(FailureOf(@Knock), NoNetwork);
    Exit;
  end;
  Echo := TEcho.Create;
  TestFiles;
  TestDatagrams;
  TestServer;
  TestLocalServer;
end.
