// Chooses the code that answers a request, by its method and path.
//
// In a pattern `:name` stands for one part of the path, and `*name` or `*` for one or more of them.
unit HTTPRoute;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils, HTTPDefs;

type
  // A route that cannot be registered or found.
  EHTTPRoute = class(EHTTP);
  // The method that a route answers.
  TRouteMethod = (rmUnknown, rmAll, rmGet, rmPost, rmPut, rmDelete, rmOptions, rmHead, rmTrace);
  // Whether case matters in paths, and whether an empty pattern takes all of them.
  TRouteOption = (roCaseSensitive, roEmptyMatchesAll);
  // Options of a router.
  TRouteOptions = set of TRouteOption;
  // Answers a request.
  TRouteCallBack = procedure(ARequest: TRequest; AResponse: TResponse);
  // Answers a request, with the data that was registered.
  TRouteCallBackEx = procedure(AData: Pointer; ARequest: TRequest; AResponse: TResponse);
  // Answers a request.
  TRouteEvent = procedure(ARequest: TRequest; AResponse: TResponse) of object;
  // Sees a request before or after its route.
  THTTPRouteRequestEvent = procedure(Sender: TObject; ARequest: TRequest; AResponse: TResponse) of object;

  {$push}{$interfaces corba}
  // An object that answers requests. It is not reference counted.
  IRouteInterface = interface
    ['{10115353-10BA-4B00-FDA5-80B69AC4CAD0}']
    // Answers a request.
    procedure HandleRequest(ARequest: TRequest; AResponse: TResponse);
  end;
  {$pop}

  // An object that is made to answer one request.
  TRouteObject = class(TObject, IRouteInterface)
    constructor Create; virtual;
    // Answers the request.
    procedure HandleRequest(ARequest: TRequest; AResponse: TResponse); virtual; abstract;
  end;
  // A kind of such object.
  TRouteObjectClass = class of TRouteObject;

{$i routesh.inc}

