// The usual web module, which answers by an event or by named actions.
unit FPWeb;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes, HTTPDefs, FPHTTP;

type
  // A request that a module does not answer.
  EFPWebError = class(EHTTP);

  // An action that answers by an event or with fixed lines.
  TFPWebAction = class(TCustomWebAction)
  private
    FContents: TStrings;
    FOnRequest: TWebActionEvent;
    procedure SetContents(Source: TStrings);
    procedure Run(ARequest: TRequest; AResponse: TResponse; var Handled: Boolean);
  protected
    procedure DoHandleRequest(ARequest: TRequest; AResponse: TResponse; var Handled: Boolean); override;
  public
    constructor Create(ACollection: TCollection); override;
    destructor Destroy; override;
  published
    // The answer, unless OnRequest gives one.
    property Contents: TStrings read FContents write SetContents;
    // Can answer.
    property OnRequest: TWebActionEvent read FOnRequest write FOnRequest;
  end;

  // The actions of a web module.
  TFPWebActions = class(TCustomWebActions)
  private
    FCurrentAction: TFPWebAction;
    function GetWebAction(Index: Integer): TFPWebAction;
  protected
    // Has the request's action answer it.
    procedure HandleRequest(ARequest: TRequest; AResponse: TResponse; var Handled: Boolean); virtual;
  public
    // Adds an action.
    function Add: TFPWebAction;
    // The action of a name, or nil.
    function FindAction(const AName: string): TFPWebAction;
    // The action of a name, or an error.
    function ActionByName(const AName: string): TFPWebAction;
    // The actions.
    property FPWebActions[Index: Integer]: TFPWebAction read GetWebAction; default;
    property ActionVar;
    // The action that is answering.
    property CurrentAction: TFPWebAction read FCurrentAction;
  end;

  // A web module, with its properties public.
  TCustomFPWebModule = class(TCustomHTTPModule)
  private
    FActions: TFPWebActions;
    FRequest: TRequest;
    FResponse: TResponse;
    FWatchers: kp_TWatchers;
    FOnRequest: TWebActionEvent;
    procedure SetActions(Source: TFPWebActions);
    function GetActionVar: string;
    procedure SetActionVar(const Value: string);
    function GetOnGetAction: TGetActionEvent;
    procedure SetOnGetAction(Value: TGetActionEvent);
    function GetDefActionWhenUnknown: Boolean;
    procedure SetDefActionWhenUnknown(Value: Boolean);
  protected
    // Makes the object for Actions.
    function CreateActions: TFPWebActions; virtual;
    // Has an action answer, and tells whether it did.
    function HandleActions(ARequest: TRequest): Boolean; virtual;
    // Calls OnRequest.
    procedure DoOnRequest(ARequest: TRequest; AResponse: TResponse; var AHandled: Boolean); virtual;
    // Calls BeforeRequest.
    procedure DoBeforeRequest(ARequest: TRequest); virtual;
    // Calls AfterResponse.
    procedure DoAfterResponse(AResponse: TResponse); virtual;
  public
    constructor CreateNew(AOwner: TComponent; CreateMode: Integer); override;
    destructor Destroy; override;
    procedure HandleRequest(ARequest: TRequest; AResponse: TResponse); override;
    // The actions.
    property Actions: TFPWebActions read FActions write SetActions;
    // The same as in Actions.
    property ActionVar: string read GetActionVar write SetActionVar;
    // The same as in Actions.
    property OnGetAction: TGetActionEvent read GetOnGetAction write SetOnGetAction;
    // The same as in Actions.
    property DefActionWhenUnknown: Boolean read GetDefActionWhenUnknown write SetDefActionWhenUnknown default True;
    // Called first.
    property BeforeRequest: TRequestEvent read FWatchers.Before write FWatchers.Before;
    // Can answer in place of the actions.
    property OnRequest: TWebActionEvent read FOnRequest write FOnRequest;
    // Called last.
    property AfterResponse: TResponseEvent read FWatchers.After write FWatchers.After;
    // The request that is being answered.
    property Request: TRequest read FRequest;
    // Its response.
    property Response: TResponse read FResponse;
  end;

  // A web module, with its properties published.
  TFPWebModule = class(TCustomFPWebModule)
  published
    property Actions;
    property ActionVar;
    property BeforeRequest;
    property OnRequest;
    property AfterResponse;
    property OnGetAction;
    property DefActionWhenUnknown;
    property Kind;
    property AfterInitModule;
  end;

implementation

