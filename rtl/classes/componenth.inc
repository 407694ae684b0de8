// Components, actions and data modules.

  // Whether a component comes or goes.
  TOperation = (opInsert, opRemove);
  // What is being done to a component.
  TComponentState = set of (csLoading, csReading, csWriting, csDestroying, csDesigning, csAncestor,
    csUpdating, csFixups, csFreeNotification, csInline, csDesignInstance);
  // How a component is stored.
  TComponentStyle = set of (csInheritable, csCheckPropAvail, csSubComponent, csTransient);
  // Receives a child component.
  TGetChildProc = procedure(Child: TComponent) of object;
  // Any component class.
  TComponentClass = class of TComponent;
  // Which classes RegisterNonActiveX applies to.
  TActiveXRegType = (axrComponentOnly, axrIncludeDescendants);
  TBasicAction = class;

  // The COM object that stands for a component.
  IVCLComObject = interface
    ['{E07892A0-F52F-11CF-BD2F-0020AF0E5B81}']
    // Tells how many type descriptions there are.
    function GetTypeInfoCount(out Count: Integer): HResult; stdcall;
    // Gets a type description.
    function GetTypeInfo(Index, LocaleID: Integer; out TypeInfo): HResult; stdcall;
    // Maps member names to dispatch numbers.
    function GetIDsOfNames(const IID: TGUID; Names: Pointer; NameCount, LocaleID: Integer;
      DispIDs: Pointer): HResult; stdcall;
    // Calls a member by its dispatch number.
    function Invoke(DispID: Integer; const IID: TGUID; LocaleID: Integer; Flags: Word; var Params;
      VarResult, ExcepInfo, ArgErr: Pointer): HResult; stdcall;
    // Turns an exception into a result code.
    function SafeCallException(ExceptObject: TObject; ExceptAddr: CodePointer): HResult;
    // Has the component freed with the last reference to its COM object.
    procedure FreeOnRelease;
  end;

  // Leads from an interface to the component that implements it.
  IInterfaceComponentReference = interface
    ['{3FEEC8E1-E400-4A24-BCAC-1F01476439B1}']
    // Returns the implementing component.
    function GetComponent: TComponent;
  end;

  // A form designer.
  IDesignerNotify = interface
    ['{B971E807-E3A6-11D1-AAB1-00C04FB16FBC}']
    // Tells the designer of a change.
    procedure Modified;
    // Tells the designer that an object comes or goes.
    procedure Notification(AnObject: TPersistent; Operation: TOperation);
  end;

  // Steps through a TComponent in a for-in loop.
  TComponentEnumerator = class
  private
    FList: TComponent;
    FPosition: Integer;
  public
    // Starts before the first item.
    constructor Create(AList: TComponent);
    // Returns the present item.
    function GetCurrent: TComponent;
    // Advances, and tells whether there is an item.
    function MoveNext: Boolean;
    // The present item.
    property Current: TComponent read GetCurrent;
  end;

  // A named object that owns, and frees, other components.
  TComponent = class(TPersistent, IUnknown, IInterfaceComponentReference)
  private
    FOwner: TComponent;
    FName: TComponentName;
    FTag: PtrInt;
    FComponents, FFreeNotifies: TFPList;
    FDesignInfo: LongInt;
    FVCLComObject: Pointer;
    FComponentState: TComponentState;
    function GetComObject: IUnknown;
    function ComponentAt(Index: Integer): TComponent;
    function GetComponentCount: Integer;
    function GetComponentIndex: Integer;
    procedure SetComponentIndex(Value: Integer);
    procedure Detach(AComponent: TComponent);
    procedure DropFreeNotify(AComponent: TComponent);
    procedure SetOwnersField(Value: TComponent);
    procedure SetState(Flags: TComponentState; Value: Boolean);
    procedure ReadLeft(Reader: TReader);
    procedure ReadTop(Reader: TReader);
    procedure WriteLeft(Writer: TWriter);
    procedure WriteTop(Writer: TWriter);
  protected
    FComponentStyle: TComponentStyle;
    procedure ChangeName(const NewName: TComponentName);
    procedure SetName(const NewName: TComponentName); virtual;
    procedure DefineProperties(Filer: TFiler); override;
    // Passes Proc the components to store inside this one.
    procedure GetChildren(Proc: TGetChildProc; Root: TComponent); virtual;
    function GetChildOwner: TComponent; virtual;
    function GetChildParent: TComponent; virtual;
    function GetOwner: TPersistent; override;
    // Called once all stored properties and references are set.
    procedure Loaded; virtual;
    procedure Loading; virtual;
    // Called when a related component comes or goes.
    procedure Notification(AComponent: TComponent; Operation: TOperation); virtual;
    procedure PaletteCreated; virtual;
    procedure ReadState(Reader: TReader); virtual;
    procedure SetAncestor(Value: Boolean);
    procedure SetDesigning(Value: Boolean; SetChildren: Boolean = True);
    procedure SetDesignInstance(Value: Boolean);
    procedure SetInline(Value: Boolean);
    procedure SetChildOrder(Child: TComponent; Order: Integer); virtual;
    procedure SetParentComponent(Value: TComponent); virtual;
    procedure Updating; virtual;
    procedure Updated; virtual;
    class procedure UpdateRegistry(Register: Boolean; const ClassID, ProgID: string); virtual;
    procedure ValidateRename(AComponent: TComponent; const CurName, NewName: string); virtual;
    procedure ValidateContainer(AComponent: TComponent); virtual;
    procedure ValidateInsert(AComponent: TComponent); virtual;
    function QueryInterface(constref IID: TGUID; out Obj): HResult; virtual; cdecl;
    function _AddRef: LongInt; cdecl;
    function _Release: LongInt; cdecl;
    // The methods of IDispatch, which go to VCLComObject if there is one.
    function GetTypeInfoCount(out Count: Integer): HResult; stdcall;
    function GetTypeInfo(Index, LocaleID: Integer; out TypeInfo): HResult; stdcall;
    function GetIDsOfNames(const IID: TGUID; Names: Pointer; NameCount, LocaleID: Integer;
      DispIDs: Pointer): HResult; stdcall;
    function Invoke(DispID: Integer; const IID: TGUID; LocaleID: Integer; Flags: Word; var Params;
      VarResult, ExcepInfo, ArgErr: Pointer): HResult; stdcall;
    function GetComponent: TComponent;
  public
    // Makes a component that AOwner, unless nil, will free.
    constructor Create(AOwner: TComponent); virtual;
    // Frees the component and those that it owns.
    destructor Destroy; override;
    // Marks the component as being destroyed.
    procedure BeforeDestruction; override;
    // Stores the properties and children.
    procedure WriteState(Writer: TWriter); virtual;
    // Frees the owned components, last first.
    procedure DestroyComponents;
    // Adds csDestroying to this component and those that it owns.
    procedure Destroying;
    // Runs an action on this component, if the action handles it.
    function ExecuteAction(Action: TBasicAction): Boolean; virtual;
    // Updates an action from this component, if the action handles it.
    function UpdateAction(Action: TBasicAction): Boolean; virtual;
    // Returns the owned component with a name, in any case, or nil.
    function FindComponent(const AName: string): TComponent;
    // Has each of two components notified when the other is freed.
    procedure FreeNotification(AComponent: TComponent);
    // Undoes FreeNotification.
    procedure RemoveFreeNotification(AComponent: TComponent);
    // Has the component freed with the last reference to its COM object.
    procedure FreeOnRelease;
    // Supports for-in loops.
    function GetEnumerator: TComponentEnumerator;
    // Returns Name.
    function GetNamePath: string; override;
    // Returns the component that stores this one as a child, or nil.
    function GetParentComponent: TComponent; virtual;
    // Tells whether a parent, rather than the owner, stores this component.
    function HasParent: Boolean; virtual;
    // Takes ownership of a component.
    procedure InsertComponent(AComponent: TComponent);
    // Gives up ownership of a component.
    procedure RemoveComponent(AComponent: TComponent);
    // Turns an exception into a result code.
    function SafeCallException(ExceptObject: TObject; ExceptAddr: CodePointer): HResult; override;
    // Has the component stored as properties of its owner.
    procedure SetSubComponent(ASubComponent: Boolean);
    // Tells whether an interface belongs to this component.
    function IsImplementorOf(const Intf: IInterface): Boolean;
    // Starts or stops free notification with the component behind an interface.
    procedure ReferenceInterface(const Intf: IInterface; Op: TOperation);
    // The COM object that stands for the component.
    property ComObject: IUnknown read GetComObject;
    // The owned components, counted from 0.
    property Components[Index: Integer]: TComponent read ComponentAt;
    // The number of owned components.
    property ComponentCount: Integer read GetComponentCount;
    // The position among the owner's components, or -1.
    property ComponentIndex: Integer read GetComponentIndex write SetComponentIndex;
    // What is being done to the component.
    property ComponentState: TComponentState read FComponentState;
    // How the component is stored.
    property ComponentStyle: TComponentStyle read FComponentStyle;
    // The component's place in a designer.
    property DesignInfo: LongInt read FDesignInfo write FDesignInfo;
    // The component that frees this one.
    property Owner: TComponent read FOwner;
    // The IVCLComObject, held without a reference.
    property VCLComObject: Pointer read FVCLComObject write FVCLComObject;
  published
    // An identifier, unique within the owner.
    property Name: TComponentName read FName write SetName stored False;
    // A number for the program's own use.
    property Tag: PtrInt read FTag write FTag default 0;
  end;

  // Connects a client to an action.
  TBasicActionLink = class
  private
    FOnChange: TNotifyEvent;
  protected
    FAction: TBasicAction;
    procedure AssignClient(AClient: TObject); virtual;
    procedure Change; virtual;
    function IsOnExecuteLinked: Boolean; virtual;
    procedure SetAction(Value: TBasicAction); virtual;
    procedure SetOnExecute(Value: TNotifyEvent); virtual;
  public
    // Makes a link for a client.
    constructor Create(AClient: TObject); virtual;
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Runs the action on behalf of a component.
    function Execute(AComponent: TComponent = nil): Boolean; virtual;
    // Lets the action refresh its state.
    function Update: Boolean; virtual;
    // The linked action.
    property Action: TBasicAction read FAction write SetAction;
    // Called when the action changes.
    property OnChange: TNotifyEvent read FOnChange write FOnChange;
  end;

  // Any class of action links.
  TBasicActionLinkClass = class of TBasicActionLink;

  // A command that several clients can share.
  TBasicAction = class(TComponent)
  private
    FActionComponent: TComponent;
    FOnChange, FOnExecute, FOnUpdate: TNotifyEvent;
  protected
    FClients: TFPList;
    procedure Change; virtual;
    procedure SetOnExecute(Value: TNotifyEvent); virtual;
    property OnChange: TNotifyEvent read FOnChange write FOnChange;
  public
    // Makes an action without clients.
    constructor Create(AOwner: TComponent); override;
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Tells whether the action applies to an object.
    function HandlesTarget(Target: TObject): Boolean; virtual;
    // Refreshes the action's state from an object.
    procedure UpdateTarget(Target: TObject); virtual;
    // Runs the action on an object.
    procedure ExecuteTarget(Target: TObject); virtual;
    // Calls OnExecute, and tells whether there is one.
    function Execute: Boolean; virtual;
    // Calls OnUpdate, and tells whether there is one.
    function Update: Boolean; virtual;
    // Adds a client's link.
    procedure RegisterChanges(Value: TBasicActionLink);
    // Removes a client's link.
    procedure UnRegisterChanges(Value: TBasicActionLink);
    // The component that is running the action.
    property ActionComponent: TComponent read FActionComponent write FActionComponent;
    // Does the action's work.
    property OnExecute: TNotifyEvent read FOnExecute write SetOnExecute;
    // Refreshes the action's state.
    property OnUpdate: TNotifyEvent read FOnUpdate write FOnUpdate;
  end;

  // Any class of actions.
  TBasicActionClass = class of TBasicAction;

  // A container of components that has no window.
  TDataModule = class(TComponent)
  private
    FOffset, FSize: TPoint;
    FPPI: Integer;
    FOnCreate, FOnDestroy: TNotifyEvent;
    FOldCreateOrder: Boolean;
    FField: PLongInt;
    procedure ReadField(Reader: TReader);
    procedure WriteField(Writer: TWriter);
    procedure DefineField(Filer: TFiler; const FieldName: string; var Field: LongInt; Usual: LongInt);
  protected
    procedure DoCreate; virtual;
    procedure DoDestroy; virtual;
    procedure DefineProperties(Filer: TFiler); override;
    procedure GetChildren(Proc: TGetChildProc; Root: TComponent); override;
    function HandleCreateException: Boolean; virtual;
    procedure ReadState(Reader: TReader); override;
  public
    // Makes a module and loads its stored components.
    constructor Create(AOwner: TComponent); override;
    // Makes an empty module.
    constructor CreateNew(AOwner: TComponent);
    // Makes an empty module.
    constructor CreateNew(AOwner: TComponent; CreateMode: Integer); virtual;
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Calls OnCreate.
    procedure AfterConstruction; override;
    // Calls OnDestroy.
    procedure BeforeDestruction; override;
    // The module's place in a designer.
    property DesignOffset: TPoint read FOffset write FOffset;
    // The module's size in a designer.
    property DesignSize: TPoint read FSize write FSize;
    // The resolution that it was designed at.
    property DesignPPI: Integer read FPPI write FPPI;
  published
    // Called when the module is complete.
    property OnCreate: TNotifyEvent read FOnCreate write FOnCreate;
    // Called before the module is freed.
    property OnDestroy: TNotifyEvent read FOnDestroy write FOnDestroy;
    // Whether the events run inside the constructor and destructor.
    property OldCreateOrder: Boolean read FOldCreateOrder write FOldCreateOrder;
  end;

  // Any class of data modules.
  TDataModuleClass = class of TDataModule;
