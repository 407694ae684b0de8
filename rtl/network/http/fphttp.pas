// Web modules: components that answer the requests under their name.
unit FPHTTP;

{$mode objfpc}{$H+}{$modeswitch advancedrecords}

interface

uses SysUtils, Classes, HTTPDefs, HTTPRoute;

const
  // The messages.
  SErrNosuchModule = 'No such module registered: "%s"'; SErrNoSuchAction = 'No action found for action: "%s"';
  SErrUnknownAction = 'Unknown action: "%s"'; SErrNoDefaultAction = 'No action name and no default action';
  SErrInvActNoDefaultAction = 'Invalid action name and no default action';
  SErrRequestNotHandled = 'Web request was not handled by actions.';

type
  // A module or an action that cannot be found.
  EFPHTTPError = class(EHTTP);
  // Whether a module is kept between requests.
  TWebModuleKind = (wkPooled, wkOneShot);
  // Can answer a request.
  TWebActionEvent = procedure(Sender: TObject; ARequest: TRequest; AResponse: TResponse; var Handled: Boolean) of object;
  // Can name the action for a request.
  TGetActionEvent = procedure(Sender: TObject; ARequest: TRequest; var ActionName: string) of object;
  // Told that a module is about to get a request.
  TInitModuleEvent = procedure(Sender: TObject; ARequest: TRequest) of object;

  // The events around the work of an action or a module.
  kp_TWatchers = record
    Before: TRequestEvent;
    After: TResponseEvent;
    // Calls Before, if it is set.
    procedure See(Sender: TObject; Request: TRequest);
    // Calls After, if it is set.
    procedure See(Sender: TObject; Response: TResponse);
  end;

  // One of the things that a module can do.
  TCustomWebAction = class(TCollectionItem)
  private
    FName: string;
    FDefault: Boolean;
    FWatchers: kp_TWatchers;
  protected
    function GetDisplayName: string; override;
    procedure SetDisplayName(const Value: string); override;
    // Calls DoHandleRequest between the two events.
    procedure HandleRequest(ARequest: TRequest; AResponse: TResponse; var Handled: Boolean);
    // Answers a request.
    procedure DoHandleRequest(ARequest: TRequest; AResponse: TResponse; var Handled: Boolean); virtual;
  published
    // The name in the path.
    property Name: string read FName write FName;
    // Whether it takes the requests that name no action.
    property Default: Boolean read FDefault write FDefault;
    // Called first.
    property BeforeRequest: TRequestEvent read FWatchers.Before write FWatchers.Before;
    // Called last.
    property AfterResponse: TResponseEvent read FWatchers.After write FWatchers.After;
  end;

  // The actions of a module.
  TCustomWebActions = class(TCollection)
  private
    FActionVar: string;
    FOnGetAction: TGetActionEvent;
    FDefActionWhenUnknown: Boolean;
    function GetAction(Index: Integer): TCustomWebAction;
  protected
    // The action that a request names, or else the default one, or else an error.
    function GetRequestAction(ARequest: TRequest): TCustomWebAction;
    // The name that OnGetAction, the field ActionVar or the next part of the path gives.
    function GetActionName(ARequest: TRequest): string;
    // The field of the query that names the action.
    property ActionVar: string read FActionVar write FActionVar;
  public
    // Makes a list of actions of a class.
    constructor Create(AItemClass: TCollectionItemClass);
    // Adds an action.
    function Add: TCustomWebAction;
    // The index of a name, or -1.
    function IndexOfAction(const AName: string): Integer;
    // The action of a name, or nil.
    function FindAction(const AName: string): TCustomWebAction;
    // The action of a name, or an error.
    function ActionByName(const AName: string): TCustomWebAction;
    // Can name the action.
    property OnGetAction: TGetActionEvent read FOnGetAction write FOnGetAction;
    // The actions.
    property Actions[Index: Integer]: TCustomWebAction read GetAction; default;
    // Whether the default action takes unknown names too.
    property DefActionWhenUnknown: Boolean read FDefActionWhenUnknown write FDefActionWhenUnknown;
  end;

  // A module.
  TCustomHTTPModule = class(TDataModule)
  private
    FKind: TWebModuleKind;
    FBaseURL: string;
    FAfterInitModule: TInitModuleEvent;
  protected
    // The name that it is registered under, unless one is given.
    class function DefaultModuleName: string; virtual;
    // Whether it is made without reading a form, unless that is given.
    class function DefaultSkipStreaming: Boolean; virtual;
  public
    // Registers this class.
    class procedure RegisterModule(const AModuleName: string = ''); overload;
    // Registers this class, and says whether it is made without reading a form.
    class procedure RegisterModule(const AModuleName: string; ASkipStreaming: Boolean); overload;
    // Answers a request.
    procedure HandleRequest(ARequest: TRequest; AResponse: TResponse); virtual; abstract;
    // Calls AfterInitModule.
    procedure DoAfterInitModule(ARequest: TRequest); virtual;
    // Whether it is kept between requests.
    property Kind: TWebModuleKind read FKind write FKind default wkPooled;
    // The path that leads to it.
    property BaseURL: string read FBaseURL write FBaseURL;
    // Called before each request.
    property AfterInitModule: TInitModuleEvent read FAfterInitModule write FAfterInitModule;
  end;
  // A kind of module.
  TCustomHTTPModuleClass = class of TCustomHTTPModule;

  // A registered kind of module.
  TModuleItem = class(TCollectionItem)
  private
    FModuleClass: TCustomHTTPModuleClass;
    FModuleName: string;
    FSkipStreaming: Boolean;
    FRouteID: Integer;
  protected
    // Passes a request from the router to OnModuleRequest.
    procedure HandleRequest(ARequest: TRequest; AResponse: TResponse);
    // The ID of its route.
    property RouteID: Integer read FRouteID;
  public
    // The class.
    property ModuleClass: TCustomHTTPModuleClass read FModuleClass write FModuleClass;
    // The name in the path.
    property ModuleName: string read FModuleName write FModuleName;
    // Whether it is made without reading a form.
    property SkipStreaming: Boolean read FSkipStreaming write FSkipStreaming;
  end;
  // Has a registered module answer a request.
  TOnModuleRequest = procedure(Sender: TModuleItem; ARequest: TRequest; AResponse: TResponse) of object;

  // The registered modules.
  TModuleFactory = class(TCollection)
  private
    FOnModuleRequest: TOnModuleRequest;
    function GetModule(Index: Integer): TModuleItem;
  public
    // Registers a class under a name, and gives it the route /name/*.
    procedure RegisterHTTPModule(const ModuleName: string; ModuleClass: TCustomHTTPModuleClass;
      SkipStreaming: Boolean = False); virtual;
    // Registers a class under its own name.
    procedure RegisterHTTPModule(ModuleClass: TCustomHTTPModuleClass; SkipStreaming: Boolean = False);
    // The index of a name, or -1.
    function IndexOfModule(const AModuleName: string): Integer;
    // The module of a name, or nil.
    function FindModule(const AModuleName: string): TModuleItem;
    // The module of a name, or an error.
    function ModuleByName(const AModuleName: string): TModuleItem;
    // The modules.
    property Modules[Index: Integer]: TModuleItem read GetModule; default;
    // Set by the application while it routes a request.
    property OnModuleRequest: TOnModuleRequest read FOnModuleRequest write FOnModuleRequest;
  end;

