// Sockets as Pascal files.

// Reset and Rewrite may follow, and only choose the direction.
procedure KeepOpen(var T: TextRec);
begin
  if T.Mode <> fmInput then T.Mode := fmOutput;
end;

procedure Sock2Text(Sock: LongInt; var SockIn, SockOut: Text);
begin
  OpenOnHandle(SockIn, Sock, fmInput, False);
  OpenOnHandle(SockOut, Sock, fmOutput, False);
  FlushEachWrite(SockOut);
  TextRec(SockIn).OpenFunc := @KeepOpen;
  TextRec(SockOut).OpenFunc := @KeepOpen;
end;

procedure Sock2File(Sock: LongInt; var SockIn, SockOut: file);
begin
  OpenOnHandle(SockIn, Sock, fmInput);
  OpenOnHandle(SockOut, Sock, fmOutput);
end;

function Bind(Sock: LongInt; const Addr: ShortString): Boolean;
var
  Address: TUnixSockAddr;
  Size: LongInt;
begin
  Str2UnixSockAddr(Addr, Address, Size);
  Result := FpBind(Sock, psockaddr(@Address), TSockLen(Size)) = 0;
end;

function kp_ConnectLocal(Sock: LongInt; const Path: ShortString): Boolean;
var
  Address: TUnixSockAddr;
  Size: LongInt;
begin
  Str2UnixSockAddr(Path, Address, Size);
  Result := FpConnect(Sock, psockaddr(@Address), TSockLen(Size)) = 0;
end;

// Replaces a listening socket by a client's.
function TakeClient(var Sock: LongInt; out Address; Size: TSockLen): Boolean;
begin
  FillChar(Address, Size, 0);
  Sock := FpAccept(Sock, @Address, @Size);
  Result := Sock >= 0;
end;

function TakeLocalClient(var Sock: LongInt; out Path: ShortString): Boolean;
var
  Address: TUnixSockAddr;
begin
  Result := TakeClient(Sock, Address, SizeOf(Address));
  Path := Address.path;
end;

function Accept(Sock: LongInt; var Addr: TInetSockAddr; var SockIn, SockOut: Text): Boolean;
begin
  Result := TakeClient(Sock, Addr, SizeOf(Addr));
  if Result then Sock2Text(Sock, SockIn, SockOut);
end;

function Accept(Sock: LongInt; var Addr: TInetSockAddr; var SockIn, SockOut: file): Boolean;
begin
  Result := TakeClient(Sock, Addr, SizeOf(Addr));
  if Result then Sock2File(Sock, SockIn, SockOut);
end;

function Accept(Sock: LongInt; var Addr: ShortString; var SockIn, SockOut: Text): Boolean;
begin
  Result := TakeLocalClient(Sock, Addr);
  if Result then Sock2Text(Sock, SockIn, SockOut);
end;

function Accept(Sock: LongInt; var Addr: ShortString; var SockIn, SockOut: file): Boolean;
begin
  Result := TakeLocalClient(Sock, Addr);
  if Result then Sock2File(Sock, SockIn, SockOut);
end;

function Connect(Sock: LongInt; const Addr: TInetSockAddr; var SockIn, SockOut: Text): Boolean;
begin
  Result := FpConnect(Sock, psockaddr(@Addr), SizeOf(Addr)) = 0;
  if Result then Sock2Text(Sock, SockIn, SockOut);
end;

function Connect(Sock: LongInt; const Addr: TInetSockAddr; var SockIn, SockOut: file): Boolean;
begin
  Result := FpConnect(Sock, psockaddr(@Addr), SizeOf(Addr)) = 0;
  if Result then Sock2File(Sock, SockIn, SockOut);
end;

function Connect(Sock: LongInt; const Addr: ShortString; var SockIn, SockOut: Text): Boolean;
begin
  Result := kp_ConnectLocal(Sock, Addr);
  if Result then Sock2Text(Sock, SockIn, SockOut);
end;

function Connect(Sock: LongInt; const Addr: ShortString; var SockIn, SockOut: file): Boolean;
begin
  Result := kp_ConnectLocal(Sock, Addr);
  if Result then Sock2File(Sock, SockIn, SockOut);
end;
