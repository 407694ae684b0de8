// Routes: a pattern and a method, with the code that answers.

type
  // A route.
  THTTPRoute = class(TCollectionItem)
  private
    FDefault: Boolean;
    FURLPattern: string;
    FMethod: TRouteMethod;
    procedure SetURLPattern(const Value: string);
  protected
    // Calls the code.
    procedure DoHandleRequest(ARequest: TRequest; AResponse: TResponse); virtual;
  public
    // Answers a request.
    procedure HandleRequest(ARequest: TRequest; AResponse: TResponse);
    // Whether this route has that very pattern, and answers that method.
    function Matches(const APattern: string; AMethod: TRouteMethod; Options: TRouteOptions): Boolean;
    // Whether a path fits the pattern. L, unless it is nil, then gets the parameters.
    function MatchPattern(const Path: string; L: TStrings; Options: TRouteOptions): Boolean;
    // Whether this route answers a method.
    function MatchMethod(const AMethod: TRouteMethod): Boolean;
  published
    // Whether it takes the requests that no route fits.
    property Default: Boolean read FDefault write FDefault;
    // The pattern. It loses its first slash, and gets a final one.
    property URLPattern: string read FURLPattern write SetURLPattern;
    // The method.
    property Method: TRouteMethod read FMethod write FMethod;
  end;
  // A kind of route.
  THTTPRouteClass = class of THTTPRoute;

  // The routes of a router.
  THTTPRouteList = class(TCollection)
  private
    function GetRoute(AIndex: Integer): THTTPRoute;
    procedure SetRoute(AIndex: Integer; Value: THTTPRoute);
  public
    // The routes.
    property Routes[AIndex: Integer]: THTTPRoute read GetRoute write SetRoute; default;
  end;

  // A route to a routine.
  THTTPRouteCallback = class(THTTPRoute)
  private
    FCallBack: TRouteCallBack;
  protected
    procedure DoHandleRequest(ARequest: TRequest; AResponse: TResponse); override;
  public
    // The routine.
    property CallBack: TRouteCallBack read FCallBack write FCallBack;
  end;

  // A routine together with its first argument.
  kp_TRouteClosure = record
    Routine: TRouteCallBackEx;
    Data: Pointer;
  end;

  // A route to a routine that gets some data.
  THTTPRouteCallbackEx = class(THTTPRoute)
  private
    FTarget: kp_TRouteClosure;
  protected
    procedure DoHandleRequest(ARequest: TRequest; AResponse: TResponse); override;
  public
    // The routine.
    property CallBack: TRouteCallBackEx read FTarget.Routine write FTarget.Routine;
    // The data.
    property Data: Pointer read FTarget.Data write FTarget.Data;
  end;

  // A route to a method.
  THTTPRouteEvent = class(THTTPRoute)
  private
    FEvent: TRouteEvent;
  protected
    procedure DoHandleRequest(ARequest: TRequest; AResponse: TResponse); override;
  public
    // The method.
    property Event: TRouteEvent read FEvent write FEvent;
  end;

  // A route to an object.
  THTTPRouteInterface = class(THTTPRoute)
  private
    FIntf: IRouteInterface;
  protected
    procedure DoHandleRequest(ARequest: TRequest; AResponse: TResponse); override;
  public
    // The object.
    property Intf: IRouteInterface read FIntf write FIntf;
  end;

  // A route to a new object of a class.
  THTTPRouteObject = class(THTTPRoute)
  private
    FObjectClass: TRouteObjectClass;
  protected
    procedure DoHandleRequest(ARequest: TRequest; AResponse: TResponse); override;
  public
    // The class.
    property ObjectClass: TRouteObjectClass read FObjectClass write FObjectClass;
  end;
