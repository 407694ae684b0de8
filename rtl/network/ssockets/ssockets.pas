// Connections as streams, and servers that accept them, over TCP with IPv4 and over local sockets.
//
// Under WASI making a socket raises ESocketError.
unit SSockets;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes, Sockets;

type
  // What went wrong.
  TSocketErrorType = (seHostNotFound, seCreationFailed, seBindFailed, seListenFailed, seConnectFailed,
    seConnectTimeOut, seAcceptFailed, seAcceptWouldBlock, seIOTimeOut);

  // A failure of a socket.
  ESocketError = class(Exception)
    // What went wrong.
    Code: TSocketErrorType;
    // Makes the message of a kind of error.
    constructor Create(ACode: TSocketErrorType; const MsgArgs: array of const); overload;
  end;

{$i streamsh.inc}
{$i serversh.inc}

// A handler or, for nil, a new plain one.
function kp_OrPlain(Handler: TSocketHandler): TSocketHandler;

implementation

uses BaseUnix, Resolve;

constructor ESocketError.Create(ACode: TSocketErrorType; const MsgArgs: array of const);
const
  Messages: array[TSocketErrorType] of string = ('Host name resolution for "%s" failed.',
    'Creation of socket failed: %s', 'Binding of socket failed: %s', 'Listening on port #%d failed, error: %d',
    'Connect to %s failed.', 'Connection to %s timed out.',
    'Could not accept a client connection on socket: %d, error %d', 'Accept would block on socket: %d',
    'Failed to set IO Timeout to %d');
begin
  Code := ACode;
  CreateFmt(Messages[ACode], MsgArgs);
end;

// Raises an error if the last call of Sockets has failed.
procedure Insist(Failure: TSocketErrorType; const Details: array of const);
begin
  if SocketError <> 0 then raise ESocketError.Create(Failure, Details);
end;

function kp_OrPlain(Handler: TSocketHandler): TSocketHandler;
begin
  if Handler = nil then Result := TSocketHandler.Create else Result := Handler;
end;

function NewSocket(Family: Integer): TSocket;
const
  CloseOnExec = $80000;
begin
  if kp_IsWasm then raise ESocketError.Create(seCreationFailed, ['WebAssembly programs have no network']);
  Result := FpSocket(Family, SOCK_STREAM or CloseOnExec, 0);
  if Result < 0 then raise ESocketError.Create(seCreationFailed, [SysErrorMessage(SocketError)]);
end;

// The address of a host that is given by name or in numbers.
function AddressOf(const Host: string; Port: Word): TInetSockAddr;
var
  Numbers: in_addr;
  Resolver: THostResolver;
begin
  if not TryStrToHostAddr(Host, Numbers) then
  begin
    Resolver := THostResolver.Create(nil);
    try
      if not Resolver.NameLookup(Host) then raise ESocketError.Create(seHostNotFound, [Host]);
      Numbers := Resolver.HostAddress;
    finally
      Resolver.Free;
    end;
  end;
  Result := kp_InetAddress(HostToNet(Numbers), Port);
end;

function SetBlocking(Sock: TSocket; Blocking: Boolean): Boolean;
begin
  Result := FpFcntl(Sock, F_SetFl, FpFcntl(Sock, F_GetFl) and not O_NonBlock or O_NonBlock * Ord(not Blocking)) = 0;
end;

function IntegerOption(Sock: TSocket; Option: Integer): cint;
var
  Size: TSockLen = SizeOf(cint);
begin
  if FpGetSockOpt(Sock, SOL_SOCKET, Option, @Result, @Size) < 0 then Result := 0;
end;

procedure SetIntegerOption(Sock: TSocket; Option: Integer; Value: cint);
begin
  FpSetSockOpt(Sock, SOL_SOCKET, Option, @Value, SizeOf(Value));
end;

// Waits that many milliseconds for an event, or for ever if they are negative. The result is that of FpPoll.
function Await(Sock: TSocket; Event: cshort; Milliseconds: Int64): Integer;
var
  Request: TPollFd;
begin
  Request.fd := Sock;
  Request.events := Event;
  Result := FpPoll(@Request, 1, Milliseconds);
end;

{$i streams.inc}
{$i servers.inc}

end.
