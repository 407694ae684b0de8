// BSD sockets, and addresses as text.
//
// A call that fails returns -1, and SocketError then tells why. Under WASI each fails with ESysENOSYS.
unit Sockets;

{$mode objfpc}{$H+}

interface

uses BaseUnix, UnixType;

{$i constantsh.inc}

type
  // The handle of a socket.
  TSocket = LongInt;
  // The size of an address.
  TSockLen = BaseUnix.TSockLen;
  // A family of addresses.
  sa_family_t = cushort;
  // An IPv4 address.
  in_addr = packed record
    case Boolean of
      False: (s_addr: cuint32);
      True: (s_bytes: packed array[1..4] of Byte);
  end;
  // The same as in_addr.
  TIn_addr = in_addr;
  // The same as in_addr.
  TInAddr = in_addr;
  // A pointer to a in_addr.
  pin_addr = ^in_addr;
  // The same as pin_addr.
  PInAddr = pin_addr;
  // An IPv6 address.
  in6_addr = packed record
    case Byte of
      0: (u6_addr8: array[0..15] of Byte);
      1: (u6_addr16: array[0..7] of Word);
      2: (u6_addr32: array[0..3] of LongWord);
      3: (s6_addr8: array[0..15] of ShortInt);
      4: (s6_addr: array[0..15] of ShortInt);
      5: (s6_addr16: array[0..7] of SmallInt);
      6: (s6_addr32: array[0..3] of LongInt);
  end;
  // The same as in6_addr.
  Tin6_addr = in6_addr;
  // The same as in6_addr.
  TIn6Addr = in6_addr;
  // A pointer to a in6_addr.
  pin6_addr = ^in6_addr;
  // The same as pin6_addr.
  PIn6Addr = pin6_addr;
  // An address of any family, which can also be read as one of IPv4.
  sockaddr = packed record
    case Boolean of
      False: (sa_family: sa_family_t; sa_data: packed array[0..13] of Byte);
      True: (sin_family: sa_family_t; sin_port: cushort; sin_addr: in_addr; sin_zero: packed array[0..7] of Byte);
  end;
  // The same as sockaddr.
  TSockAddr = sockaddr;
  // A pointer to a sockaddr.
  psockaddr = ^sockaddr;
  // An IPv4 address and port, in network order.
  sockaddr_in = packed record
    sin_family: sa_family_t;
    sin_port: cushort;
    sin_addr: in_addr;
    xpad: array[0..7] of Char;
  end;
  // The same as sockaddr_in.
  TInetSockAddr = sockaddr_in;
  // A pointer to a sockaddr_in.
  psockaddr_in = ^sockaddr_in;
  // The same as psockaddr_in.
  PInetSockAddr = psockaddr_in;
  // An IPv6 address and port, in network order.
  sockaddr_in6 = packed record
    sin6_family: sa_family_t;
    sin6_port: cuint16;
    sin6_flowinfo: cuint32;
    sin6_addr: in6_addr;
    sin6_scope_id: cuint32;
  end;
  // The same as sockaddr_in6.
  TInetSockAddr6 = sockaddr_in6;
  // The same as sockaddr_in6.
  TSockAddr6 = sockaddr_in6;
  // A pointer to a sockaddr_in6.
  psockaddr_in6 = ^sockaddr_in6;
  // The same as psockaddr_in6.
  PInetSockAddr6 = psockaddr_in6;
  // The same as psockaddr_in6.
  PSockAddr6 = psockaddr_in6;
  // The path of a local socket.
  sockaddr_un = packed record
    sun_family: sa_family_t;
    sun_path: array[0..107] of Char;
  end;
  // A pointer to a sockaddr_un.
  psockaddr_un = ^sockaddr_un;
  // The same as sockaddr_un, with other names.
  TUnixSockAddr = packed record
    family: sa_family_t;
    path: array[0..107] of Char;
  end;
  // The value of SO_LINGER.
  linger = packed record
    l_onoff, l_linger: cint;
  end;
  // The same as linger.
  TLinger = linger;
  // A pointer to a linger.
  plinger = ^linger;
  // The value of SO_PEERCRED.
  ucred = record
    pid, uid, gid: cuint32;
  end;
  // A pointer to a ucred.
  Pucred = ^ucred;
  // Two connected sockets.
  TSockPairArray = array[0..1] of LongInt;
  // Two connected sockets, counted from one.
  TSockArray = array[1..2] of LongInt;

const
  // The IPv4 address of zeros.
  NoAddress: in_addr = (s_addr: 0);
  // The IPv4 network of zeros.
  NoNet: in_addr = (s_addr: 0);
  // The IPv6 address of zeros.
  NoAddress6: in6_addr = (u6_addr32: (0, 0, 0, 0));
  // The IPv6 network of zeros.
  NoNet6: in6_addr = (u6_addr32: (0, 0, 0, 0));

