// A web application, apart from how its requests arrive: it routes them, and turns exceptions into error pages.
unit CustWeb;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes, CustApp, HTTPDefs, HTTPRoute, FPHTTP;

type
  // A request for which there is no module.
  EFPWebError = class(EFPHTTPError);
  // Can choose the module for a request.
  TGetModuleEvent = procedure(Sender: TObject; ARequest: TRequest; var ModuleClass: TCustomHTTPModuleClass) of object;
  // Can write the response to an exception.
  TOnShowRequestException = procedure(AResponse: TResponse; AnException: Exception; var Handled: Boolean);
  // Receives a line for the log.
  TLogEvent = procedure(EventType: TEventType; const Msg: string) of object;
  // Told that a module is about to get a request.
  TInitModuleEvent = procedure(Sender: TObject; Module: TCustomHTTPModule) of object;

  // Finds the route or the module for each request.
  TWebHandler = class(TComponent)
  private
    FHandleGetOnPost: Boolean;
    FRedirectOnError: Boolean;
    FRedirectOnErrorURL: string;
    FApplicationURL: string;
    // RouteByPath or RouteByModuleName.
    FRoute: TRouteEvent;
    FAllowDefaultModule: Boolean;
    FDefaultModuleName: string;
    FModuleVariable: string;
    FPreferModuleName: Boolean;
    FOnGetModule: TGetModuleEvent;
    FEmail: string;
    FAdministrator: string;
    FOnShowRequestException: TOnShowRequestException;
    FOnUnknownRequestEncoding: TOnUnknownEncodingEvent;
    FTitle: string;
    FTerminated: Boolean;
    FOnIdle: TNotifyEvent;
    FOnLog: TLogEvent;
    FOnInitModule: TInitModuleEvent;
    procedure CallModule(ModuleClass: TCustomHTTPModuleClass; const ModuleName: string; SkipStreaming: Boolean;
      ARequest: TRequest; AResponse: TResponse);
    procedure CallRegistered(Item: TModuleItem; ARequest: TRequest; AResponse: TResponse);
    procedure RouteByModuleName(ARequest: TRequest; AResponse: TResponse);
    function GetLegacyRouting: Boolean;
    procedure SetLegacyRouting(Value: Boolean);
    procedure RouteByPath(ARequest: TRequest; AResponse: TResponse);
  protected
    // Ends Run.
    procedure Terminate; virtual;
    // The module's name in the field ModuleVariable or in the path, or else DefaultModuleName.
    function GetModuleName(ARequest: TRequest): string;
    // Frees a request and its response.
    procedure EndRequest(ARequest: TRequest; AResponse: TResponse); virtual;
    // The pooled module of a class, or nil.
    function FindModule(ModuleClass: TCustomHTTPModuleClass): TCustomHTTPModule;
    // Tells a module the path that leads to it.
    procedure SetBaseURL(AModule: TCustomHTTPModule; const AModuleName: string; ARequest: TRequest); virtual;
    // ApplicationURL, or else the request's ScriptName.
    function GetApplicationURL(ARequest: TRequest): string; virtual;
    // Answers with an error page.
    procedure ShowRequestException(R: TResponse; E: Exception); virtual;
    // Prepares a request before it is read.
    procedure InitRequest(ARequest: TRequest); virtual;
    // Prepares a response.
    procedure InitResponse(AResponse: TResponse); virtual;
    // Whether Terminate has been called.
    property Terminated: Boolean read FTerminated;
  public
    constructor Create(AOwner: TComponent); override;
    // Answers requests until it is terminated.
    procedure Run; virtual; abstract;
    // Calls OnLog.
    procedure Log(EventType: TEventType; const Msg: string);
    // Answers a request, sends the response, and calls EndRequest.
    procedure DoHandleRequest(ARequest: TRequest; AResponse: TResponse);
    // Has a route or a module answer a request.
    procedure HandleRequest(ARequest: TRequest; AResponse: TResponse); virtual;
    // Whether QueryFields is filled for a POST too.
    property HandleGetOnPost: Boolean read FHandleGetOnPost write FHandleGetOnPost;
    // Whether an error redirects in place of showing a page.
    property RedirectOnError: Boolean read FRedirectOnError write FRedirectOnError;
    // Where to; %s stands for the message.
    property RedirectOnErrorURL: string read FRedirectOnErrorURL write FRedirectOnErrorURL;
    // The start of each module's BaseURL.
    property ApplicationURL: string read FApplicationURL write FApplicationURL;
    // Whether modules are chosen by the four properties below, in place of the router.
    property LegacyRouting: Boolean read GetLegacyRouting write SetLegacyRouting;
    // Whether a request need not name its module.
    property AllowDefaultModule: Boolean read FAllowDefaultModule write FAllowDefaultModule;
    // The module that it then gets.
    property DefaultModuleName: string read FDefaultModuleName write FDefaultModuleName;
    // The field of the query that names the module.
    property ModuleVariable: string read FModuleVariable write FModuleVariable;
    // Whether a path of one part names a module, and not an action.
    property PreferModuleName: Boolean read FPreferModuleName write FPreferModuleName;
    // Can choose the module, with LegacyRouting.
    property OnGetModule: TGetModuleEvent read FOnGetModule write FOnGetModule;
    // The address on error pages.
    property Email: string read FEmail write FEmail;
    // The name on error pages.
    property Administrator: string read FAdministrator write FAdministrator;
    // Can replace the error page.
    property OnShowRequestException: TOnShowRequestException read FOnShowRequestException write FOnShowRequestException;
    // Receives a body that is no form.
    property OnUnknownRequestEncoding: TOnUnknownEncodingEvent read FOnUnknownRequestEncoding
      write FOnUnknownRequestEncoding;
    // The application's name on error pages.
    property Title: string read FTitle write FTitle;
    // Called after each request of Run.
    property OnIdle: TNotifyEvent read FOnIdle write FOnIdle;
    // Receives the log.
    property OnLog: TLogEvent read FOnLog write FOnLog;
    // Called before a module gets a request.
    property OnInitModule: TInitModuleEvent read FOnInitModule write FOnInitModule;
  end;

  // An application that runs a TWebHandler.
  TCustomWebApplication = class(TCustomApplication)
  private
    FWebHandler: TWebHandler;
    function GetHandleGetOnPost: Boolean;
    procedure SetHandleGetOnPost(Value: Boolean);
    function GetRedirectOnError: Boolean;
    procedure SetRedirectOnError(Value: Boolean);
    function GetRedirectOnErrorURL: string;
    procedure SetRedirectOnErrorURL(const Value: string);
    function GetApplicationURL: string;
    procedure SetApplicationURL(const Value: string);
    function GetLegacyRouting: Boolean;
    procedure SetLegacyRouting(Value: Boolean);
    function GetAllowDefaultModule: Boolean;
    procedure SetAllowDefaultModule(Value: Boolean);
    function GetDefaultModuleName: string;
    procedure SetDefaultModuleName(const Value: string);
    function GetModuleVariable: string;
    procedure SetModuleVariable(const Value: string);
    function GetPreferModuleName: Boolean;
    procedure SetPreferModuleName(Value: Boolean);
    function GetOnGetModule: TGetModuleEvent;
    procedure SetOnGetModule(Value: TGetModuleEvent);
    function GetEmail: string;
    procedure SetEmail(const Value: string);
    function GetAdministrator: string;
    procedure SetAdministrator(const Value: string);
    function GetOnShowRequestException: TOnShowRequestException;
    procedure SetOnShowRequestException(Value: TOnShowRequestException);
    function GetOnUnknownRequestEncoding: TOnUnknownEncodingEvent;
    procedure SetOnUnknownRequestEncoding(Value: TOnUnknownEncodingEvent);
  protected
    procedure DoRun; override;
    procedure SetTitle(const AValue: string); override;
    // Makes the handler.
    function InitializeWebHandler: TWebHandler; virtual; abstract;
    // The handler.
    property WebHandler: TWebHandler read FWebHandler write FWebHandler;
  public
    constructor Create(AOwner: TComponent); override;
    // Makes a component that the application owns.
    procedure CreateForm(AClass: TComponentClass; out Reference);
    procedure Initialize; override;
    procedure Terminate; override;
    // The same as in the handler.
    property HandleGetOnPost: Boolean read GetHandleGetOnPost write SetHandleGetOnPost;
    // The same as in the handler.
    property RedirectOnError: Boolean read GetRedirectOnError write SetRedirectOnError;
    // The same as in the handler.
    property RedirectOnErrorURL: string read GetRedirectOnErrorURL write SetRedirectOnErrorURL;
    // The same as in the handler.
    property ApplicationURL: string read GetApplicationURL write SetApplicationURL;
    // The same as in the handler.
    property LegacyRouting: Boolean read GetLegacyRouting write SetLegacyRouting;
    // The same as in the handler.
    property AllowDefaultModule: Boolean read GetAllowDefaultModule write SetAllowDefaultModule;
    // The same as in the handler.
    property DefaultModuleName: string read GetDefaultModuleName write SetDefaultModuleName;
    // The same as in the handler.
    property ModuleVariable: string read GetModuleVariable write SetModuleVariable;
    // The same as in the handler.
    property PreferModuleName: Boolean read GetPreferModuleName write SetPreferModuleName;
    // The same as in the handler.
    property OnGetModule: TGetModuleEvent read GetOnGetModule write SetOnGetModule;
    // The same as in the handler.
    property Email: string read GetEmail write SetEmail;
    // The same as in the handler.
    property Administrator: string read GetAdministrator write SetAdministrator;
    // The same as in the handler.
    property OnShowRequestException: TOnShowRequestException read GetOnShowRequestException
      write SetOnShowRequestException;
    // The same as in the handler.
    property OnUnknownRequestEncoding: TOnUnknownEncodingEvent read GetOnUnknownRequestEncoding
      write SetOnUnknownRequestEncoding;
  end;

