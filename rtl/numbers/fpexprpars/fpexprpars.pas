// Parses and evaluates typed expressions, with variables and functions that the program supplies.
unit FPExprPars;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils;

type
  // An expression is wrong, or cannot be evaluated.
  EExprParser = class(Exception);
  // An expression has a bad token.
  EExprScanner = class(Exception);
  // The type of real numbers.
  TExprFloat = Double;
  // The type of a value; as letters B, I, F, D, S and C.
  TResultType = (rtBoolean, rtInteger, rtFloat, rtDateTime, rtString, rtCurrency);
  // Some types.
  TResultTypes = set of TResultType;
  // A value.
  TFPExpressionResult = record
    ResString: string;
    case ResultType: TResultType of
      rtBoolean: (ResBoolean: Boolean);
      rtInteger: (ResInteger: Int64);
      rtFloat: (ResFloat: TExprFloat);
      rtCurrency: (ResCurrency: Currency);
      rtDateTime: (ResDateTime: TDateTime);
      rtString: ();
  end;
  // A pointer to a value.
  PFPExpressionResult = ^TFPExpressionResult;
  // The arguments of a function.
  TExprParameterArray = array of TFPExpressionResult;
  // Computes a function.
  TFPExprFunctionCallBack = procedure(var Result: TFPExpressionResult; const Args: TExprParameterArray);
  // Computes a function.
  TFPExprFunctionEvent = procedure(var Result: TFPExpressionResult; const Args: TExprParameterArray) of object;
  // Gets a variable.
  TFPExprVariableCallBack = procedure(var Result: TFPExpressionResult; constref AName: ShortString);
  // Gets a variable.
  TFPExprVariableEvent = procedure(var Result: TFPExpressionResult; constref AName: ShortString) of object;
  // What a name stands for.
  TIdentifierType = (itVariable, itFunctionCallBack, itFunctionHandler, itFunctionNode);
  // A group of built-in functions.
  TBuiltInCategory = (bcStrings, bcDateTime, bcMath, bcBoolean, bcConversion, bcData, bcVaria, bcUser, bcAggregate);
  // Some groups of built-in functions.
  TBuiltInCategories = set of TBuiltInCategory;

const
  // Every group that has functions.
  AllBuiltIns = [bcStrings..bcUser];

