// The client's class.

type
  // The client, with its properties protected.
  //
  // Each method has forms that put the response's body in a stream, in lines, in a file or in their result. Get raises
  // EHTTPClient unless the status is 200; the others take any status. The Simple forms use a client of their own.
  TFPCustomHTTPClient = class(TComponent)
  private
    FSocket: TSocketStream;
    FReader: THTTPReader;
    // The server that FSocket leads to.
    FOrigin: string;
    FRequestHeaders, FResponseHeaders, FCookies: TStrings;
    FRequestBody: TStream;
    FProxy: TProxyData;
    FHTTPVersion, FServerHTTPVersion, FResponseStatusText, FUserName, FPassword: string;
    FResponseStatusCode, FIOTimeout, FConnectTimeout: Integer;
    FMaxRedirects: Byte;
    FAllowRedirect, FKeepConnection, FTerminated, FRepeatsRequest: Boolean;
    // Set after a redirection to another server, which must not learn the credentials.
    FHasLeftOrigin: Boolean;
    FBodySize, FBodyReceived: Int64;
    FOnRedirect: TRedirectEvent;
    FOnPassword: TPasswordEvent;
    FOnDataReceived: TDataEvent;
    FOnHeaders: TNotifyEvent;
    FHooks: THandlerHooks;
    procedure SetRequestHeaders(Source: TStrings);
    procedure SetCookies(Source: TStrings);
    procedure SetProxy(Source: TProxyData);
    procedure SetIOTimeout(Value: Integer);
    procedure SetKeepConnection(Value: Boolean);
    procedure Send(const Bytes: string);
    procedure Attach(Socket: TSocketStream);
    procedure OpenTunnel(const Authority: string);
    function HeaderLines(const URI: TURI): string;
    function NoteProgress(Count: Integer): Boolean;
    function IsAskedAgain: Boolean;
    function IsIdle: Boolean;
    function FollowRedirect(const URL: string; const SentCookies: TStringArray): string;
    procedure Fetch(const Method, URL: string; Response: TStrings; const Allowed: array of Integer);
    procedure Fetch(const Method, URL, LocalFileName: string; const Allowed: array of Integer);
    function Fetch(const Method, URL: string; const Allowed: array of Integer): RawByteString;
    procedure PostBody(const URL, ContentType: string; Body, Response: TStream);
  protected
    // Whether a response with that status has no body.
    function NoContentAllowed(ACode: Integer): Boolean;
    // The value of Connected.
    function IsConnected: Boolean; virtual;
    // Whether a proxy is set.
    function ProxyActive: Boolean;
    // Calls OnDataReceived.
    procedure DoDataRead; virtual;
    // Takes in the first line of a response, and returns the status.
    function ParseStatusLine(AStatusLine: string): Integer;
    // What the request line asks for.
    function GetServerURL(URI: TURI): string;
    // Reads a line of the response.
    function ReadString(out S: string): Boolean;
    // Whether a status is among the allowed ones. An empty list allows all.
    function CheckResponseCode(ACode: Integer; const AllowedResponseCodes: array of Integer): Boolean; virtual;
    // Reads the status and the headers, and returns the status.
    function ReadResponseHeaders: Integer; virtual;
    // Reads a whole response. False if the client was terminated.
    function ReadResponse(Stream: TStream; const AllowedResponseCodes: array of Integer;
      HeadersOnly: Boolean = False): Boolean; virtual;
    // Whether a line of RequestHeaders is sent.
    function AllowHeader(var AHeader: string): Boolean; virtual;
    // Whether the request or the response asks to close the connection.
    function HasConnectionClose: Boolean; virtual;
    // Connects to a server, through the proxy if there is one.
    procedure ConnectToServer(const AHost: string; APort: Integer; UseSSL: Boolean = False); virtual;
    // Closes the connection and makes a new one.
    procedure ReconnectToServer(const AHost: string; APort: Integer; UseSSL: Boolean = False); virtual;
    // Closes the connection.
    procedure DisconnectFromServer; virtual;
    // Sends one request and reads its response.
    procedure DoMethod(const AMethod, AURL: string; Stream: TStream; const AllowedResponseCodes: array of Integer); virtual;
    // Sends the request line, the headers and RequestBody.
    procedure SendRequest(const AMethod: string; URI: TURI); virtual;
    // The handler for a connection.
    function GetSocketHandler(const UseSSL: Boolean): TSocketHandler; virtual;
    // The milliseconds that a transfer may wait; zero for no limit.
    property IOTimeout: Integer read FIOTimeout write SetIOTimeout;
    // The milliseconds that connecting may take.
    property ConnectTimeout: Integer read FConnectTimeout write FConnectTimeout;
    // Further headers, as whole lines.
    property RequestHeaders: TStrings read FRequestHeaders write SetRequestHeaders;
    // Before a request the cookies to send; after it the parts of the Set-Cookie headers that came.
    property Cookies: TStrings read FCookies write SetCookies;
    // What is sent as the body. The caller frees it.
    property RequestBody: TStream read FRequestBody write FRequestBody;
    // The version in the request.
    property HTTPVersion: string read FHTTPVersion write FHTTPVersion;
    // The headers of the response, as whole lines.
    property ResponseHeaders: TStrings read FResponseHeaders;
    // The version in the response.
    property ServerHTTPVersion: string read FServerHTTPVersion;
    // The status.
    property ResponseStatusCode: Integer read FResponseStatusCode;
    // The words after it.
    property ResponseStatusText: string read FResponseStatusText;
    // Whether redirections are followed.
    property AllowRedirect: Boolean read FAllowRedirect write FAllowRedirect;
    // How many in a row.
    property MaxRedirects: Byte read FMaxRedirects write FMaxRedirects default DefMaxRedirects;
    // Called before each.
    property OnRedirect: TRedirectEvent read FOnRedirect write FOnRedirect;
    // The proxy.
    property Proxy: TProxyData read FProxy write SetProxy;
    // The name for basic authentication, unless the URL has one.
    property UserName: string read FUserName write FUserName;
    // The password for it.
    property Password: string read FPassword write FPassword;
    // Whether a connection is open.
    property Connected: Boolean read IsConnected;
    // Whether the connection stays open for the next request.
    property KeepConnection: Boolean read FKeepConnection write SetKeepConnection;
    // Called after status 401.
    property OnPassword: TPasswordEvent read FOnPassword write FOnPassword;
    // Called for each piece of a body.
    property OnDataReceived: TDataEvent read FOnDataReceived write FOnDataReceived;
    // Called when the headers have come.
    property OnHeaders: TNotifyEvent read FOnHeaders write FOnHeaders;
    // Supplies the handler of each connection.
    property OnGetSocketHandler: TGetSocketHandlerEvent read FHooks.OnSupply write FHooks.OnSupply;
    // Can adjust that handler.
    property AfterSocketHandlerCreate: TSocketHandlerCreatedEvent read FHooks.OnAdjust write FHooks.OnAdjust;
  public
    constructor Create(AOwner: TComponent); override;
    destructor Destroy; override;
    // Sets a header in a list of lines.
    class procedure AddHeader(HTTPHeaders: TStrings; const AHeader, AValue: string);
    // The index of a header in a list of lines, or -1.
    class function IndexOfHeader(HTTPHeaders: TStrings; const AHeader: string): Integer;
    // The value of a header in a list of lines.
    class function GetHeader(HTTPHeaders: TStrings; const AHeader: string): string;
    // Sets one of RequestHeaders.
    procedure AddHeader(const AHeader, AValue: string);
    // The index of one of RequestHeaders, or -1.
    function IndexOfHeader(const AHeader: string): Integer;
    // The value of one of RequestHeaders.
    function GetHeader(const AHeader: string): string;
    // Stops the request that is under way.
    procedure Terminate;
    // Whether a status is a redirection.
    class function IsRedirect(ACode: Integer): Boolean; virtual;
    // Whether that redirection is followed with GET.
    class function RedirectForcesGET(ACode: Integer): Boolean; virtual;
    // Makes a request, follows redirections, and writes the body to Stream, which may be nil.
    procedure HTTPMethod(const AMethod, AURL: string; Stream: TStream;
      const AllowedResponseCodes: array of Integer); virtual;
    // Gets the headers of a URL.
    class procedure Head(AURL: string; Headers: TStrings);
    // Makes a GET request.
    procedure Get(const URL: string; Response: TStream);
    procedure Get(const URL: string; Response: TStrings);
    procedure Get(const URL: string; const LocalFileName: string);
    function Get(const URL: string): RawByteString;
    // The same with a client of its own.
    class procedure SimpleGet(const URL: string; Response: TStream);
    class procedure SimpleGet(const URL: string; Response: TStrings);
    class procedure SimpleGet(const URL: string; const LocalFileName: string);
    class function SimpleGet(const URL: string): RawByteString;
    // Makes a POST request.
    procedure Post(const URL: string; Response: TStream);
    procedure Post(const URL: string; Response: TStrings);
    procedure Post(const URL: string; const LocalFileName: string);
    function Post(const URL: string): RawByteString;
    // The same with a client of its own.
    class procedure SimplePost(const URL: string; Response: TStream);
    class procedure SimplePost(const URL: string; Response: TStrings);
    class procedure SimplePost(const URL: string; const LocalFileName: string);
    class function SimplePost(const URL: string): RawByteString;
    // Makes a PUT request.
    procedure Put(const URL: string; Response: TStream);
    procedure Put(const URL: string; Response: TStrings);
    procedure Put(const URL: string; const LocalFileName: string);
    function Put(const URL: string): RawByteString;
    // The same with a client of its own.
    class procedure SimplePut(const URL: string; Response: TStream);
    class procedure SimplePut(const URL: string; Response: TStrings);
    class procedure SimplePut(const URL: string; const LocalFileName: string);
    class function SimplePut(const URL: string): RawByteString;
    // Makes a DELETE request.
    procedure Delete(const URL: string; Response: TStream);
    procedure Delete(const URL: string; Response: TStrings);
    procedure Delete(const URL: string; const LocalFileName: string);
    function Delete(const URL: string): RawByteString;
    // The same with a client of its own.
    class procedure SimpleDelete(const URL: string; Response: TStream);
    class procedure SimpleDelete(const URL: string; Response: TStrings);
    class procedure SimpleDelete(const URL: string; const LocalFileName: string);
    class function SimpleDelete(const URL: string): RawByteString;
    // Makes a OPTIONS request.
    procedure Options(const URL: string; Response: TStream);
    procedure Options(const URL: string; Response: TStrings);
    procedure Options(const URL: string; const LocalFileName: string);
    function Options(const URL: string): RawByteString;
    // The same with a client of its own.
    class procedure SimpleOptions(const URL: string; Response: TStream);
    class procedure SimpleOptions(const URL: string; Response: TStrings);
    class procedure SimpleOptions(const URL: string; const LocalFileName: string);
    class function SimpleOptions(const URL: string): RawByteString;
    // Posts a form that is encoded already.
    procedure FormPost(const URL: string; FormData: RawByteString; const Response: TStream);
    procedure FormPost(const URL: string; const FormData: RawByteString; const Response: TStrings);
    function FormPost(const URL: string; const FormData: RawByteString): RawByteString;
    // Posts a form of name=value lines.
    procedure FormPost(const URL: string; FormData: TStrings; const Response: TStream);
    procedure FormPost(const URL: string; FormData: TStrings; const Response: TStrings);
    function FormPost(const URL: string; FormData: TStrings): RawByteString;
    // FormPost with a client of its own.
    class procedure SimpleFormPost(const URL: string; const FormData: RawByteString; const Response: TStream);
    class procedure SimpleFormPost(const URL: string; const FormData: RawByteString; const Response: TStrings);
    class function SimpleFormPost(const URL: string; const FormData: RawByteString): RawByteString;
    class procedure SimpleFormPost(const URL: string; FormData: TStrings; const Response: TStream);
    class procedure SimpleFormPost(const URL: string; FormData: TStrings; const Response: TStrings);
    class function SimpleFormPost(const URL: string; FormData: TStrings): RawByteString;
    // Posts a file as a multipart form, with further fields if they are given.
    procedure FileFormPost(const AURL, AFieldName, AFileName: string; const Response: TStream);
    procedure FileFormPost(const AURL: string; FormData: TStrings; AFieldName, AFileName: string; const Response: TStream);
    // The same with the file's bytes in a stream.
    procedure StreamFormPost(const AURL, AFieldName, AFileName: string; const AStream, Response: TStream);
    procedure StreamFormPost(const AURL: string; FormData: TStrings; const AFieldName, AFileName: string;
      const AStream, Response: TStream);
    // FileFormPost with a client of its own.
    class procedure SimpleFileFormPost(const AURL, AFieldName, AFileName: string; const Response: TStream);
    // Whether Terminate has stopped the last request.
    property Terminated: Boolean read FTerminated;
  end;
