// What requests and responses share.

type
  // A part of a message that is no standard header.
  THTTPVariableType = (hvUnknown, hvHTTPVersion, hvMethod, hvCookie, hvSetCookie, hvXRequestedWith, hvPathInfo,
    hvPathTranslated, hvRemoteAddress, hvRemoteHost, hvScriptName, hvServerPort, hvURL, hvQuery, hvContent);
  // Such parts.
  THTTPVariableTypes = set of THTTPVariableType;
  // A text for each.
  THTTPVariables = array[THTTPVariableType] of string;

const
  // The variables that travel as headers.
  HeaderBasedVariables = [hvCookie, hvSetCookie, hvXRequestedWith];

type
  // The headers and variables of a message.
  THTTPHeader = class
  private
    FHeaders: THeadersArray;
    FVariables: THTTPVariables;
    // The lists behind the last four properties, each made on first use.
    FLists: array[0..3] of TStringList;
    // Set while Content-Length follows the content.
    FMeasuresContent: Boolean;
    function MeasuredLength: Int64; virtual;
    function GetList(Index: Integer): TStringList;
    function GetFields(Index: Integer): TStrings;
    function TakeLines(const Lines: TStringArray; IncludeCommand: Boolean): Integer;
    function NamesInUse: TStringArray;
    function GetFieldCount: Integer;
    function GetFieldLine(AIndex: Integer): string;
    function GetFieldName(AIndex: Integer): string;
    function GetValueAt(AIndex: Integer): string;
    function GetContentLength: Integer;
    procedure SetContentLength(Value: Integer);
    function GetServerPort: Word;
    procedure SetServerPort(Value: Word);
    procedure SetFields(Index: Integer; Source: TStrings);
  protected
    // Sets a variable.
    procedure SetHTTPVariable(AVariable: THTTPVariableType; AValue: string);
    // Takes in the line before the headers.
    procedure ParseFirstHeaderLine(const Line: string); virtual;
    // Fills CookieFields from Cookie.
    procedure ParseCookies; virtual;
  public
    constructor Create; virtual;
    destructor Destroy; override;
    // Whether a standard header has a value.
    function HeaderIsSet(AHeader: THeader): Boolean;
    // Gets a standard header.
    function GetHeader(AHeader: THeader): string;
    // Sets a standard header.
    procedure SetHeader(AHeader: THeader; const AValue: string);
    // Gets any header.
    function GetFieldByName(const AName: string): string;
    // Sets any header.
    procedure SetFieldByName(const AName, AValue: string);
    // The header that a variable travels as, if any.
    class function GetVariableHeaderName(AVariable: THTTPVariableType): string;
    // Gets a variable.
    function GetHTTPVariable(AVariable: THTTPVariableType): string;
    // Gets one of CustomHeaders.
    function GetCustomHeader(const Name: string): string; virtual;
    // Sets one of CustomHeaders.
    procedure SetCustomHeader(const Name, Value: string); virtual;
    // Reads headers, with IncludeCommand after a first line. Returns the number of lines used.
    function LoadFromStrings(Strings: TStrings; IncludeCommand: Boolean): Integer; virtual;
    // The same from a stream.
    function LoadFromStream(Stream: TStream; IncludeCommand: Boolean): Integer;
    // The number of headers that have values and are not among CustomHeaders.
    property FieldCount: Integer read GetFieldCount;
    // Those headers as lines.
    property Fields[AIndex: Integer]: string read GetFieldLine;
    // Their names.
    property FieldNames[AIndex: Integer]: string read GetFieldName;
    // Their values.
    property FieldValues[AIndex: Integer]: string read GetValueAt;
    // The size of the body.
    property ContentLength: Integer read GetContentLength write SetContentLength;
    // The port that the request came to.
    property ServerPort: Word read GetServerPort write SetServerPort;
    // The header Accept.
    property Accept: string index hhAccept read GetHeader write SetHeader;
    // The header Accept-Charset.
    property AcceptCharset: string index hhAcceptCharset read GetHeader write SetHeader;
    // The header Accept-Encoding.
    property AcceptEncoding: string index hhAcceptEncoding read GetHeader write SetHeader;
    // The header Accept-Language.
    property AcceptLanguage: string index hhAcceptLanguage read GetHeader write SetHeader;
    // The header Authorization.
    property Authorization: string index hhAuthorization read GetHeader write SetHeader;
    // The header Connection.
    property Connection: string index hhConnection read GetHeader write SetHeader;
    // The header Content-Encoding.
    property ContentEncoding: string index hhContentEncoding read GetHeader write SetHeader;
    // The header Content-Language.
    property ContentLanguage: string index hhContentLanguage read GetHeader write SetHeader;
    // The header Content-Type.
    property ContentType: string index hhContentType read GetHeader write SetHeader;
    // The header Date.
    property Date: string index hhDate read GetHeader write SetHeader;
    // The header Expires.
    property Expires: string index hhExpires read GetHeader write SetHeader;
    // The header From.
    property From: string index hhFrom read GetHeader write SetHeader;
    // The header Host.
    property Host: string index hhHost read GetHeader write SetHeader;
    // The header If-Modified-Since.
    property IfModifiedSince: string index hhIfModifiedSince read GetHeader write SetHeader;
    // The header Last-Modified.
    property LastModified: string index hhLastModified read GetHeader write SetHeader;
    // The header Location.
    property Location: string index hhLocation read GetHeader write SetHeader;
    // The header Pragma.
    property Pragma: string index hhPragma read GetHeader write SetHeader;
    // The header Referer.
    property Referer: string index hhReferer read GetHeader write SetHeader;
    // The header Retry-After.
    property RetryAfter: string index hhRetryAfter read GetHeader write SetHeader;
    // The header Server.
    property Server: string index hhServer read GetHeader write SetHeader;
    // The header User-Agent.
    property UserAgent: string index hhUserAgent read GetHeader write SetHeader;
    // The header Warning.
    property Warning: string index hhWarning read GetHeader write SetHeader;
    // The header WWW-Authenticate.
    property WWWAuthenticate: string index hhWWWAuthenticate read GetHeader write SetHeader;
    // The header Via.
    property Via: string index hhVia read GetHeader write SetHeader;
    // The header Accept.
    property HTTPAccept: string index hhAccept read GetHeader write SetHeader;
    // The header Accept-Charset.
    property HTTPAcceptCharset: string index hhAcceptCharset read GetHeader write SetHeader;
    // The header Accept-Encoding.
    property HTTPAcceptEncoding: string index hhAcceptEncoding read GetHeader write SetHeader;
    // The header If-Modified-Since.
    property HTTPIfModifiedSince: string index hhIfModifiedSince read GetHeader write SetHeader;
    // The header Referer.
    property HTTPReferer: string index hhReferer read GetHeader write SetHeader;
    // The header User-Agent.
    property HTTPUserAgent: string index hhUserAgent read GetHeader write SetHeader;
    // The header Cookie.
    property Cookie: string index hvCookie read GetHTTPVariable write SetHTTPVariable;
    // The header Set-Cookie.
    property SetCookie: string index hvSetCookie read GetHTTPVariable write SetHTTPVariable;
    // The header X-Requested-With.
    property HTTPXRequestedWith: string index hvXRequestedWith read GetHTTPVariable write SetHTTPVariable;
    // The version, such as 1.1.
    property HttpVersion: string index hvHTTPVersion read GetHTTPVariable write SetHTTPVariable;
    // The same as HttpVersion.
    property ProtocolVersion: string index hvHTTPVersion read GetHTTPVariable write SetHTTPVariable;
    // The path, undecoded.
    property PathInfo: string index hvPathInfo read GetHTTPVariable write SetHTTPVariable;
    // The path as a file, under CGI.
    property PathTranslated: string index hvPathTranslated read GetHTTPVariable write SetHTTPVariable;
    // The client's address.
    property RemoteAddress: string index hvRemoteAddress read GetHTTPVariable write SetHTTPVariable;
    // The same as RemoteAddress.
    property RemoteAddr: string index hvRemoteAddress read GetHTTPVariable write SetHTTPVariable;
    // The client's name, if it was looked up.
    property RemoteHost: string index hvRemoteHost read GetHTTPVariable write SetHTTPVariable;
    // The program's path, under CGI.
    property ScriptName: string index hvScriptName read GetHTTPVariable write SetHTTPVariable;
    // The method, such as GET.
    property Method: string index hvMethod read GetHTTPVariable write SetHTTPVariable;
    // The path and the query.
    property URL: string index hvURL read GetHTTPVariable write SetHTTPVariable;
    // The query, undecoded.
    property Query: string index hvQuery read GetHTTPVariable write SetHTTPVariable;
    // The body.
    property Content: string index hvContent read GetHTTPVariable write SetHTTPVariable;
    // The cookies that came, as name=value.
    property CookieFields: TStrings index 0 read GetFields write SetFields;
    // The fields of a form in the body, as name=value.
    property ContentFields: TStrings index 1 read GetFields;
    // The fields of the query, as name=value.
    property QueryFields: TStrings index 2 read GetFields;
    // The other headers, as name=value.
    property CustomHeaders: TStringList index 3 read GetList;
  end;