type
  // A variable or a function. Using a value as the wrong type raises EExprParser.
  TFPExprIdentifierDef = class(TCollectionItem)
  private
    FName: ShortString;
    FValue: TFPExpressionResult;
    FKind: TIdentifierType;
    FParameterTypes: string;
    FFunctionCallBack: TFPExprFunctionCallBack;
    FFunctionEvent: TFPExprFunctionEvent;
    FVariableCallBack: TFPExprVariableCallBack;
    FVariableEvent: TFPExprVariableEvent;
    procedure SetName(const AName: ShortString);
    procedure SetResultType(AType: TResultType);
    function Fetch(const Args: TExprParameterArray): TFPExpressionResult;
    function Current(AType: TResultType): TFPExpressionResult;
    function Slot(AType: TResultType): PFPExpressionResult;
    function GetAsBoolean: Boolean;
    function GetAsInteger: Int64;
    function GetAsFloat: TExprFloat;
    function GetAsCurrency: Currency;
    function GetAsDateTime: TDateTime;
    function GetAsString: string;
    procedure SetAsBoolean(AValue: Boolean);
    procedure SetAsInteger(AValue: Int64);
    procedure SetAsFloat(AValue: TExprFloat);
    procedure SetAsCurrency(AValue: Currency);
    procedure SetAsDateTime(AValue: TDateTime);
    procedure SetAsString(const AValue: string);
    function GetValue: string;
    procedure SetValue(const AValue: string);
  public
    // The number of parameters; negative if the last, which `+` follows, may be repeated.
    function ArgumentCount: Integer;
    // The name, whose case does not matter.
    property Name: ShortString read FName write SetName;
    // What the name stands for.
    property IdentifierType: TIdentifierType read FKind write FKind;
    // The type of the value.
    property ResultType: TResultType read FValue.ResultType write SetResultType;
    // A letter for the type of each parameter.
    property ParameterTypes: string read FParameterTypes write FParameterTypes;
    // A variable's value, as text.
    property Value: string read GetValue write SetValue;
    // A variable's value.
    property AsBoolean: Boolean read GetAsBoolean write SetAsBoolean;
    // A variable's value.
    property AsInteger: Int64 read GetAsInteger write SetAsInteger;
    // A variable's value.
    property AsFloat: TExprFloat read GetAsFloat write SetAsFloat;
    // A variable's value.
    property AsCurrency: Currency read GetAsCurrency write SetAsCurrency;
    // A variable's value.
    property AsDateTime: TDateTime read GetAsDateTime write SetAsDateTime;
    // A variable's value.
    property AsString: string read GetAsString write SetAsString;
    // Computes the function.
    property OnGetFunctionValueCallBack: TFPExprFunctionCallBack read FFunctionCallBack write FFunctionCallBack;
    // Computes the function.
    property OnGetFunctionValue: TFPExprFunctionEvent read FFunctionEvent write FFunctionEvent;
    // Gets the variable.
    property OnGetVariableValueCallBack: TFPExprVariableCallBack read FVariableCallBack write FVariableCallBack;
    // Gets the variable.
    property OnGetVariableValue: TFPExprVariableEvent read FVariableEvent write FVariableEvent;
  end;

  // The names that expressions may use.
  TFPExprIdentifierDefs = class(TCollection)
  private
    FChanged: Boolean;
    function GetIdentifier(Index: Integer): TFPExprIdentifierDef;
    function Declare(const AName: ShortString; AType: TResultType; Kind: TIdentifierType;
      const Parameters: string): TFPExprIdentifierDef;
  protected
    procedure Update(Item: TCollectionItem); override;
  public
    // The index of a name, or -1.
    function IndexOfIdentifier(const AName: ShortString): Integer;
    // The definition of a name, or nil.
    function FindIdentifier(const AName: ShortString): TFPExprIdentifierDef;
    // The definition of a name, or raises EExprParser.
    function IdentifierByName(const AName: ShortString): TFPExprIdentifierDef;
    // Adds a variable, with its value as text.
    function AddVariable(const AName: ShortString; AResultType: TResultType;
      const AValue: string): TFPExprIdentifierDef;
    // Adds a variable that a procedure gets.
    function AddVariable(const AName: ShortString; AResultType: TResultType;
      ACallback: TFPExprVariableCallBack): TFPExprIdentifierDef;
    // Adds a variable that a method gets.
    function AddVariable(const AName: ShortString; AResultType: TResultType;
      ACallback: TFPExprVariableEvent): TFPExprIdentifierDef;
    // Adds a variable.
    function AddBooleanVariable(const AName: ShortString; AValue: Boolean): TFPExprIdentifierDef;
    // Adds a variable.
    function AddIntegerVariable(const AName: ShortString; AValue: Integer): TFPExprIdentifierDef;
    // Adds a variable.
    function AddFloatVariable(const AName: ShortString; AValue: TExprFloat): TFPExprIdentifierDef;
    // Adds a variable.
    function AddCurrencyVariable(const AName: ShortString; AValue: Currency): TFPExprIdentifierDef;
    // Adds a variable.
    function AddDateTimeVariable(const AName: ShortString; AValue: TDateTime): TFPExprIdentifierDef;
    // Adds a variable.
    function AddStringVariable(const AName: ShortString; const AValue: string): TFPExprIdentifierDef;
    // Adds a function that a procedure computes.
    function AddFunction(const AName: ShortString; const AResultType: Char; const AParamTypes: string;
      ACallBack: TFPExprFunctionCallBack): TFPExprIdentifierDef;
    // Adds a function that a method computes.
    function AddFunction(const AName: ShortString; const AResultType: Char; const AParamTypes: string;
      ACallBack: TFPExprFunctionEvent): TFPExprIdentifierDef;
    // The definitions, counted from 0.
    property Identifiers[Index: Integer]: TFPExprIdentifierDef read GetIdentifier; default;
  end;

  // An expression, which is parsed when it is set and can be evaluated often.
  TFPExpressionParser = class(TComponent)
  private
    FExpression: string;
    FTree: TObject;
    FIdentifiers: TFPExprIdentifierDefs;
    FBuiltIns: TBuiltInCategories;
    procedure Parse;
    function CurrentTree: TObject;
    procedure SetBuiltIns(AValue: TBuiltInCategories);
    function GetAsBoolean: Boolean;
    function GetAsInteger: Int64;
    function GetAsFloat: TExprFloat;
    function GetAsCurrency: Currency;
    function GetAsDateTime: TDateTime;
    function GetAsString: string;
  protected
    procedure SetExpression(const AValue: string); virtual;
  public
    // Starts without names or built-in functions.
    constructor Create(AOwner: TComponent); override;
    // Frees the names.
    destructor Destroy; override;
    // The definition of a name, or nil.
    function IdentifierByName(const AName: ShortString): TFPExprIdentifierDef; virtual;
    // Forgets the expression.
    procedure Clear;
    // The value of the expression.
    function Evaluate: TFPExpressionResult;
    // Gets the value of the expression.
    procedure EvaluateExpression(out Value: TFPExpressionResult);
    // The type of the expression.
    function ResultType: TResultType;
    // The value, which must have this type.
    property AsBoolean: Boolean read GetAsBoolean;
    // The value, which must have this type.
    property AsInteger: Int64 read GetAsInteger;
    // The value, which must be a number.
    property AsFloat: TExprFloat read GetAsFloat;
    // The value, which must be a number.
    property AsCurrency: Currency read GetAsCurrency;
    // The value, which must be a time or a number.
    property AsDateTime: TDateTime read GetAsDateTime;
    // The value, which must have this type.
    property AsString: string read GetAsString;
    // The program's variables and functions.
    property Identifiers: TFPExprIdentifierDefs read FIdentifiers;
  published
    // The text. A wrong one raises EExprParser or EExprScanner.
    property Expression: string read FExpression write SetExpression;
    // The built-in functions that may be used.
    property BuiltIns: TBuiltInCategories read FBuiltIns write SetBuiltIns;
  end;
  // A kind of parser.
  TFPExpressionParserClass = class of TFPExpressionParser;