// Adds the body of an error page.
procedure ExceptionToHTML(S: TStrings; const E: Exception; const Title, Email, Administrator: string);

implementation

uses kpHTTPText;

procedure ExceptionToHTML(S: TStrings; const E: Exception; const Title, Email, Administrator: string);
begin
  S.Add('<body>');
  S.Add('<h1>%s</h1>', [HtmlEscaped(Trim(Title + ' Error'))]);
  S.Add('<p>%s</p>', [HtmlEscaped(E.Message)]);
  if Email <> '' then
    S.Add('<p>Please tell %s <a href="mailto:%s">%1:s</a>.</p>', [HtmlEscaped(Administrator), HtmlEscaped(Email)]);
  S.Add('</body></html>');
end;

constructor TWebHandler.Create(AOwner: TComponent);
begin
  inherited Create(AOwner);
  FModuleVariable := 'Module';
  FAllowDefaultModule := True;
  FHandleGetOnPost := True;
  LegacyRouting := False;
end;

procedure TWebHandler.CallModule(ModuleClass: TCustomHTTPModuleClass; const ModuleName: string; SkipStreaming: Boolean;
  ARequest: TRequest; AResponse: TResponse);
var
  Module: TCustomHTTPModule;
begin
  Module := FindModule(ModuleClass);
  if Module = nil then
    if SkipStreaming then Module := ModuleClass.CreateNew(Self) else Module := ModuleClass.Create(Self);
  try
    SetBaseURL(Module, ModuleName, ARequest);
    if Assigned(FOnInitModule) then FOnInitModule(Self, Module);
    Module.DoAfterInitModule(ARequest);
    Module.HandleRequest(ARequest, AResponse);
  finally
    if Module.Kind = wkOneShot then Module.Free;
  end;
