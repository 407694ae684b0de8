// A web application that is its own HTTP server.
unit CustHTTPApp;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes, SSockets, SSLBase, HTTPDefs, CustWeb, FPHTTPServer;

type
  TFPHTTPServerHandler = class;

  // The application's server.
  TEmbeddedHttpServer = class(TFPCustomHttpServer)
  private
    FWebHandler: TFPHTTPServerHandler;
  protected
    procedure InitRequest(ARequest: TFPHTTPConnectionRequest); override;
    procedure InitResponse(AResponse: TFPHTTPConnectionResponse); override;
    procedure HandleRequest(var ARequest: TFPHTTPConnectionRequest; var AResponse: TFPHTTPConnectionResponse); override;
    procedure HandleRequestError(Sender: TObject; E: Exception); override;
    // The handler that it belongs to.
    property WebHandler: TFPHTTPServerHandler read FWebHandler;
    property Active;
    property Address;
    property Port;
    property QueueSize;
    property OnAllowConnect;
    property Threaded;
    property OnAcceptIdle;
    property AcceptIdleTimeout;
  end;

  // Takes its requests from that server.
  TFPHTTPServerHandler = class(TWebHandler)
  private
    FServer: TEmbeddedHttpServer;
    FOnRequestError: TRequestErrorHandler;
    function GetAddress: string;
    procedure SetAddress(const Value: string);
    function GetPort: Word;
    procedure SetPort(Value: Word);
    function GetQueueSize: Word;
    procedure SetQueueSize(Value: Word);
    function GetOnAllowConnect: TConnectQuery;
    procedure SetOnAllowConnect(Value: TConnectQuery);
    function GetThreaded: Boolean;
    procedure SetThreaded(Value: Boolean);
    function GetLookupHostNames: Boolean;
    procedure SetLookupHostNames(Value: Boolean);
    function GetOnAcceptIdle: TNotifyEvent;
    procedure SetOnAcceptIdle(Value: TNotifyEvent);
    function GetAcceptIdleTimeout: Cardinal;
    procedure SetAcceptIdleTimeout(Value: Cardinal);
    function GetUseSSL: Boolean;
    procedure SetUseSSL(Value: Boolean);
    function GetHostName: string;
    procedure SetHostName(const Value: string);
  protected
    // Answers a request of the server.
    procedure HTTPHandleRequest(Sender: TObject; var ARequest: TFPHTTPConnectionRequest;
      var AResponse: TFPHTTPConnectionResponse); virtual;
    // Calls OnRequestError, or else logs the error.
    procedure HandleRequestError(Sender: TObject; E: Exception); virtual;
    procedure InitRequest(ARequest: TRequest); override;
    procedure InitResponse(AResponse: TResponse); override;
    // Makes the server.
    function CreateServer: TEmbeddedHttpServer; virtual;
  public
    constructor Create(AOwner: TComponent); override;
    procedure Run; override;
    procedure Terminate; override;
    // The same as in the server.
    property Address: string read GetAddress write SetAddress;
    // The same as in the server.
    property Port: Word read GetPort write SetPort;
    // The same as in the server.
    property QueueSize: Word read GetQueueSize write SetQueueSize;
    // The same as in the server.
    property OnAllowConnect: TConnectQuery read GetOnAllowConnect write SetOnAllowConnect;
    // The same as in the server.
    property Threaded: Boolean read GetThreaded write SetThreaded;
    // The same as in the server.
    property LookupHostNames: Boolean read GetLookupHostNames write SetLookupHostNames;
    // The same as in the server.
    property OnAcceptIdle: TNotifyEvent read GetOnAcceptIdle write SetOnAcceptIdle;
    // The same as in the server.
    property AcceptIdleTimeout: Cardinal read GetAcceptIdleTimeout write SetAcceptIdleTimeout;
    // The same as in the server.
    property UseSSL: Boolean read GetUseSSL write SetUseSSL;
    // The same as in the server.
    property HostName: string read GetHostName write SetHostName;
    // Told of an error that has no error page.
    property OnRequestError: TRequestErrorHandler read FOnRequestError write FOnRequestError;
    // The server.
    property HTTPServer: TEmbeddedHttpServer read FServer;
  end;

  // An application that runs that handler.
  TCustomHTTPApplication = class(TCustomWebApplication)
  private
    function GetCertificateData: TCertificateData;
    function GetAddress: string;
    procedure SetAddress(const Value: string);
    function GetPort: Word;
    procedure SetPort(Value: Word);
    function GetQueueSize: Word;
    procedure SetQueueSize(Value: Word);
    function GetOnAllowConnect: TConnectQuery;
    procedure SetOnAllowConnect(Value: TConnectQuery);
    function GetThreaded: Boolean;
    procedure SetThreaded(Value: Boolean);
    function GetLookupHostNames: Boolean;
    procedure SetLookupHostNames(Value: Boolean);
    function GetOnAcceptIdle: TNotifyEvent;
    procedure SetOnAcceptIdle(Value: TNotifyEvent);
    function GetAcceptIdleTimeout: Cardinal;
    procedure SetAcceptIdleTimeout(Value: Cardinal);
    function GetUseSSL: Boolean;
    procedure SetUseSSL(Value: Boolean);
    function GetHostName: string;
    procedure SetHostName(const Value: string);
  protected
    function InitializeWebHandler: TWebHandler; override;
  public
    // The handler.
    function HTTPHandler: TFPHTTPServerHandler;
    // The same as in the server.
    property Address: string read GetAddress write SetAddress;
    // The same as in the server.
    property Port: Word read GetPort write SetPort;
    // The same as in the server.
    property QueueSize: Word read GetQueueSize write SetQueueSize;
    // The same as in the server.
    property OnAllowConnect: TConnectQuery read GetOnAllowConnect write SetOnAllowConnect;
    // The same as in the server.
    property Threaded: Boolean read GetThreaded write SetThreaded;
    // The same as in the server.
    property LookupHostNames: Boolean read GetLookupHostNames write SetLookupHostNames;
    // The same as in the server.
    property OnAcceptIdle: TNotifyEvent read GetOnAcceptIdle write SetOnAcceptIdle;
    // The same as in the server.
    property AcceptIdleTimeout: Cardinal read GetAcceptIdleTimeout write SetAcceptIdleTimeout;
    // The same as in the server.
    property UseSSL: Boolean read GetUseSSL write SetUseSSL;
    // The same as in the server.
    property HostName: string read GetHostName write SetHostName;
    // The same as in the server.
    property CertificateData: TCertificateData read GetCertificateData;
  end;

