// Servers.

type
  // What a server does when accepting fails.
  TAcceptErrorAction = (aeaRaise, aeaIgnore, aeaStop);
  // Receives a connection, and must free it.
  TConnectEvent = procedure(Sender: TObject; Data: TSocketStream) of object;
  // Decides whether a client may stay.
  TConnectQuery = procedure(Sender: TObject; ASocket: LongInt; var Allow: Boolean) of object;
  // Decides what happens after accepting has failed.
  TOnAcceptError = procedure(Sender: TObject; ASocket: LongInt; E: Exception;
    var ErrorAction: TAcceptErrorAction) of object;
  // Supplies the handler of a new connection.
  TGetClientSocketHandlerEvent = procedure(Sender: TObject; out AHandler: TSocketHandler) of object;

  // Accepts connections, and hands each to OnConnect.
  TSocketServer = class
  private
    FSocket, FMaxConnections, FQueueSize: LongInt;
    FHandler: TSocketHandler;
    FAccepting, FNonBlocking: Boolean;
    FAcceptIdleTimeOut: Cardinal;
    FOnConnect: TConnectEvent;
    FOnConnectQuery: TConnectQuery;
    FOnAcceptError: TOnAcceptError;
    FOnIdle: TNotifyEvent;
    FOnCreateClientSocketHandler: TGetClientSocketHandlerEvent;
    function GetFlag(Option: Integer): Boolean;
    procedure SetFlag(Option: Integer; Value: Boolean);
    function GetLinger: Integer;
    procedure SetLinger(Seconds: Integer);
    function AcceptClient: LongInt;
    function AdmitClient: TSocketStream;
    function NextConnection: TSocketStream;
    function Greeted(ASocket: LongInt): TSocketStream;
  protected
    // The values of SockType and Bound.
    FSockType: LongInt;
    FBound: Boolean;
    // Calls OnConnect.
    procedure DoConnect(ASocket: TSocketStream); virtual;
    // Calls OnConnectQuery.
    function DoConnectQuery(ASocket: LongInt): Boolean; virtual;
    // Gives the socket its address.
    procedure Bind; virtual; abstract;
    // Takes a client's socket, or gives -1 if accepting has been stopped.
    function Accept: LongInt; virtual; abstract;
    // Makes a stream of a client's socket.
    function SockToStream(ASocket: LongInt): TSocketStream; virtual; abstract;
    // The next client's stream, or nil if it is refused.
    function GetConnection: TSocketStream; virtual; abstract;
    // Closes the listening socket.
    procedure Close; virtual;
    // Wakes a call of Accept.
    procedure Abort;
    // Waits that many milliseconds, or for ever if they are negative, and tells whether Accept has a client.
    function kp_AwaitClient(Milliseconds: Int64): Boolean; virtual;
    // Calls OnIdle until a client comes. False if accepting is stopped first.
    function RunIdleLoop: Boolean;
    // Asks OnAcceptError, and stops accepting if it says so.
    function HandleAcceptError(E: ESocketError): TAcceptErrorAction;
    // The handler that the event supplies for a new connection. With nil it gets one of the same class as the server's.
    function GetClientSocketHandler(ASocket: LongInt): TSocketHandler; virtual;
    // The server's own handler.
    property Handler: TSocketHandler read FHandler;
  public
    // Takes over a socket and a handler, which may be nil.
    constructor Create(ASocket: LongInt; AHandler: TSocketHandler);
    destructor Destroy; override;
    // Binds if need be, and lets clients queue.
    procedure Listen;
    // Gets an option of the listening socket.
    function GetSockOpt(ALevel, AOptName: LongInt; var OptVal; var OptLen: TSockLen): Boolean;
    // Sets an option of the listening socket.
    function SetSockOpt(ALevel, AOptName: LongInt; var OptVal; OptLen: TSockLen): Boolean;
    // Serves clients until StopAccepting is called or MaxConnections have come.
    procedure StartAccepting;
    // Ends StartAccepting after the present client. With DoAbort it also stops waiting for one.
    procedure StopAccepting(DoAbort: Boolean = False);
    // Makes StartAccepting call OnIdle in place of waiting.
    procedure SetNonBlocking;
    // Whether the socket has its address.
    property Bound: Boolean read FBound;
    // How many clients StartAccepting serves; -1 for no limit.
    property MaxConnections: LongInt read FMaxConnections write FMaxConnections;
    // How many clients may wait.
    property QueueSize: LongInt read FQueueSize write FQueueSize;
    // Receives each connection.
    property OnConnect: TConnectEvent read FOnConnect write FOnConnect;
    // Can refuse a client.
    property OnConnectQuery: TConnectQuery read FOnConnectQuery write FOnConnectQuery;
    // Can carry on after an error.
    property OnAcceptError: TOnAcceptError read FOnAcceptError write FOnAcceptError;
    // Called whenever AcceptIdleTimeOut passes without a client.
    property OnIdle: TNotifyEvent read FOnIdle write FOnIdle;
    // Whether SetNonBlocking has been called.
    property NonBlocking: Boolean read FNonBlocking;
    // The listening socket.
    property Socket: LongInt read FSocket;
    // The socket's kind.
    property SockType: LongInt read FSockType;
    // The option SO_KEEPALIVE.
    property KeepAlive: Boolean index SO_KEEPALIVE read GetFlag write SetFlag;
    // The option SO_REUSEADDR.
    property ReuseAddress: Boolean index SO_REUSEADDR read GetFlag write SetFlag;
    // The seconds of the option SO_LINGER, or -1 if it is off.
    property Linger: Integer read GetLinger write SetLinger;
    // The milliseconds between calls of OnIdle; zero for none.
    property AcceptIdleTimeOut: Cardinal read FAcceptIdleTimeOut write FAcceptIdleTimeOut;
    // Supplies the handler of each connection.
    property OnCreateClientSocketHandler: TGetClientSocketHandlerEvent read FOnCreateClientSocketHandler
      write FOnCreateClientSocketHandler;
  end;

  // A TCP server.
  TInetServer = class(TSocketServer)
  protected
    // The address that is bound, and the values of Port and Host.
    FAddr: TInetSockAddr;
    FPort: Word;
    FHost: string;
    function GetConnection: TSocketStream; override;
    function SockToStream(ASocket: LongInt): TSocketStream; override;
    function Accept: LongInt; override;
  public
    // Makes a server for every address of this machine.
    constructor Create(APort: Word);
    // Makes a server for one address.
    constructor Create(const AHost: string; const APort: Word; AHandler: TSocketHandler = nil);
    procedure Bind; override;
    // The port that was asked for.
    property Port: Word read FPort;
    // The address that was asked for.
    property Host: string read FHost;
  end;

  // A local server. It removes its file when it closes.
  TUnixServer = class(TSocketServer)
  private
    FFileName: string;
  protected
    procedure Bind; override;
    function Accept: LongInt; override;
    function GetConnection: TSocketStream; override;
    function SockToStream(ASocket: LongInt): TSocketStream; override;
    procedure Close; override;
  public
    // Makes a server at a path.
    constructor Create(AFileName: string; AHandler: TSocketHandler = nil);
    // The path.
    property FileName: string read FFileName;
  end;
