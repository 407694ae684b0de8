// Sockets as Pascal files.

// Opens two text files on a socket. Closing them leaves the socket open.
procedure Sock2Text(Sock: LongInt; var SockIn, SockOut: Text);
// Opens two binary files on a socket. Closing either closes the socket.
procedure Sock2File(Sock: LongInt; var SockIn, SockOut: file);
// Gives a local socket its path.
function Bind(Sock: LongInt; const Addr: ShortString): Boolean;
// Waits for a client, and opens text files on the connection.
function Accept(Sock: LongInt; var Addr: TInetSockAddr; var SockIn, SockOut: Text): Boolean;
// Waits for a client, and opens binary files on the connection.
function Accept(Sock: LongInt; var Addr: TInetSockAddr; var SockIn, SockOut: file): Boolean;
// Waits for a local client, and opens text files on the connection.
function Accept(Sock: LongInt; var Addr: ShortString; var SockIn, SockOut: Text): Boolean;
// Waits for a local client, and opens binary files on the connection.
function Accept(Sock: LongInt; var Addr: ShortString; var SockIn, SockOut: file): Boolean;
// Connects a socket, and opens text files on it.
function Connect(Sock: LongInt; const Addr: TInetSockAddr; var SockIn, SockOut: Text): Boolean;
// Connects a socket, and opens binary files on it.
function Connect(Sock: LongInt; const Addr: TInetSockAddr; var SockIn, SockOut: file): Boolean;
// Connects a local socket, and opens text files on it.
function Connect(Sock: LongInt; const Addr: ShortString; var SockIn, SockOut: Text): Boolean;
// Connects a local socket, and opens binary files on it.
function Connect(Sock: LongInt; const Addr: ShortString; var SockIn, SockOut: file): Boolean;
// Connects a local socket.
function kp_ConnectLocal(Sock: LongInt; const Path: ShortString): Boolean;
