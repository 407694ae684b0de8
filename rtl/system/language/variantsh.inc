// The layout of a variant, and the manager through which unit Variants supplies its operations.

const
  // What the VType of a TVarData says it holds.
  varEmpty = 0;
  varNull = 1;
  varSmallInt = 2;
  varInteger = 3;
  varSingle = 4;
  varDouble = 5;
  varCurrency = 6;
  varDate = 7;
  varOleStr = 8;
  varDispatch = 9;
  varError = 10;
  varBoolean = 11;
  varVariant = 12;
  varUnknown = 13;
  varDecimal = 14;
  varShortInt = 16;
  varByte = 17;
  varWord = 18;
  varLongWord = 19;
  varInt64 = 20;
  varQWord = 21;
  varWord64 = varQWord;
  varUInt64 = varQWord;
  varRecord = 36;
  varStrArg = $48;
  varUStrArg = $49;
  varString = $100;
  varAny = $101;
  varUString = $102;
  // The bits of a VType that name the type, and the flags that may go with them.
  varTypeMask = $FFF;
  varArray = $2000;
  varByRef = $4000;

type
  // One of the varXxx constants.
  TVarType = Word;

  // Points to a TVarArrayBound.
  PVarArrayBound = ^TVarArrayBound;
  // One dimension of a variant array.
  TVarArrayBound = record
    ElementCount, LowBound: LongInt;
  end;
  // The dimensions of a variant array.
  TVarArrayBoundArray = array[0..0] of TVarArrayBound;
  // Points to a TVarArrayBoundArray.
  PVarArrayBoundArray = ^TVarArrayBoundArray;
  // The indexes of an element of a variant array.
  TVarArrayCoorArray = array[0..0] of LongInt;
  // Points to a TVarArrayCoorArray.
  PVarArrayCoorArray = ^TVarArrayCoorArray;

  // Points to a TVarArray.
  PVarArray = ^TVarArray;
  // The description of a variant array.
  TVarArray = record
    DimCount, Flags: Word;
    ElementSize, LockCount: LongInt;
    Data: Pointer;
    Bounds: TVarArrayBoundArray;
  end;

  // The operators on variants.
  TVarOp = (opAdd, opSubtract, opMultiply, opDivide, opIntDivide, opModulus, opShiftLeft, opShiftRight, opAnd, opOr,
    opXor, opCompare, opNegate, opNot, opCmpEq, opCmpNe, opCmpLt, opCmpLe, opCmpGt, opCmpGe, opPower);

  // Points to a TVarData.
  PVarData = ^TVarData;
  // The inside of a variant.
  TVarData = packed record
    VType: TVarType;
    case LongInt of
      0: (Res1: Word;
        case LongInt of
          0: (Res2, Res3: Word;
            case Word of
              varSmallInt: (VSmallInt: SmallInt);
              varInteger: (VInteger: LongInt);
              varSingle: (VSingle: Single);
              varDouble: (VDouble: Double);
              varDate: (VDate: TDateTime);
              varCurrency: (VCurrency: Currency);
              varOleStr: (VOleStr: PWideChar);
              varDispatch: (VDispatch: Pointer);
              varError: (VError: HResult);
              varBoolean: (VBoolean: WordBool);
              varUnknown: (VUnknown: Pointer);
              varUString: (VUString: Pointer);
              varShortInt: (VShortInt: ShortInt);
              varByte: (VByte: Byte);
              varWord: (VWord: Word);
              varLongWord: (VLongWord: LongWord);
              varInt64: (VInt64: Int64);
              varQWord: (VQWord: QWord);
              varVariant: (VWord64: QWord);
              varString: (VString: Pointer);
              varAny: (VAny: Pointer);
              varArray: (VArray: PVarArray);
              varByRef: (VPointer: Pointer);
              varRecord: (VRecord, PRecInfo: Pointer));
          1: (VLongs: array[0..2] of LongInt));
      1: (VWords: array[0..6] of Word);
      2: (VBytes: array[0..13] of Byte);
  end;

  // Points to a TCallDesc.
  PCallDesc = ^TCallDesc;
  // The arguments of a call by name.
  TCallDesc = packed record
    CallType, ArgCount, NamedArgCount: Byte;
    ArgTypes: array[0..255] of Byte;
  end;

  // Points to a TDispDesc.
  PDispDesc = ^TDispDesc;
  // A call by number.
  TDispDesc = packed record
    DispID: LongInt;
    ResType: Byte;
    CallDesc: TCallDesc;
  end;

  // Points to a TVariantManager.
  PVariantManager = ^TVariantManager;
  // The routines that convert variants and compute with them.
  TVariantManager = record
    VarToInt: function(const V: Variant): LongInt;
    VarToInt64: function(const V: Variant): Int64;
    VarToWord64: function(const V: Variant): QWord;
    VarToBool: function(const V: Variant): Boolean;
    VarToReal: function(const V: Variant): Extended;
    VarToTDateTime: function(const V: Variant): TDateTime;
    VarToCurr: function(const V: Variant): Currency;
    VarToPStr: procedure(var S; const V: Variant);
    VarToLStr: procedure(var S: AnsiString; const V: Variant);
    VarToWStr: procedure(var S: WideString; const V: Variant);
    VarToIntf: procedure(var Intf: IInterface; const V: Variant);
    VarToDisp: procedure(var Disp: IDispatch; const V: Variant);
    VarToDynArray: procedure(var DynArr: Pointer; const V: Variant; TypeInfo: Pointer);
    VarFromBool: procedure(var Dest: Variant; const Source: Boolean);
    VarFromInt: procedure(var Dest: Variant; const Source, Range: LongInt);
    VarFromInt64: procedure(var Dest: Variant; const Source: Int64);
    VarFromWord64: procedure(var Dest: Variant; const Source: QWord);
    VarFromReal: procedure(var Dest: Variant; const Source: Extended);
    VarFromTDateTime: procedure(var Dest: Variant; const Source: TDateTime);
    VarFromCurr: procedure(var Dest: Variant; const Source: Currency);
    VarFromPStr: procedure(var Dest: Variant; const Source: ShortString);
    VarFromLStr: procedure(var Dest: Variant; const Source: AnsiString);
    VarFromWStr: procedure(var Dest: Variant; const Source: WideString);
    VarFromIntf: procedure(var Dest: Variant; const Source: IInterface);
    VarFromDisp: procedure(var Dest: Variant; const Source: IDispatch);
    VarFromDynArray: procedure(var Dest: Variant; const Source: Pointer; TypeInfo: Pointer);
    OleVarFromPStr: procedure(var Dest: OleVariant; const Source: ShortString);
    OleVarFromLStr: procedure(var Dest: OleVariant; const Source: AnsiString);
    OleVarFromVar: procedure(var Dest: OleVariant; const Source: Variant);
    OleVarFromInt: procedure(var Dest: OleVariant; const Source: Int64; const Range: ShortInt);
    VarOp: procedure(var Left: Variant; const Right: Variant; OpCode: TVarOp);
    CmpOp: function(const Left, Right: Variant; const OpCode: TVarOp): Boolean;
    VarNeg: procedure(var V: Variant);
    VarNot: procedure(var V: Variant);
    VarInit: procedure(var V: Variant);
    VarClear: procedure(var V: Variant);
    VarAddRef: procedure(var V: Variant);
    VarCopy: procedure(var Dest: Variant; const Source: Variant);
    VarCast: procedure(var Dest: Variant; const Source: Variant; VarType: LongInt);
    VarCastOle: procedure(var Dest: Variant; const Source: Variant; VarType: LongInt);
    DispInvoke: procedure(Dest: PVarData; var Source: TVarData; CallDesc: PCallDesc; Params: Pointer); cdecl;
    VarArrayRedim: procedure(var A: Variant; HighBound: SizeInt);
    VarArrayGet: function(const A: Variant; IndexCount: SizeInt; Indices: PLongInt): Variant; cdecl;
    VarArrayPut: procedure(var A: Variant; const Value: Variant; IndexCount: SizeInt; Indices: PLongInt); cdecl;
    WriteVariant: function(var T: Text; const V: Variant; Width: LongInt): Pointer;
    Write0Variant: function(var T: Text; const V: Variant): Pointer;
  end;

