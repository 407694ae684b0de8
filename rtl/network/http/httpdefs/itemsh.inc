// Cookies and uploaded files.

type
  // When a browser sends a cookie with a request from another site.
  TSameSite = (ssEmpty, ssNone, ssStrict, ssLax);

  // A cookie that a response sets.
  TCookie = class(TCollectionItem)
  private
    FName, FValue, FDomain, FPath: string;
    FExpires: TDateTime;
    FSecure, FHttpOnly: Boolean;
    FSameSite: TSameSite;
  protected
    // The value of AsString.
    function GetAsString: string;
  public
    constructor Create(ACollection: TCollection); override;
    procedure Assign(Source: TPersistent); override;
    // Makes the browser forget the cookie.
    procedure Expire;
    // The cookie's name.
    property Name: string read FName write FName;
    // Its value.
    property Value: string read FValue write FValue;
    // The hosts that it is for.
    property Domain: string read FDomain write FDomain;
    // The paths that it is for.
    property Path: string read FPath write FPath;
    // When it ends, in UTC; -1 for the end of the session.
    property Expires: TDateTime read FExpires write FExpires;
    // Whether it is only sent over TLS.
    property Secure: Boolean read FSecure write FSecure;
    // Whether it is hidden from scripts.
    property HttpOnly: Boolean read FHttpOnly write FHttpOnly;
    // Whether other sites' requests carry it.
    property SameSite: TSameSite read FSameSite write FSameSite;
    // The value of its Set-Cookie header.
    property AsString: string read GetAsString;
  end;

  // The cookies of a response.
  TCookies = class(TCollection)
  protected
    // Read and write Items.
    function GetCookie(Index: Integer): TCookie;
    procedure SetCookie(Index: Integer; Value: TCookie);
  public
    // Adds an empty cookie.
    function Add: TCookie;
    // The index of a name, or -1.
    function IndexOfCookie(AName: string): Integer;
    // The cookie of a name, or nil.
    function FindCookie(AName: string): TCookie;
    // The cookie of a name, or an error.
    function CookieByName(AName: string): TCookie;
    // The cookies.
    property Items[Index: Integer]: TCookie read GetCookie write SetCookie; default;
  end;

  // A file of a form. It lies in a temporary file until the request is freed.
  TUploadedFile = class(TCollectionItem)
  private
    FFieldName, FFileName, FContentType, FDisposition, FLocalFileName, FDescription: string;
    FSize: Int64;
    FStream: TStream;
  protected
    // Removes the temporary file.
    procedure DeleteTempUploadedFile; virtual;
    // Opens Stream on first use.
    function GetStream: TStream; virtual;
    // Closes Stream.
    procedure FreeStream; virtual;
  public
    destructor Destroy; override;
    // The name of the form's field.
    property FieldName: string read FFieldName write FFieldName;
    // The name that the client gave. It is not safe to use as a path.
    property FileName: string read FFileName write FFileName;
    // The file's bytes.
    property Stream: TStream read GetStream;
    // Their number.
    property Size: Int64 read FSize write FSize;
    // The type that the client gave.
    property ContentType: string read FContentType write FContentType;
    // The first word of the part's Content-Disposition.
    property Disposition: string read FDisposition write FDisposition;
    // The temporary file.
    property LocalFileName: string read FLocalFileName write FLocalFileName;
    // The part's Content-Description.
    property Description: string read FDescription write FDescription;
  end;
  // A kind of uploaded file.
  TUploadedFileClass = class of TUploadedFile;

  // The files of a form, in the order in which they were sent.
  TUploadedFiles = class(TCollection)
  private
    function GetFile(Index: Integer): TUploadedFile;
    procedure SetFile(Index: Integer; Value: TUploadedFile);
  protected
    // Removes the temporary files.
    procedure DeleteTempUploadedFiles; virtual;
  public
    // The first file, or nil.
    function First: TUploadedFile;
    // The last file, or nil.
    function Last: TUploadedFile;
    // The index of a field's file, or -1.
    function IndexOfFile(AName: string): Integer;
    // A field's file, or nil.
    function FindFile(AName: string): TUploadedFile;
    // A field's file, or an error.
    function FileByName(AName: string): TUploadedFile;
    // The files.
    property Files[Index: Integer]: TUploadedFile read GetFile write SetFile; default;
  end;
  // A kind of list of uploaded files.
  TUploadedFilesClass = class of TUploadedFiles;

var
  // The class of a request's Files.
  UploadedFilesClass: TUploadedFilesClass = TUploadedFiles;
  // The class of their items.
  UploadedFileClass: TUploadedFileClass = TUploadedFile;