end;

procedure TWebHandler.CallRegistered(Item: TModuleItem; ARequest: TRequest; AResponse: TResponse);
begin
  CallModule(Item.ModuleClass, Item.ModuleName, Item.SkipStreaming, ARequest, AResponse);
end;

procedure TWebHandler.RouteByModuleName(ARequest: TRequest; AResponse: TResponse);
var
  Chosen: TCustomHTTPModuleClass = nil;
  Wanted: string;
  Item: TModuleItem;
begin
  if Assigned(FOnGetModule) then FOnGetModule(Self, ARequest, Chosen);
  if Chosen <> nil then
  begin
    CallModule(Chosen, '', False, ARequest, AResponse);
    Exit;
  end;
  Wanted := GetModuleName(ARequest);
  Item := ModuleFactory.FindModule(Wanted);
  if (Wanted = '') and FAllowDefaultModule and (ModuleFactory.Count = 1) then Item := ModuleFactory[0];
  if Item = nil then raise EFPWebError.CreateFmtHelp(SErrNoSuchModule, [Wanted], 400);
  CallRegistered(Item, ARequest, AResponse);
end;

procedure TWebHandler.RouteByPath(ARequest: TRequest; AResponse: TResponse);
begin
  // The routes of modules lead back to the handler that is routing.
  ModuleFactory.OnModuleRequest := @CallRegistered;
  try
    HTTPRouter.RouteRequest(ARequest, AResponse);
  finally
    ModuleFactory.OnModuleRequest := nil;
  end;
end;

function TWebHandler.GetLegacyRouting: Boolean;
begin
  Result := TMethod(FRoute).Code = TMethod(@RouteByModuleName).Code;
end;

procedure TWebHandler.SetLegacyRouting(Value: Boolean);
begin
  if Value then FRoute := @RouteByModuleName else FRoute := @RouteByPath;
end;

procedure TWebHandler.Terminate;
begin
  FTerminated := True;
