// Declarations: asking what a variant holds, and copying and converting it.

type
  // The case of True and False as text.
  TBooleanToStringRule = (bsrAsIs, bsrLower, bsrUpper);
  // Looks after a varAny value.
  TAnyProc = procedure(var V: TVarData);

const
  // The types of whole numbers and Booleans.
  OrdinalVarTypes = [varSmallInt, varInteger, varBoolean, varShortInt, varByte, varWord, varLongWord,
    varInt64, varQWord];
  // The types of real numbers.
  FloatVarTypes = [varSingle, varDouble, varCurrency];

var
  // Stands for an argument that is left out.
  EmptyParam: OleVariant;
  // Whether converting Null raises an exception.
  NullStrictConvert: Boolean = True;
  // The text that Null converts to.
  NullAsStringValue: string = '';
  // Whether a small integer keeps its own type in a variant.
  PackVarCreation: Boolean = True;
  // Whether an Int64 becomes a Double in an OleVariant.
  OleVariantInt64AsDouble: Boolean = False;
  // Releases a varAny value.
  ClearAnyProc: TAnyProc;
  // Turns a varAny value into a plain one.
  ChangeAnyProc: TAnyProc;
  // Counts another reference to a varAny value.
  RefAnyProc: TAnyProc;

// Whether a variant has no value yet.
function VarIsEmpty(const V: Variant): Boolean;
// Whether a variant is Null.
function VarIsNull(const V: Variant): Boolean;
// Whether a variant refers to a value elsewhere.
function VarIsByRef(const V: Variant): Boolean;
// Whether a variant is of a custom type.
function VarIsCustom(const V: Variant): Boolean;
// Whether a variant holds a whole number or a Boolean.
function VarIsOrdinal(const V: Variant): Boolean;
// Whether a variant holds a real number.
function VarIsFloat(const V: Variant): Boolean;
// Whether a variant holds a number or a Boolean.
function VarIsNumeric(const V: Variant): Boolean;
// Whether a variant holds a string.
function VarIsStr(const V: Variant): Boolean;
// Whether a variant holds a Boolean.
function VarIsBool(const V: Variant): Boolean;
// Whether a variant holds a result code.
function VarIsError(const V: Variant): Boolean;
// Whether a variant stands for an argument that is left out.
function VarIsEmptyParam(const V: Variant): Boolean;
// The value as text; Null gives NullAsStringValue.
function VarToStr(const V: Variant): string;
// The value as text; Null gives Default.
function VarToStrDef(const V: Variant; const Default: string): string;
// The value as text; Null gives NullAsStringValue.
function VarToWideStr(const V: Variant): WideString;
// The value as text; Null gives Default.
function VarToWideStrDef(const V: Variant; const Default: WideString): WideString;
// The value as text; Null gives NullAsStringValue.
function VarToUnicodeStr(const V: Variant): UnicodeString;
// The value as text; Null gives Default.
function VarToUnicodeStrDef(const V: Variant; const Default: UnicodeString): UnicodeString;
// The type code, with its array and reference flags.
function VarType(const V: Variant): TVarType; inline;
// The type code of what a variant holds or refers to.
function VarTypeDeRef(const V: Variant): TVarType; overload;
// The type code of what a variant holds or refers to.
function VarTypeDeRef(const V: TVarData): TVarType; overload;
// The inside of a variant, or of the variant that it refers to.
function FindVarData(const V: Variant): PVarData;
// A variant converted to a type.
function VarAsType(const V: Variant; AVarType: TVarType): Variant;
// Whether a variant is of a type.
function VarIsType(const V: Variant; AVarType: TVarType): Boolean; overload;
// Whether a variant is of one of some types.
function VarIsType(const V: Variant; const AVarTypes: array of TVarType): Boolean; overload;
// Raises EVariantError if a variant has no value yet.
procedure VarCheckEmpty(const V: Variant);
// Whether a variant is empty, a nil interface or a clear custom value.
function VarIsClear(const V: Variant): Boolean;
// Whether a variant holds a result code, and which.
function VarIsError(const V: Variant; out Outcome: HRESULT): Boolean;
// A variant that holds a result code.
function VarAsError(Outcome: HRESULT): Variant;
// Makes a variant that holds nothing stand for an argument that is left out.
procedure SetClearVarToEmptyParam(var V: TVarData);
// The value as a TDateTime.
function VarToDateTime(const V: Variant): TDateTime;
// A variant that holds a TDateTime.
function VarFromDateTime(const DateTime: TDateTime): Variant;
// Makes a variant empty.
procedure VarClear(var V: Variant);
// Makes a variant empty.
procedure VarClear(var V: OleVariant);
// Copies what a variant holds or refers to.
procedure VarCopyNoInd(var Dest: Variant; const Source: Variant);
// Gets an interface of the object in a variant; False if it has none such.
function VarSupports(const V: Variant; const IID: TGUID; out Intf): Boolean;
// Whether the object in a variant has an interface.
function VarSupports(const V: Variant; const IID: TGUID): Boolean;
// The variant that has no value yet.
function Unassigned: Variant;
// The variant that stands for an unknown value.
function Null: Variant;