// The errno value of the last call of this unit, or zero if it succeeded.
function SocketError: cint;
// Makes a socket.
function FpSocket(Domain, XType, Protocol: cint): cint;
// Makes two sockets that are connected to each other.
function FpSocketPair(D, XType, Protocol: cint; SV: pcint): cint;
// Gives a socket its own address.
function FpBind(S: cint; AddrX: psockaddr; AddrLen: TSockLen): cint;
// Lets that many clients wait for FpAccept.
function FpListen(S, Backlog: cint): cint;
// Waits for a client, and returns a socket that is connected to it.
function FpAccept(S: cint; AddrX: psockaddr; AddrLen: PSockLen): cint;
// Connects a socket.
function FpConnect(S: cint; Name: psockaddr; NameLen: TSockLen): cint;
// Receives at most Len bytes, and returns how many.
function FpRecv(S: cint; Buf: Pointer; Len: size_t; Flags: cint): ssize_t;
// The same, and tells the sender.
function FpRecvFrom(S: cint; Buf: Pointer; Len: size_t; Flags: cint; From: psockaddr; FromLen: PSockLen): ssize_t;
// Sends at most Len bytes, and returns how many.
function FpSend(S: cint; Msg: Pointer; Len: size_t; Flags: cint): ssize_t;
// The same, to an address.
function FpSendTo(S: cint; Msg: Pointer; Len: size_t; Flags: cint; ToX: psockaddr; ToLen: TSockLen): ssize_t;
// Ends receiving, sending or both.
function FpShutdown(S, How: cint): cint;
// Gets a socket's own address.
function FpGetSockName(S: cint; Name: psockaddr; NameLen: PSockLen): cint;
// Gets the address of the other end.
function FpGetPeerName(S: cint; Name: psockaddr; NameLen: PSockLen): cint;
// Gets an option.
function FpGetSockOpt(S, Level, OptName: cint; OptVal: Pointer; OptLen: PSockLen): cint;
// Sets an option.
function FpSetSockOpt(S, Level, OptName: cint; OptVal: Pointer; OptLen: TSockLen): cint;
// Closes a socket.
function CloseSocket(Sock: LongInt): LongInt;

{$i addressesh.inc}
{$i filesh.inc}

implementation

uses Syscall, kpHandleFiles;

threadvar
  LastError: cint;

function SocketError: cint;
begin
  Result := LastError;
end;

function Call(Number, A: Int64; B: Int64 = 0; C: Int64 = 0; D: Int64 = 0; E: Int64 = 0; F: Int64 = 0): Int64;
begin
  Result := Do_SysCall(Number, A, B, C, D, E, F);
  if Result < 0 then LastError := FpGetErrno else LastError := 0;
end;

function FpSocket(Domain, XType, Protocol: cint): cint;
begin
  Result := Call(syscall_nr_socket, Domain, XType, Protocol);
end;

function FpSocketPair(D, XType, Protocol: cint; SV: pcint): cint;
begin
  Result := Call(syscall_nr_socketpair, D, XType, Protocol, PtrInt(SV));
end;

function FpBind(S: cint; AddrX: psockaddr; AddrLen: TSockLen): cint;
begin
  Result := Call(syscall_nr_bind, S, PtrInt(AddrX), AddrLen);
end;

function FpListen(S, Backlog: cint): cint;
begin
  Result := Call(syscall_nr_listen, S, Backlog);
end;

function FpAccept(S: cint; AddrX: psockaddr; AddrLen: PSockLen): cint;
begin
  Result := Call(syscall_nr_accept, S, PtrInt(AddrX), PtrInt(AddrLen));
end;

function FpConnect(S: cint; Name: psockaddr; NameLen: TSockLen): cint;
begin
  Result := Call(syscall_nr_connect, S, PtrInt(Name), NameLen);
end;

// Sending and receiving have the same arguments, but for how the address's size is given.
function Transfer(Number: Int64; S: cint; Data: Pointer; Len: size_t; Flags: cint; Peer, PeerSize: Pointer): ssize_t;
begin
  Result := Call(Number, S, PtrInt(Data), Len, Flags, PtrInt(Peer), PtrInt(PeerSize));
end;

function FpRecv(S: cint; Buf: Pointer; Len: size_t; Flags: cint): ssize_t;
begin
  Result := FpRecvFrom(S, Buf, Len, Flags, nil, nil);
end;

function FpRecvFrom(S: cint; Buf: Pointer; Len: size_t; Flags: cint; From: psockaddr; FromLen: PSockLen): ssize_t;
begin
  Result := Transfer(syscall_nr_recvfrom, S, Buf, Len, Flags, From, FromLen);
end;

function FpSend(S: cint; Msg: Pointer; Len: size_t; Flags: cint): ssize_t;
begin
  Result := FpSendTo(S, Msg, Len, Flags, nil, 0);
end;

function FpSendTo(S: cint; Msg: Pointer; Len: size_t; Flags: cint; ToX: psockaddr; ToLen: TSockLen): ssize_t;
begin
  Result := Transfer(syscall_nr_sendto, S, Msg, Len, Flags, ToX, Pointer(PtrUInt(ToLen)));
end;

function FpShutdown(S, How: cint): cint;
begin
  Result := Call(syscall_nr_shutdown, S, How);
end;

function FpGetSockName(S: cint; Name: psockaddr; NameLen: PSockLen): cint;
begin
  Result := Call(syscall_nr_getsockname, S, PtrInt(Name), PtrInt(NameLen));
end;

function FpGetPeerName(S: cint; Name: psockaddr; NameLen: PSockLen): cint;
begin
  Result := Call(syscall_nr_getpeername, S, PtrInt(Name), PtrInt(NameLen));
end;

function FpGetSockOpt(S, Level, OptName: cint; OptVal: Pointer; OptLen: PSockLen): cint;
begin
  Result := Call(syscall_nr_getsockopt, S, Level, OptName, PtrInt(OptVal), PtrInt(OptLen));
end;

function FpSetSockOpt(S, Level, OptName: cint; OptVal: Pointer; OptLen: TSockLen): cint;
begin
  Result := Call(syscall_nr_setsockopt, S, Level, OptName, PtrInt(OptVal), OptLen);
end;

function CloseSocket(Sock: LongInt): LongInt;
begin
  Result := FpClose(Sock);
end;

{$i addresses.inc}
{$i files.inc}

end.