implementation

procedure TEmbeddedHttpServer.InitRequest(ARequest: TFPHTTPConnectionRequest);
begin
  FWebHandler.InitRequest(ARequest);
end;

procedure TEmbeddedHttpServer.InitResponse(AResponse: TFPHTTPConnectionResponse);
begin
  FWebHandler.InitResponse(AResponse);
end;

procedure TEmbeddedHttpServer.HandleRequest(var ARequest: TFPHTTPConnectionRequest;
  var AResponse: TFPHTTPConnectionResponse);
begin
  FWebHandler.HTTPHandleRequest(Self, ARequest, AResponse);
end;

procedure TEmbeddedHttpServer.HandleRequestError(Sender: TObject; E: Exception);
begin
  FWebHandler.HandleRequestError(Sender, E);
end;

constructor TFPHTTPServerHandler.Create(AOwner: TComponent);
begin
  inherited Create(AOwner);
  FServer := CreateServer;
  FServer.FWebHandler := Self;
end;

{$i settings.inc}

procedure TFPHTTPServerHandler.HTTPHandleRequest(Sender: TObject; var ARequest: TFPHTTPConnectionRequest;
  var AResponse: TFPHTTPConnectionResponse);
begin
  HandleRequest(ARequest, AResponse);
  if not AResponse.ContentSent then AResponse.SendContent;
  if Assigned(OnIdle) then OnIdle(Self);
end;

procedure TFPHTTPServerHandler.HandleRequestError(Sender: TObject; E: Exception);
begin
  if Assigned(FOnRequestError) then FOnRequestError(Sender, E) else Log(etError, E.ClassName + ': ' + E.Message);
end;

procedure TFPHTTPServerHandler.InitRequest(ARequest: TRequest);
begin
  inherited InitRequest(ARequest);
end;

procedure TFPHTTPServerHandler.InitResponse(AResponse: TResponse);
begin
  inherited InitResponse(AResponse);
end;

function TFPHTTPServerHandler.CreateServer: TEmbeddedHttpServer;
begin
  Result := TEmbeddedHttpServer.Create(Self);
end;

procedure TFPHTTPServerHandler.Run;
begin
  FServer.Active := True;
end;

procedure TFPHTTPServerHandler.Terminate;
begin
  inherited Terminate;
  FServer.Active := False;
end;

function TCustomHTTPApplication.GetCertificateData: TCertificateData;
begin
  Result := HTTPHandler.HTTPServer.CertificateData;
end;

function TCustomHTTPApplication.InitializeWebHandler: TWebHandler;
begin
  Result := TFPHTTPServerHandler.Create(Self);
  // Run would try for ever to start a server that cannot be started.
  StopOnException := True;
end;

function TCustomHTTPApplication.HTTPHandler: TFPHTTPServerHandler;
begin
  Result := WebHandler as TFPHTTPServerHandler;
end;

end.