type
  THTTPRouter = class;
  // A kind of router.
  THTTPRouterClass = class of THTTPRouter;

  // Hands each request to the first route that fits it, or else to the default one.
  THTTPRouter = class(TComponent)
  private
    FRoutes: THTTPRouteList;
    FRouteOptions: TRouteOptions;
    // What a request goes through. The first and the last are the program's, and may be nil.
    FStages: array[0..2] of THTTPRouteRequestEvent;
    procedure RoutingStage(Sender: TObject; ARequest: TRequest; AResponse: TResponse);
    function GetRoute(AIndex: Integer): THTTPRoute;
    function GetRouteCount: Integer;
  protected
    // Adds a route of a class.
    function CreateHTTPRoute(AClass: THTTPRouteClass; const APattern: string; AMethod: TRouteMethod;
      IsDefault: Boolean): THTTPRoute; virtual;
    // Makes the list of routes.
    function CreateRouteList: THTTPRouteList; virtual;
    // Raises an error if such a route exists.
    procedure CheckDuplicate(APattern: string; AMethod: TRouteMethod; IsDefault: Boolean);
    // Finds the route and calls it.
    procedure DoRouteRequest(ARequest: TRequest; AResponse: TResponse); virtual;
    // The path that is matched.
    function GetRequestPath(ARequest: TRequest): string; virtual;
  public
    constructor Create(AOwner: TComponent); override;
    destructor Destroy; override;
    // Removes the route at an index.
    procedure DeleteRoute(AIndex: Integer);
    // Removes a route.
    procedure DeleteRoute(ARoute: THTTPRoute);
    // Removes the route with that ID.
    procedure DeleteRouteByID(AID: Integer);
    // A path without its query, and with a final slash.
    class function SanitizeRoute(const Path: string): string;
    // The program's router, which is made on first use.
    class function Service: THTTPRouter;
    // Its class.
    class function ServiceClass: THTTPRouterClass;
    // Chooses that class, and drops the present router.
    class procedure SetServiceClass(AClass: THTTPRouterClass);
    // The method of a name such as GET.
    class function StringToRouteMethod(const S: string): TRouteMethod;
    // Adds a route to a routine, for every method.
    function RegisterRoute(const APattern: string; ACallBack: TRouteCallBack; IsDefault: Boolean = False): THTTPRoute;
    // The same for one method.
    function RegisterRoute(const APattern: string; AMethod: TRouteMethod; ACallBack: TRouteCallBack;
      IsDefault: Boolean = False): THTTPRoute;
    // Adds a route to a routine that gets some data, for every method.
    function RegisterRoute(const APattern: string; AData: Pointer; ACallBack: TRouteCallBackEx;
      IsDefault: Boolean = False): THTTPRoute;
    // The same for one method.
    function RegisterRoute(const APattern: string; AData: Pointer; AMethod: TRouteMethod; ACallBack: TRouteCallBackEx;
      IsDefault: Boolean = False): THTTPRoute;
    // Adds a route to a method, for every method.
    function RegisterRoute(const APattern: string; AEvent: TRouteEvent; IsDefault: Boolean = False): THTTPRoute;
    // The same for one method.
    function RegisterRoute(const APattern: string; AMethod: TRouteMethod; AEvent: TRouteEvent;
      IsDefault: Boolean = False): THTTPRoute;
    // Adds a route to an object, for every method.
    function RegisterRoute(const APattern: string; const AIntf: IRouteInterface;
      IsDefault: Boolean = False): THTTPRoute;
    // The same for one method.
    function RegisterRoute(const APattern: string; AMethod: TRouteMethod; const AIntf: IRouteInterface;
      IsDefault: Boolean = False): THTTPRoute;
    // Adds a route to a new object of a class, for every method.
    function RegisterRoute(const APattern: string; const AObjectClass: TRouteObjectClass;
      IsDefault: Boolean = False): THTTPRoute;
    // The same for one method.
    function RegisterRoute(const APattern: string; AMethod: TRouteMethod; const AObjectClass: TRouteObjectClass;
      IsDefault: Boolean = False): THTTPRoute;
    // The route for a path, or nil. Params gets name=value lines. MethodMismatch tells that only the method was wrong.
    function FindHTTPRoute(const Path: string; AMethod: TRouteMethod; Params: TStrings;
      out MethodMismatch: Boolean): THTTPRoute;
    // The route for a path, or an error with status 404 or 405.
    function GetHTTPRoute(const Path: string; AMethod: TRouteMethod; Params: TStrings): THTTPRoute;
    // Answers a request.
    procedure RouteRequest(ARequest: TRequest; AResponse: TResponse);
    // The routes.
    property Routes[AIndex: Integer]: THTTPRoute read GetRoute; default;
    // Their number.
    property RouteCount: Integer read GetRouteCount;
    // Called before each request is routed.
    property BeforeRequest: THTTPRouteRequestEvent read FStages[0] write FStages[0];
    // Called after each.
    property AfterRequest: THTTPRouteRequestEvent read FStages[2] write FStages[2];
    // How paths are matched.
    property RouteOptions: TRouteOptions read FRouteOptions write FRouteOptions;
  end;

const
  // The name of each method.
  RouteMethodNames: array[TRouteMethod] of string = ('', '', 'GET', 'POST', 'PUT', 'DELETE', 'OPTIONS', 'HEAD', 'TRACE');

// A method as text for messages.
function RouteMethodToString(R: TRouteMethod): string;
// The program's router.
function HTTPRouter: THTTPRouter;

implementation

{$i routes.inc}

var
  Router: THTTPRouter;
  RouterClass: THTTPRouterClass = THTTPRouter;

function RouteMethodToString(R: TRouteMethod): string;
begin
  case R of
    rmUnknown: Result := '';
    rmAll: Result := '*';
  else
    WriteStr(Result, R);
  end;
end;

function HTTPRouter: THTTPRouter;
begin
  Result := THTTPRouter.Service;
end;

constructor THTTPRouter.Create(AOwner: TComponent);
begin
  inherited Create(AOwner);
  FRoutes := CreateRouteList;
  FStages[1] := @RoutingStage;
end;

destructor THTTPRouter.Destroy;
begin
  FRoutes.Free;
  inherited Destroy;
end;

function THTTPRouter.GetRoute(AIndex: Integer): THTTPRoute;
begin
  Result := FRoutes[AIndex];
end;