// The name of a type.
function ResultTypeName(AResult: TResultType): string;
// The type that a letter stands for.
function CharToResultType(C: Char): TResultType;
// Any number as a real.
function ArgToFloat(Arg: TFPExpressionResult): TExprFloat;

implementation

uses Math;

const
  UnknownName = 'Unknown identifier: %s';
  Numbers = [rtInteger, rtFloat, rtCurrency];

function PointSettings: TFormatSettings;
begin
  Result := DefaultFormatSettings;
  Result.DecimalSeparator := '.';
end;

function Converts(Source, Target: TResultType): Boolean;
begin
  Result := (Source = Target) or (Source in Numbers) and (Target in [rtFloat, rtCurrency, rtDateTime]);
end;

function Typed(const Value: TFPExpressionResult; Target: TResultType): TFPExpressionResult;
begin
  if not Converts(Value.ResultType, Target) then
    raise EExprParser.Create('Invalid result type: ' + ResultTypeName(Value.ResultType));
  Result := Value;
  if Value.ResultType = Target then
    Exit;
  if Target = rtCurrency then
    Result.ResCurrency := ArgToFloat(Value)
  else
    Result.ResFloat := ArgToFloat(Value);
  Result.ResultType := Target;
end;

{$i builtins.inc}
{$i nodes.inc}
{$i tree.inc}
{$i classes.inc}

end.