var
  // The program's modules.
  ModuleFactory: TModuleFactory;

// Registers a class under its own name.
procedure RegisterHTTPModule(ModuleClass: TCustomHTTPModuleClass; SkipStreaming: Boolean = False);
// Registers a class under a name.
procedure RegisterHTTPModule(const ModuleName: string; ModuleClass: TCustomHTTPModuleClass;
  SkipStreaming: Boolean = False);

implementation

procedure kp_TWatchers.See(Sender: TObject; Request: TRequest);
begin
  if Assigned(Before) then Before(Sender, Request);
end;

procedure kp_TWatchers.See(Sender: TObject; Response: TResponse);
begin
  if Assigned(After) then After(Sender, Response);
end;

function TCustomWebAction.GetDisplayName: string;
begin
  Result := FName;
end;

procedure TCustomWebAction.SetDisplayName(const Value: string);
begin
  FName := Value;
end;

procedure TCustomWebAction.HandleRequest(ARequest: TRequest; AResponse: TResponse; var Handled: Boolean);
begin
  FWatchers.See(Self, ARequest);
  DoHandleRequest(ARequest, AResponse, Handled);
  FWatchers.See(Self, AResponse);
end;

procedure TCustomWebAction.DoHandleRequest(ARequest: TRequest; AResponse: TResponse; var Handled: Boolean);
begin
end;

constructor TCustomWebActions.Create(AItemClass: TCollectionItemClass);
begin
  inherited Create(AItemClass);
  FDefActionWhenUnknown := True;
end;

function TCustomWebActions.GetAction(Index: Integer): TCustomWebAction;
begin
  Result := TCustomWebAction(Items[Index]);
end;

function TCustomWebActions.GetRequestAction(ARequest: TRequest): TCustomWebAction;
var
  Wanted: string;
  I: Integer;
begin
  Wanted := GetActionName(ARequest);
  if (Wanted <> '') and (FindAction(Wanted) <> nil) then Exit(FindAction(Wanted));
  if (Wanted <> '') and not FDefActionWhenUnknown then raise EFPHTTPError.CreateFmt(SErrNoSuchAction, [Wanted]);
  for I := 0 to Count - 1 do
    if Actions[I].Default then Exit(Actions[I]);
  if Wanted = '' then raise EFPHTTPError.Create(SErrNoDefaultAction);
  raise EFPHTTPError.Create(SErrInvActNoDefaultAction);
