// Connections.

type
  // An option of a socket.
  TSocketOption = (soDebug, soReuseAddr, soKeepAlive, soDontRoute, soBroadcast, soOOBinline);
  // Options of a socket.
  TSocketOptions = set of TSocketOption;
  TSocketStream = class;

  // Moves the bytes of a stream. A descendant can put a protocol such as TLS in between.
  TSocketHandler = class
  private
    FSocket: TSocketStream;
    function Noted(Outcome: Int64): Integer;
  protected
    // The value of LastError.
    FLastError: Integer;
    // Attaches the handler to its stream.
    procedure SetSocket(const AStream: TSocketStream); virtual;
    // Raises an error unless there is a stream.
    procedure CheckSocket;
  public
    constructor Create; virtual;
    // Called when a client has connected. False refuses the connection.
    function Connect: Boolean; virtual;
    // Called when a server has accepted. False refuses the connection.
    function Accept: Boolean; virtual;
    // Called before the socket is closed.
    function Close: Boolean; virtual;
    // Ends the handler's protocol.
    function Shutdown(BiDirectional: Boolean): Boolean; virtual;
    // Receives at most Count bytes. Returns how many, zero at the end, or -1.
    function Recv(const Buffer; Count: Integer): Integer; virtual;
    // Sends at most Count bytes. Returns how many, or -1.
    function Send(const Buffer; Count: Integer): Integer; virtual;
    // The bytes that the handler holds ready.
    function BytesAvailable: Integer; virtual;
    // The stream.
    property Socket: TSocketStream read FSocket;
    // The errno value of the last transfer, or zero.
    property LastError: Integer read FLastError;
  end;
  // A kind of handler.
  TSocketHandlerClass = class of TSocketHandler;

  // A connection. It owns its socket and its handler.
  TSocketStream = class(THandleStream)
  private
    FHandler: TSocketHandler;
    FSocketOptions: TSocketOptions;
    FReadFlags, FWriteFlags, FIOTimeout, FConnectTimeout: Integer;
    function GetLastError: Integer;
    function GetLocalAddress: TSockAddr;
    function GetRemoteAddress: TSockAddr;
    procedure SetSocketOptions(Value: TSocketOptions);
    procedure SetIOTimeout(Value: Integer);
  public
    // Takes over a socket. Without a handler it makes a plain one.
    constructor Create(AHandle: LongInt; AHandler: TSocketHandler = nil); virtual;
    destructor Destroy; override;
    // Gives zero: a connection has no position.
    function Seek(Offset: LongInt; Origin: Word): LongInt; override;
    // Gives zero: a connection has no position.
    function Seek(const Offset: Int64; Origin: TSeekOrigin): Int64; override;
    function Read(var Buffer; Count: LongInt): LongInt; override;
    function Write(const Buffer; Count: LongInt): LongInt; override;
    // The options that are on.
    property SocketOptions: TSocketOptions read FSocketOptions write SetSocketOptions;
    // The address of this end.
    property LocalAddress: TSockAddr read GetLocalAddress;
    // The address of the other end.
    property RemoteAddress: TSockAddr read GetRemoteAddress;
    // The errno value of the last transfer, or zero.
    property LastError: Integer read GetLastError;
    // The flags for FpRecv.
    property ReadFlags: Integer read FReadFlags write FReadFlags;
    // The flags for FpSend.
    property WriteFlags: Integer read FWriteFlags write FWriteFlags;
    // The milliseconds that a transfer may wait; zero for no limit.
    property IOTimeout: Integer read FIOTimeout write SetIOTimeout;
    // The milliseconds that connecting may take; zero for no limit.
    property ConnectTimeout: Integer read FConnectTimeout write FConnectTimeout;
  end;

  // A client's TCP connection.
  TInetSocket = class(TSocketStream)
  private
    FHost: string;
    FPort: Word;
    function Reach(const Address: TInetSockAddr): Integer;
  public
    // Connects at once, unless a handler is given: then Connect must follow.
    constructor Create(const AHost: string; APort: Word; AHandler: TSocketHandler = nil); overload;
    // The same with a limit in milliseconds.
    constructor Create(const AHost: string; APort: Word; AConnectTimeout: Integer;
      AHandler: TSocketHandler = nil); overload;
    // Connects, or raises ESocketError.
    procedure Connect; virtual;
    // The server's name or address.
    property Host: string read FHost;
    // The server's port.
    property Port: Word read FPort;
  end;

  // A local connection.
  TUnixSocket = class(TSocketStream)
  private
    FFileName: string;
  protected
    // Connects to FileName.
    procedure DoConnect(ASocket: LongInt); virtual;
  public
    // Takes over a connected socket.
    constructor Create(ASocket: LongInt); overload;
    // Connects to the server at a path.
    constructor Create(AFileName: string); overload;
    // The server's path.
    property FileName: string read FFileName;
  end;