end;

// A path of one part names an action of the default module, unless PreferModuleName is set.
function TWebHandler.GetModuleName(ARequest: TRequest): string;
begin
  Result := '';
  if FModuleVariable <> '' then Result := ARequest.QueryFields.Values[FModuleVariable];
  if (Result = '') and (FPreferModuleName or not FAllowDefaultModule or (Pos('/', ARequest.PathInfo.Trim(['/'])) > 0)) then
    Result := ARequest.GetNextPathInfo;
  if (Result = '') and FAllowDefaultModule then Result := FDefaultModuleName;
end;

procedure TWebHandler.EndRequest(ARequest: TRequest; AResponse: TResponse);
begin
  AResponse.Free;
  ARequest.Free;
end;

function TWebHandler.FindModule(ModuleClass: TCustomHTTPModuleClass): TCustomHTTPModule;
var
  Owned: TComponent;
begin
  for Owned in Self do
    if Owned.ClassType = ModuleClass then Exit(TCustomHTTPModule(Owned));
  Result := nil;
end;

procedure TWebHandler.SetBaseURL(AModule: TCustomHTTPModule; const AModuleName: string; ARequest: TRequest);
begin
  AModule.BaseURL := IncludeHTTPPathDelimiter(GetApplicationURL(ARequest)) + IncludeHTTPPathDelimiter(AModuleName);
end;

function TWebHandler.GetApplicationURL(ARequest: TRequest): string;
begin
  if FApplicationURL = '' then Result := ARequest.ScriptName else Result := FApplicationURL;
end;

procedure TWebHandler.ShowRequestException(R: TResponse; E: Exception);
var
  Handled: Boolean = False;
begin
  if R.HeadersSent then Exit;
  if Assigned(FOnShowRequestException) then FOnShowRequestException(R, E, Handled);
  if Handled then Exit;
  if FRedirectOnError then
  begin
    R.SendRedirect(Format(FRedirectOnErrorURL, [HTTPEncode(E.Message)]));
    Exit;
  end;
  R.Code := 500;
  R.CodeText := 'Application error ' + E.ClassName;
  if (E is EHTTP) and (EHTTP(E).StatusCode <> 0) then R.Code := EHTTP(E).StatusCode;
  if (E is EHTTP) and (EHTTP(E).StatusText <> '') then R.CodeText := EHTTP(E).StatusText;
  R.ContentType := 'text/html';
  R.ContentStream := nil;
  R.Content := Format('<html><head><title>%s</title></head>', [HtmlEscaped(Trim(FTitle + ' Error'))]);
  ExceptionToHTML(R.Contents, E, FTitle, FEmail, FAdministrator);
end;

procedure TWebHandler.InitRequest(ARequest: TRequest);
begin
  ARequest.HandleGetOnPost := FHandleGetOnPost;
  ARequest.OnUnknownEncoding := FOnUnknownRequestEncoding;
end;

procedure TWebHandler.InitResponse(AResponse: TResponse);
begin
end;

procedure TWebHandler.Log(EventType: TEventType; const Msg: string);
begin
  if Assigned(FOnLog) then FOnLog(EventType, Msg);
end;

procedure TWebHandler.DoHandleRequest(ARequest: TRequest; AResponse: TResponse);
begin
  try
    HandleRequest(ARequest, AResponse);
    if not AResponse.ContentSent then AResponse.SendContent;
  finally
    EndRequest(ARequest, AResponse);
  end;
end;

procedure TWebHandler.HandleRequest(ARequest: TRequest; AResponse: TResponse);
begin
  try
    FRoute(ARequest, AResponse);
  except
    on E: Exception do ShowRequestException(AResponse, E);
  end;
end;

constructor TCustomWebApplication.Create(AOwner: TComponent);
begin
  inherited Create(AOwner);
  FWebHandler := InitializeWebHandler;
  FWebHandler.OnLog := @DoLog;
end;

{$i settings.inc}

procedure TCustomWebApplication.DoRun;
begin
  FWebHandler.Run;
end;

procedure TCustomWebApplication.SetTitle(const AValue: string);
begin
  inherited SetTitle(AValue);
  FWebHandler.Title := AValue;
end;

procedure TCustomWebApplication.CreateForm(AClass: TComponentClass; out Reference);
begin
  TComponent(Reference) := AClass.Create(FWebHandler);
end;

procedure TCustomWebApplication.Initialize;
begin
  StopOnException := True;
  inherited Initialize;
end;

procedure TCustomWebApplication.Terminate;
begin
  inherited Terminate;
  FWebHandler.Terminate;
end;

end.
