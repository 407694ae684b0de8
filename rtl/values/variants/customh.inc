// Declarations: variant types that a program defines, and calls by name.

const
  // The lowest code above the standard types.
  CMinVarType = $0100;
  // The highest code of a custom type.
  CMaxVarType = $0FFF;
  // How many codes there are for custom types.
  CMaxNumberOfCustomVarTypes = CMaxVarType - CMinVarType;
  // How many of those are reserved.
  CIncVarType = $000F;
  // The lowest code of a custom type.
  CFirstUserType = CMinVarType + CIncVarType;

type
  // How two custom values compare.
  TVarCompareResult = (crLessThan, crEqual, crGreaterThan);
  // The arguments of a call by name.
  TVarDataArray = array of TVarData;
  // Makes a call by name on an interface.
  TVarDispProc = procedure(Dest: PVariant; const Source: Variant; CallDesc: PCallDesc; Params: Pointer); cdecl;

  // The base of a variant type. Making an instance registers it.
  TCustomVariantType = class(TObject, IInterface)
  private
    FVarType: TVarType;
  protected
    // Gets an interface of this object.
    function QueryInterface(constref IID: TGUID; out Obj): HRESULT; virtual; cdecl;
    // Does not count references.
    function _AddRef: LongInt; cdecl;
    // Does not count references.
    function _Release: LongInt; cdecl;
    // Clears a value that holds nothing to release.
    procedure SimplisticClear(var V: TVarData);
    // Copies a value that holds nothing to share.
    procedure SimplisticCopy(var Dest: TVarData; const Source: TVarData; const Indirect: Boolean = False);
    // Raises EVariantInvalidOpError.
    procedure RaiseInvalidOp;
    // Raises EVariantTypeCastError.
    procedure RaiseCastError;
    // Raises EVariantDispatchError.
    procedure RaiseDispError;
    // Says what type a left operand of another type must have; False if it is not allowed.
    function LeftPromotion(const V: TVarData; const Operation: TVarOp; out RequiredVarType: TVarType): Boolean;
      virtual;
    // Says what type a right operand must have; False if it is not allowed.
    function RightPromotion(const V: TVarData; const Operation: TVarOp; out RequiredVarType: TVarType): Boolean;
      virtual;
    // Says what type a value gets in an OleVariant; False if it cannot be in one.
    function OlePromotion(const V: TVarData; out RequiredVarType: TVarType): Boolean; virtual;
    // Makes a call by name.
    procedure DispInvoke(Dest: PVarData; var Source: TVarData; CallDesc: PCallDesc; Params: Pointer); virtual;
    // Makes a variant empty without releasing anything.
    procedure VarDataInit(var Dest: TVarData);
    // Releases what a variant holds.
    procedure VarDataClear(var Dest: TVarData);
    // Copies a variant.
    procedure VarDataCopy(var Dest: TVarData; const Source: TVarData);
    // Copies what a variant holds or refers to.
    procedure VarDataCopyNoInd(var Dest: TVarData; const Source: TVarData);
    // Converts a variant to this type.
    procedure VarDataCast(var Dest: TVarData; const Source: TVarData);
    // Converts a variant to a type.
    procedure VarDataCastTo(var Dest: TVarData; const Source: TVarData; const AVarType: TVarType); overload;
    // Converts a variant to a type.
    procedure VarDataCastTo(var Dest: TVarData; const AVarType: TVarType); overload;
    // Converts a variant to a wide string.
    procedure VarDataCastToOleStr(var Dest: TVarData);
    // Stores a string.
    procedure VarDataFromStr(var V: TVarData; const Value: string);
    // Stores a wide string.
    procedure VarDataFromOleStr(var V: TVarData; const Value: WideString);
    // A variant as text.
    function VarDataToStr(const V: TVarData): string;
    // Whether a variant stands for an argument that is left out.
    function VarDataIsEmptyParam(const V: TVarData): Boolean;
    // Whether a variant refers to a value elsewhere.
    function VarDataIsByRef(const V: TVarData): Boolean;
    // Whether a variant holds an array.
    function VarDataIsArray(const V: TVarData): Boolean;
    // Whether a variant holds a whole number or a Boolean.
    function VarDataIsOrdinal(const V: TVarData): Boolean;
    // Whether a variant holds a real number.
    function VarDataIsFloat(const V: TVarData): Boolean;
    // Whether a variant holds a number or a Boolean.
    function VarDataIsNumeric(const V: TVarData): Boolean;
    // Whether a variant holds a string.
    function VarDataIsStr(const V: TVarData): Boolean;
  public
    // Registers the type under the next free code.
    constructor Create; overload;
    // Registers the type under a code.
    constructor Create(RequestedVarType: TVarType); overload;
    // Withdraws the type.
    destructor Destroy; override;
    // Whether a value counts as having none.
    function IsClear(const V: TVarData): Boolean; virtual;
    // Converts a value of another type to this one.
    procedure Cast(var Dest: TVarData; const Source: TVarData); virtual;
    // Converts a value of this type to another.
    procedure CastTo(var Dest: TVarData; const Source: TVarData; const AVarType: TVarType); virtual;
    // Converts a value for an OleVariant.
    procedure CastToOle(var Dest: TVarData; const Source: TVarData); virtual;
    // Releases what a value holds.
    procedure Clear(var V: TVarData); virtual; abstract;
    // Copies a value.
    procedure Copy(var Dest: TVarData; const Source: TVarData; const Indirect: Boolean); virtual; abstract;
    // Applies an operator, leaving the result in Left.
    procedure BinaryOp(var Left: TVarData; const Right: TVarData; const Operation: TVarOp); virtual;
    // Applies `-` or `not` in place.
    procedure UnaryOp(var Right: TVarData; const Operation: TVarOp); virtual;
    // Applies a comparison, by way of Compare.
    function CompareOp(const Left, Right: TVarData; const Operation: TVarOp): Boolean; virtual;
    // Orders two values.
    procedure Compare(const Left, Right: TVarData; var Relationship: TVarCompareResult); virtual;
    // The code of the type.
    property VarType: TVarType read FVarType;
  end;
  // Any class of variant type.
  TCustomVariantTypeClass = class of TCustomVariantType;

  // Calls by name. Each method gives False if it does not know the name.
  IVarInvokeable = interface
    ['{1CB65C52-BBCB-41A6-9E58-7FB916BEEB2D}']
    // Calls a function by name.
    function DoFunction(var Dest: TVarData; const V: TVarData; const Name: string;
      const Arguments: TVarDataArray): Boolean;
    // Calls a procedure by name.
    function DoProcedure(const V: TVarData; const Name: string;
      const Arguments: TVarDataArray): Boolean;
    // Reads a property by name.
    function GetProperty(var Dest: TVarData; const V: TVarData; const Name: string): Boolean;
    // Writes a property by name.
    function SetProperty(var V: TVarData; const Name: string; const Value: TVarData): Boolean;
  end;

  // A variant type with methods and properties.
  TInvokeableVariantType = class(TCustomVariantType, IVarInvokeable)
  protected
    procedure DispInvoke(Dest: PVarData; var Source: TVarData; CallDesc: PCallDesc; Params: Pointer); override;
  public
    // Calls a function by name; False if there is none such.
    function DoFunction(var Dest: TVarData; const V: TVarData; const Name: string;
      const Arguments: TVarDataArray): Boolean; virtual;
    // Calls a procedure by name; False if there is none such.
    function DoProcedure(const V: TVarData; const Name: string; const Arguments: TVarDataArray): Boolean; virtual;
    // Reads a property by name; False if there is none such.
    function GetProperty(var Dest: TVarData; const V: TVarData; const Name: string): Boolean; virtual;
    // Writes a property by name; False if there is none such.
    function SetProperty(var V: TVarData; const Name: string; const Value: TVarData): Boolean; virtual;
  end;

  // A variant type whose values stand for objects.
  IVarInstanceReference = interface
    ['{5C176802-3F89-428D-850E-9F54F50C2293}']
    // The object of a value.
    function GetInstance(const V: TVarData): TObject;
  end;

  // A variant type that shows an object's published properties.
  TPublishableVariantType = class(TInvokeableVariantType, IVarInstanceReference)
  protected
    // The object of a value.
    function GetInstance(const V: TVarData): TObject; virtual; abstract;
  public
    // Reads a property by name; False if there is none such.
    function GetProperty(var Dest: TVarData; const V: TVarData; const Name: string): Boolean; override;
    // Writes a property by name; False if there is none such.
    function SetProperty(var V: TVarData; const Name: string; const Value: TVarData): Boolean; override;
  end;

var
  // Marks the code of a type that was withdrawn.
  InvalidCustomVariantType: TCustomVariantType;
  // Makes calls by name on interfaces, if it is set.
  VarDispProc: TVarDispProc;

// Finds a custom type by its code.
function FindCustomVariantType(const AVarType: TVarType; out CustomVariantType: TCustomVariantType): Boolean;
  overload;
// Finds a custom type by the name of its class.
function FindCustomVariantType(const TypeName: string; out CustomVariantType: TCustomVariantType): Boolean; overload;