function THTTPRouter.GetRouteCount: Integer;
begin
  Result := FRoutes.Count;
end;

function THTTPRouter.CreateHTTPRoute(AClass: THTTPRouteClass; const APattern: string; AMethod: TRouteMethod;
  IsDefault: Boolean): THTTPRoute;
begin
  CheckDuplicate(APattern, AMethod, IsDefault);
  Result := AClass.Create(FRoutes);
  Result.URLPattern := APattern;
  Result.Method := AMethod;
  Result.Default := IsDefault;
end;

function THTTPRouter.CreateRouteList: THTTPRouteList;
begin
  Result := THTTPRouteList.Create(THTTPRoute);
end;

procedure THTTPRouter.CheckDuplicate(APattern: string; AMethod: TRouteMethod; IsDefault: Boolean);
var
  I: Integer;
begin
  for I := 0 to RouteCount - 1 do
    if Routes[I].Matches(APattern, AMethod, FRouteOptions) then
      raise EHTTPRoute.CreateFmt('Duplicate route pattern: %s and method: %s', [APattern, RouteMethodToString(AMethod)])
    else if IsDefault and Routes[I].Default then
      raise EHTTPRoute.CreateFmt('The route %s is already the default one', [Routes[I].URLPattern]);
end;

procedure THTTPRouter.DoRouteRequest(ARequest: TRequest; AResponse: TResponse);
var
  Params: TStringList;
  Route: THTTPRoute;
  I: Integer;
begin
  Params := TStringList.Create;
  try
    Route := GetHTTPRoute(GetRequestPath(ARequest), StringToRouteMethod(ARequest.Method), Params);
    for I := 0 to Params.Count - 1 do
      ARequest.RouteParams[Params.Names[I]] := Params.ValueFromIndex[I];
  finally
    Params.Free;
  end;
  Route.HandleRequest(ARequest, AResponse);
end;

function THTTPRouter.GetRequestPath(ARequest: TRequest): string;
begin
  Result := SanitizeRoute(ARequest.PathInfo);
end;

procedure THTTPRouter.DeleteRoute(AIndex: Integer);
begin
  FRoutes.Delete(AIndex);
end;

procedure THTTPRouter.DeleteRoute(ARoute: THTTPRoute);
begin
  ARoute.Free;
end;

procedure THTTPRouter.DeleteRouteByID(AID: Integer);
begin
  FRoutes.FindItemID(AID).Free;
end;

class function THTTPRouter.SanitizeRoute(const Path: string): string;
begin
  Result := IncludeHTTPPathDelimiter(Copy(Path, 1, Pos('?', Path + '?') - 1));
end;

class function THTTPRouter.Service: THTTPRouter;
begin
  if Router = nil then Router := RouterClass.Create(nil);
  Result := Router;
end;

class function THTTPRouter.ServiceClass: THTTPRouterClass;
begin
  Result := RouterClass;
end;

class procedure THTTPRouter.SetServiceClass(AClass: THTTPRouterClass);
begin
  FreeAndNil(Router);
  RouterClass := AClass;
end;

class function THTTPRouter.StringToRouteMethod(const S: string): TRouteMethod;
begin
  for Result := rmGet to High(Result) do
    if SameText(RouteMethodNames[Result], S) then Exit;
  Result := rmUnknown;
end;

function THTTPRouter.RegisterRoute(const APattern: string; ACallBack: TRouteCallBack; IsDefault: Boolean): THTTPRoute;
begin
  Result := RegisterRoute(APattern, rmAll, ACallBack, IsDefault);
end;

function THTTPRouter.RegisterRoute(const APattern: string; AMethod: TRouteMethod; ACallBack: TRouteCallBack;
  IsDefault: Boolean): THTTPRoute;
begin
  Result := CreateHTTPRoute(THTTPRouteCallback, APattern, AMethod, IsDefault);
  THTTPRouteCallback(Result).CallBack := ACallBack;
end;

function THTTPRouter.RegisterRoute(const APattern: string; AData: Pointer; ACallBack: TRouteCallBackEx;
  IsDefault: Boolean): THTTPRoute;
begin
  Result := RegisterRoute(APattern, AData, rmAll, ACallBack, IsDefault);