end;

function TCustomWebActions.GetActionName(ARequest: TRequest): string;
begin
  Result := '';
  if Assigned(FOnGetAction) then FOnGetAction(Self, ARequest, Result);
  if (Result = '') and (FActionVar <> '') then Result := ARequest.QueryFields.Values[FActionVar];
  if Result = '' then Result := ARequest.GetNextPathInfo;
end;

function TCustomWebActions.Add: TCustomWebAction;
begin
  Result := TCustomWebAction(inherited Add);
end;

function TCustomWebActions.IndexOfAction(const AName: string): Integer;
begin
  for Result := 0 to Count - 1 do
    if SameText(Actions[Result].Name, AName) then Exit;
  Result := -1;
end;

function TCustomWebActions.FindAction(const AName: string): TCustomWebAction;
begin
  if IndexOfAction(AName) < 0 then Result := nil else Result := Actions[IndexOfAction(AName)];
end;

function TCustomWebActions.ActionByName(const AName: string): TCustomWebAction;
begin
  Result := FindAction(AName);
  if Result = nil then raise EFPHTTPError.CreateFmt(SErrUnknownAction, [AName]);
end;

class function TCustomHTTPModule.DefaultModuleName: string;
begin
  Result := ClassName;
end;

class function TCustomHTTPModule.DefaultSkipStreaming: Boolean;
begin
  Result := False;
end;

class procedure TCustomHTTPModule.RegisterModule(const AModuleName: string);
begin
  RegisterModule(AModuleName, DefaultSkipStreaming);
end;

class procedure TCustomHTTPModule.RegisterModule(const AModuleName: string; ASkipStreaming: Boolean);
begin
  if AModuleName = '' then RegisterHTTPModule(Self, ASkipStreaming)
  else RegisterHTTPModule(AModuleName, Self, ASkipStreaming);
end;

procedure TCustomHTTPModule.DoAfterInitModule(ARequest: TRequest);
begin
  if Assigned(FAfterInitModule) then FAfterInitModule(Self, ARequest);
end;

procedure TModuleItem.HandleRequest(ARequest: TRequest; AResponse: TResponse);
begin
  ARequest.GetNextPathInfo;
  if Assigned(TModuleFactory(Collection).OnModuleRequest) then
    TModuleFactory(Collection).OnModuleRequest(Self, ARequest, AResponse);
end;

function TModuleFactory.GetModule(Index: Integer): TModuleItem;
begin
  Result := TModuleItem(Items[Index]);
end;

procedure TModuleFactory.RegisterHTTPModule(const ModuleName: string; ModuleClass: TCustomHTTPModuleClass;
  SkipStreaming: Boolean);
var
  Item: TModuleItem;
begin
  Item := FindModule(ModuleName);
  if Item = nil then
  begin
    Item := TModuleItem(Add);
    Item.ModuleName := ModuleName;
    Item.FRouteID := HTTPRouter.RegisterRoute('/' + ModuleName + '/*', @Item.HandleRequest).ID;
  end;
  Item.ModuleClass := ModuleClass;
  Item.SkipStreaming := SkipStreaming;
end;

procedure TModuleFactory.RegisterHTTPModule(ModuleClass: TCustomHTTPModuleClass; SkipStreaming: Boolean);
begin
  RegisterHTTPModule(ModuleClass.DefaultModuleName, ModuleClass, SkipStreaming);
end;

function TModuleFactory.IndexOfModule(const AModuleName: string): Integer;
begin
  for Result := 0 to Count - 1 do
    if SameText(Modules[Result].ModuleName, AModuleName) then Exit;
  Result := -1;
end;

function TModuleFactory.FindModule(const AModuleName: string): TModuleItem;
begin
  if IndexOfModule(AModuleName) < 0 then Result := nil else Result := Modules[IndexOfModule(AModuleName)];
end;

function TModuleFactory.ModuleByName(const AModuleName: string): TModuleItem;
begin
  Result := FindModule(AModuleName);
  if Result = nil then raise EFPHTTPError.CreateFmt(SErrNoSuchModule, [AModuleName]);
end;

procedure RegisterHTTPModule(ModuleClass: TCustomHTTPModuleClass; SkipStreaming: Boolean);
begin
  ModuleFactory.RegisterHTTPModule(ModuleClass, SkipStreaming);
end;

procedure RegisterHTTPModule(const ModuleName: string; ModuleClass: TCustomHTTPModuleClass; SkipStreaming: Boolean);
begin
  ModuleFactory.RegisterHTTPModule(ModuleName, ModuleClass, SkipStreaming);
end;

initialization
  ModuleFactory := TModuleFactory.Create(TModuleItem);

finalization
  FreeAndNil(ModuleFactory);
end.