constructor TFPWebAction.Create(ACollection: TCollection);
begin
  inherited Create(ACollection);
  FContents := TStringList.Create;
end;

destructor TFPWebAction.Destroy;
begin
  FContents.Free;
  inherited Destroy;
end;

procedure TFPWebAction.SetContents(Source: TStrings);
begin
  FContents.Assign(Source);
end;

procedure TFPWebAction.Run(ARequest: TRequest; AResponse: TResponse; var Handled: Boolean);
begin
  HandleRequest(ARequest, AResponse, Handled);
end;

procedure TFPWebAction.DoHandleRequest(ARequest: TRequest; AResponse: TResponse; var Handled: Boolean);
begin
  if Assigned(FOnRequest) then FOnRequest(Self, ARequest, AResponse, Handled);
  if Handled or (FContents.Count = 0) then Exit;
  AResponse.Contents.AddStrings(FContents);
  Handled := True;
end;

function TFPWebActions.GetWebAction(Index: Integer): TFPWebAction;
begin
  Result := TFPWebAction(Items[Index]);
end;

procedure TFPWebActions.HandleRequest(ARequest: TRequest; AResponse: TResponse; var Handled: Boolean);
begin
  FCurrentAction := TFPWebAction(GetRequestAction(ARequest));
  try
    FCurrentAction.Run(ARequest, AResponse, Handled);
  finally
    FCurrentAction := nil;
  end;
end;

function TFPWebActions.Add: TFPWebAction;
begin
  Result := TFPWebAction(inherited Add);
end;

function TFPWebActions.FindAction(const AName: string): TFPWebAction;
begin
  Result := TFPWebAction(inherited FindAction(AName));
end;

function TFPWebActions.ActionByName(const AName: string): TFPWebAction;
begin
  Result := TFPWebAction(inherited ActionByName(AName));
end;

constructor TCustomFPWebModule.CreateNew(AOwner: TComponent; CreateMode: Integer);
begin
  inherited CreateNew(AOwner, CreateMode);
  FActions := CreateActions;
end;

destructor TCustomFPWebModule.Destroy;
begin
  FActions.Free;
  inherited Destroy;
end;

procedure TCustomFPWebModule.SetActions(Source: TFPWebActions);
begin
  FActions.Assign(Source);
end;

function TCustomFPWebModule.GetActionVar: string;
begin
  Result := FActions.ActionVar;
end;

procedure TCustomFPWebModule.SetActionVar(const Value: string);
begin
  FActions.ActionVar := Value;
end;

function TCustomFPWebModule.GetOnGetAction: TGetActionEvent;
begin
  Result := FActions.OnGetAction;
end;

procedure TCustomFPWebModule.SetOnGetAction(Value: TGetActionEvent);
begin
  FActions.OnGetAction := Value;
end;

function TCustomFPWebModule.GetDefActionWhenUnknown: Boolean;
begin
  Result := FActions.DefActionWhenUnknown;
end;

procedure TCustomFPWebModule.SetDefActionWhenUnknown(Value: Boolean);
begin
  FActions.DefActionWhenUnknown := Value;
end;

function TCustomFPWebModule.CreateActions: TFPWebActions;
begin
  Result := TFPWebActions.Create(TFPWebAction);
end;

function TCustomFPWebModule.HandleActions(ARequest: TRequest): Boolean;
begin
  Result := False;
  FActions.HandleRequest(ARequest, FResponse, Result);
end;

procedure TCustomFPWebModule.DoOnRequest(ARequest: TRequest; AResponse: TResponse; var AHandled: Boolean);
begin
  if Assigned(FOnRequest) then FOnRequest(Self, ARequest, AResponse, AHandled);
end;

procedure TCustomFPWebModule.DoBeforeRequest(ARequest: TRequest);
begin
  FWatchers.See(Self, ARequest);
end;

procedure TCustomFPWebModule.DoAfterResponse(AResponse: TResponse);
begin
  FWatchers.See(Self, AResponse);
end;

procedure TCustomFPWebModule.HandleRequest(ARequest: TRequest; AResponse: TResponse);
var
  Handled: Boolean = False;
begin
  FRequest := ARequest;
  FResponse := AResponse;
  try
    DoBeforeRequest(ARequest);
    DoOnRequest(ARequest, AResponse, Handled);
    if not Handled and not HandleActions(ARequest) then raise EFPWebError.Create(SErrRequestNotHandled);
    DoAfterResponse(AResponse);
  finally
    FRequest := nil;
    FResponse := nil;
  end;
end;

end.
