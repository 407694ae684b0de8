// Requests and responses.

type
  TRequest = class;
  // Receives a body that is no form.
  TOnUnknownEncodingEvent = procedure(Sender: TRequest; const ContentType: string; Stream: TStream) of object;

  // What a client asks for.
  TRequest = class(THTTPHeader)
  private
    FRouteParams: TStringList;
    FFiles: TUploadedFiles;
    FReturnedPathInfo, FCommandLine, FCommand, FURI: string;
    FHandleGetOnPost, FContentRead: Boolean;
    FOnUnknownEncoding: TOnUnknownEncodingEvent;
    function GetRouteParam(AParam: string): string;
    procedure SetRouteParam(AParam: string; const AValue: string);
    function GetLocalPathPrefix: string;
    function GetHeaderLine: string;
    procedure TakePart(const Part: string; SL: TStrings);
    function SaveUpload(const Name, FileName, Data: string): TUploadedFile;
  protected
    // Makes the object for Files.
    function CreateUploadedFiles: TUploadedFiles; virtual;
    // Calls OnUnknownEncoding.
    procedure HandleUnknownEncoding(const AContentType: string; Stream: TStream); virtual;
    procedure ParseFirstHeaderLine(const Line: string); override;
    // Lets a descendant fetch the body when the fields are wanted.
    procedure ReadContent; virtual;
    // Reads a multipart form into SL and Files. Boundary is the whole Content-Type.
    procedure ProcessMultiPart(Stream: TStream; const Boundary: string; SL: TStrings); virtual;
    // Reads a query into SL.
    procedure ProcessQueryString(const FQueryString: string; SL: TStrings); virtual;
    // Reads a URL-encoded form into SL.
    procedure ProcessURLEncoded(Stream: TStream; SL: TStrings); virtual;
    // The folder for uploaded files.
    function RequestUploadDir: string; virtual;
    // A new name for an uploaded file.
    function GetTempUploadFileName(const AName, AFileName: string; ASize: Int64): string; virtual;
    // Removes the uploaded files.
    procedure DeleteTempUploadedFiles; virtual;
    // Fills QueryFields, ContentFields and Files.
    procedure InitRequestVars; virtual;
    // Fills ContentFields and Files.
    procedure InitPostVars; virtual;
    // Fills QueryFields.
    procedure InitGetVars; virtual;
    // Sets the body.
    procedure InitContent(var AContent: string);
    // Whether the body has been set.
    property ContentRead: Boolean read FContentRead write FContentRead;
  public
    // The folder for uploaded files, if not the system's temporary one.
    class var DefaultRequestUploadDir: string;
    constructor Create; override;
    destructor Destroy; override;
    // The next part of PathInfo, or the empty string.
    function GetNextPathInfo: string;
    // The values of the route's parameters.
    property RouteParams[AParam: string]: string read GetRouteParam write SetRouteParam;
    // The parts that GetNextPathInfo has given.
    property ReturnedPathInfo: string read FReturnedPathInfo write FReturnedPathInfo;
    // A '../' for each slash of PathInfo.
    property LocalPathPrefix: string read GetLocalPathPrefix;
    // The first line, if the request was loaded from text.
    property CommandLine: string read FCommandLine;
    // Its method.
    property Command: string read FCommand;
    // The path and the query.
    property URI: string read FURI write FURI;
    // The query, undecoded.
    property QueryString: string index hvQuery read GetHTTPVariable write SetHTTPVariable;
    // Command, URI and version as a line.
    property HeaderLine: string read GetHeaderLine;
    // The files of a form.
    property Files: TUploadedFiles read FFiles;
    // Whether QueryFields is filled for a POST too.
    property HandleGetOnPost: Boolean read FHandleGetOnPost write FHandleGetOnPost;
    // Receives a body that is no form.
    property OnUnknownEncoding: TOnUnknownEncodingEvent read FOnUnknownEncoding write FOnUnknownEncoding;
    // The header If-Match.
    property IfMatch: string index hhIfMatch read GetHeader write SetHeader;
    // The header If-None-Match.
    property IfNoneMatch: string index hhIfNoneMatch read GetHeader write SetHeader;
    // The header If-Range.
    property IfRange: string index hhIfRange read GetHeader write SetHeader;
    // The header If-Unmodified-Since.
    property IfUnModifiedSince: string index hhIfUnModifiedSince read GetHeader write SetHeader;
    // The header Content-Range.
    property ContentRange: string index hhContentRange read GetHeader write SetHeader;
    // The header TE.
    property TE: string index hhTE read GetHeader write SetHeader;
    // The header Upgrade.
    property Upgrade: string index hhUpgrade read GetHeader write SetHeader;
  end;

  // What a server answers. It starts as 200 OK, of type text/html.
  TResponse = class(THTTPHeader)
  private
    FRequest: TRequest;
    FCode: Integer;
    FCodeText: string;
    FContents: TStrings;
    FContentStream: TStream;
    FCookies: TCookies;
    FHeadersSent, FContentSent, FFreeContentStream: Boolean;
    function MeasuredLength: Int64; override;
    function GetContent: RawByteString;
    procedure SetContent(const Value: RawByteString);
    procedure SetContents(Source: TStrings);
    procedure SetContentStream(Value: TStream);
    function GetFirstHeaderLine: string;
    procedure SetFirstHeaderLine(const Line: string);
  protected
    // Sends the lines of CollectHeaders.
    procedure DoSendHeaders(Headers: TStrings); virtual; abstract;
    // Sends the body.
    procedure DoSendContent; virtual; abstract;
    // Lists a Status line, the headers, and an empty line.
    procedure CollectHeaders(Headers: TStrings); virtual;
  public
    // Makes the response to a request.
    constructor Create(ARequest: TRequest); overload;
    destructor Destroy; override;
    // Sends the status and the headers, once.
    procedure SendHeaders;
    // Sends the headers if need be, and then the body, once.
    procedure SendContent;
    // The same as SendContent.
    procedure SendResponse;
    // Sets the status and the header that send the client elsewhere.
    procedure SendRedirect(const TargetURL: string);
    // What is being answered.
    property Request: TRequest read FRequest;
    // The status.
    property Code: Integer read FCode write FCode;
    // The words for it.
    property CodeText: string read FCodeText write FCodeText;
    // Version, status and words as a line.
    property FirstHeaderLine: string read GetFirstHeaderLine write SetFirstHeaderLine;
    // The body as lines.
    property Contents: TStrings read FContents write SetContents;
    // The text of Contents, so its line ends are changed and it gets a final one.
    property Content: RawByteString read GetContent write SetContent;
    // The body as bytes. It is sent in place of Contents.
    property ContentStream: TStream read FContentStream write SetContentStream;
    // Whether the response frees ContentStream.
    property FreeContentStream: Boolean read FFreeContentStream write FFreeContentStream;
    // Whether the headers have been sent.
    property HeadersSent: Boolean read FHeadersSent;
    // Whether the body has been sent.
    property ContentSent: Boolean read FContentSent;
    // The cookies to set.
    property Cookies: TCookies read FCookies;
    // The header Age.
    property Age: string index hhAge read GetHeader write SetHeader;
    // The header Allow.
    property Allow: string index hhAllow read GetHeader write SetHeader;
    // The header Cache-Control.
    property CacheControl: string index hhCacheControl read GetHeader write SetHeader;
    // The header Content-Location.
    property ContentLocation: string index hhContentLocation read GetHeader write SetHeader;
    // The header Content-MD5.
    property ContentMD5: string index hhContentMD5 read GetHeader write SetHeader;
    // The header Content-Range.
    property ContentRange: string index hhContentRange read GetHeader write SetHeader;
    // The header ETag.
    property ETag: string index hhETag read GetHeader write SetHeader;
    // The header Proxy-Authenticate.
    property ProxyAuthenticate: string index hhProxyAuthenticate read GetHeader write SetHeader;
  end;

  // Receives a request.
  TRequestEvent = procedure(Sender: TObject; ARequest: TRequest) of object;
  // Receives a response.
  TResponseEvent = procedure(Sender: TObject; AResponse: TResponse) of object;