end;

function THTTPRouter.RegisterRoute(const APattern: string; AData: Pointer; AMethod: TRouteMethod;
  ACallBack: TRouteCallBackEx; IsDefault: Boolean): THTTPRoute;
begin
  Result := CreateHTTPRoute(THTTPRouteCallbackEx, APattern, AMethod, IsDefault);
  THTTPRouteCallbackEx(Result).FTarget := Closure(ACallBack, AData);
end;

function THTTPRouter.RegisterRoute(const APattern: string; AEvent: TRouteEvent; IsDefault: Boolean): THTTPRoute;
begin
  Result := RegisterRoute(APattern, rmAll, AEvent, IsDefault);
end;

function THTTPRouter.RegisterRoute(const APattern: string; AMethod: TRouteMethod; AEvent: TRouteEvent;
  IsDefault: Boolean): THTTPRoute;
begin
  Result := CreateHTTPRoute(THTTPRouteEvent, APattern, AMethod, IsDefault);
  THTTPRouteEvent(Result).Event := AEvent;
end;

function THTTPRouter.RegisterRoute(const APattern: string; const AIntf: IRouteInterface;
  IsDefault: Boolean): THTTPRoute;
begin
  Result := RegisterRoute(APattern, rmAll, AIntf, IsDefault);
end;

function THTTPRouter.RegisterRoute(const APattern: string; AMethod: TRouteMethod; const AIntf: IRouteInterface;
  IsDefault: Boolean): THTTPRoute;
begin
  Result := CreateHTTPRoute(THTTPRouteInterface, APattern, AMethod, IsDefault);
  THTTPRouteInterface(Result).Intf := AIntf;
end;

function THTTPRouter.RegisterRoute(const APattern: string; const AObjectClass: TRouteObjectClass;
  IsDefault: Boolean): THTTPRoute;
begin
  Result := RegisterRoute(APattern, rmAll, AObjectClass, IsDefault);
end;

function THTTPRouter.RegisterRoute(const APattern: string; AMethod: TRouteMethod;
  const AObjectClass: TRouteObjectClass; IsDefault: Boolean): THTTPRoute;
begin
  Result := CreateHTTPRoute(THTTPRouteObject, APattern, AMethod, IsDefault);
  THTTPRouteObject(Result).ObjectClass := AObjectClass;
end;

function THTTPRouter.FindHTTPRoute(const Path: string; AMethod: TRouteMethod; Params: TStrings;
  out MethodMismatch: Boolean): THTTPRoute;
var
  I: Integer;
begin
  MethodMismatch := False;
  for I := 0 to RouteCount - 1 do
    if Routes[I].MatchPattern(SanitizeRoute(Path), Params, FRouteOptions) then
    begin
      MethodMismatch := not Routes[I].MatchMethod(AMethod);
      if not MethodMismatch then Exit(Routes[I]);
    end;
  if Params <> nil then Params.Clear;
  for I := 0 to RouteCount - 1 do
    if Routes[I].Default and Routes[I].MatchMethod(AMethod) then Exit(Routes[I]);
  Result := nil;
end;

function THTTPRouter.GetHTTPRoute(const Path: string; AMethod: TRouteMethod; Params: TStrings): THTTPRoute;
var
  MethodMismatch: Boolean;
  Error: EHTTPRoute;
begin
  Result := FindHTTPRoute(Path, AMethod, Params, MethodMismatch);
  if Result <> nil then Exit;
  if MethodMismatch then Error := EHTTPRoute.CreateHelp('Method not allowed', 405)
  else Error := EHTTPRoute.CreateHelp('Not found', 404);
  Error.StatusText := Error.Message;
  raise Error;
end;

procedure THTTPRouter.RoutingStage(Sender: TObject; ARequest: TRequest; AResponse: TResponse);
begin
  DoRouteRequest(ARequest, AResponse);
end;

procedure THTTPRouter.RouteRequest(ARequest: TRequest; AResponse: TResponse);
var
  Stage: THTTPRouteRequestEvent;
begin
  for Stage in FStages do
    if Assigned(Stage) then Stage(Self, ARequest, AResponse);
end;

finalization
  FreeAndNil(Router);
end.