var
  // Releases what a variant holds; set by unit Variants.
  VarClearProc: procedure(var V: TVarData);
  // Gives a copied variant its own references; set by unit Variants.
  VarAddRefProc: procedure(var V: TVarData);
  // Assigns a variant; set by unit Variants.
  VarCopyProc: procedure(var D: TVarData; const S: TVarData);
  // Turns a variant into an AnsiString; set by unit Variants.
  VarToLStrProc: procedure(var D: AnsiString; const S: TVarData);
  // Turns a variant into a WideString; set by unit Variants.
  VarToWStrProc: procedure(var D: WideString; const S: TVarData);

// Gives the routines that handle variants.
procedure GetVariantManager(var VarMgr: TVariantManager);
// Replaces the routines that handle variants.
procedure SetVariantManager(const VarMgr: TVariantManager);
// The variant that has no value yet.
function Unassigned: Variant;
// The variant that stands for an unknown value.
function Null: Variant;
// Changes the upper bound of a variant array's last dimension.
procedure VarArrayRedim(var A: Variant; HighBound: SizeInt);
// Stores an element of a variant array.
procedure VarArrayPut(var A: Variant; const Value: Variant; const Indices: array of LongInt);
// Gives an element of a variant array.
function VarArrayGet(const A: Variant; const Indices: array of LongInt): Variant;
// Stores Source, converted to VarType, in Dest.
procedure VarCast(var Dest: Variant; const Source: Variant; VarType: LongInt);

// Write for a variant.
procedure kp_WriteVariant(var F: Text; const Value: Variant; Width: SizeInt);
