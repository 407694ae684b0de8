// One client's connection, with its request and response.

type
  // A request that came over a connection.
  TFPHTTPConnectionRequest = class(TRequest)
  private
    FConnection: TFPHTTPConnection;
    procedure TakeStartLine(const Line: string);
    procedure TakeBody(Body: string);
    procedure Describe(Peer: TSocketStream; LooksUpName: Boolean);
  public
    // The connection.
    property Connection: TFPHTTPConnection read FConnection;
  end;

  // A response that goes over a connection.
  TFPHTTPConnectionResponse = class(TResponse)
  private
    FConnection: TFPHTTPConnection;
  protected
    procedure DoSendHeaders(Headers: TStrings); override;
    procedure DoSendContent; override;
    // The connection.
    property Connection: TFPHTTPConnection read FConnection;
  end;

  // Reads a request, has the server answer it, and sends the response.
  TFPHTTPConnection = class
  private
    FServer: TFPCustomHttpServer;
    FSocket: TSocketStream;
    FReader: THTTPReader;
    FOnRequestError: TRequestErrorHandler;
    function GetLookupHostNames: Boolean;
    procedure Send(const Bytes: RawByteString);
    procedure Refuse(Code: Integer);
    procedure Answer(var Request: TFPHTTPConnectionRequest; var Response: TFPHTTPConnectionResponse);
  protected
    // Reads the first line and the headers. Nil if the client has left without a word.
    function ReadRequestHeaders: TFPHTTPConnectionRequest;
    // Reads the body.
    procedure ReadRequestContent(ARequest: TFPHTTPConnectionRequest); virtual;
    // Told of a line that is no header.
    procedure UnknownHeader(ARequest: TFPHTTPConnectionRequest; const AHeader: string); virtual;
    // Calls OnRequestError.
    procedure HandleRequestError(E: Exception); virtual;
    // Sets the socket's options.
    procedure SetupSocket; virtual;
  public
    // Takes over a socket.
    constructor Create(AServer: TFPCustomHttpServer; ASocket: TSocketStream);
    destructor Destroy; override;
    // Serves the client. A request that cannot be read gets status 400, and one whose handler fails 500.
    procedure HandleRequest; virtual;
    // The socket.
    property Socket: TSocketStream read FSocket;
    // The server.
    property Server: TFPCustomHttpServer read FServer;
    // Told of an error.
    property OnRequestError: TRequestErrorHandler read FOnRequestError write FOnRequestError;
    // The same as in the server.
    property LookupHostNames: Boolean read GetLookupHostNames;
  end;
