// The records that the compiler emits to describe types.

type
  // The family that a type belongs to.
  TTypeKind = System.TTypeKind;
  // A choice of type families.
  TTypeKinds = set of TTypeKind;
  // The size and sign of an ordinal type.
  TOrdType = (otSByte, otUByte, otSWord, otUWord, otSLong, otULong, otSQWord, otUQWord);
  // The format of a real type.
  TFloatType = (ftSingle, ftDouble, ftExtended, ftComp, ftCurr);
  // The keyword that a method was declared with.
  TMethodKind = (mkProcedure, mkFunction, mkConstructor, mkDestructor, mkClassProcedure, mkClassFunction,
    mkClassConstructor, mkClassDestructor, mkOperatorOverload);
  // One fact about how a parameter is passed.
  TParamFlag = (pfVar, pfConst, pfArray, pfAddress, pfReference, pfOut, pfConstRef, pfHidden, pfHigh,
    pfSelf, pfVmt, pfResult);
  // How a parameter is passed.
  TParamFlags = set of TParamFlag;
  // One fact about an interface.
  TIntfFlag = (ifHasGuid, ifDispInterface, ifDispatch, ifHasStrGUID);
  // The facts about an interface.
  TIntfFlags = set of TIntfFlag;
  // The facts about an interface.
  TIntfFlagsBase = set of TIntfFlag;
  // A calling convention.
  TCallConv = (ccReg, ccCdecl, ccPascal, ccStdCall, ccSafeCall, ccCppdecl, ccFar16, ccOldFPCCall,
    ccInternProc, ccSysCall, ccSoftFloat, ccMWPascal);
  {$scopedenums on}
  // The part of a register that holds a parameter.
  TSubRegister = (None, Lo, Hi, Word, DWord, QWord, FloatSingle, FloatDouble, FloatQuad, MultiMediaSingle,
    MultiMediaDouble, MultiMediaWhole, MultiMediaX, MultiMediaY);
  // The class of register that holds a parameter.
  TRegisterType = (Invalid, Int, FP, MMX, MultiMedia, Special, Address);
  {$scopedenums off}
  // The string type of names.
  ShortStringBase = string[255];
  // What TypeInfo(T) returns.
  PTypeInfo = ^TTypeInfo;
  // The indirect form in which descriptions refer to each other.
  PPTypeInfo = ^PTypeInfo;

  // The head of a type description; GetTypeData gives the rest.
  TTypeInfo = record
    Kind: TTypeKind;
    Name: ShortString;
  end;

  // Points to a property description.
  PPropInfo = ^TPropInfo;

  // Describes one published property.
  TPropInfo = packed record
  private
    function GetPropType: PTypeInfo;
    function GetTail: Pointer;
    function GetNext: PPropInfo;
  public
    PropTypeRef: PPTypeInfo;
    // A field offset, an address, a VMT offset or a constant, as PropProcs says.
    GetProc, SetProc, StoredProc: CodePointer;
    Index, Default: LongInt;
    NameIndex: SmallInt;
    // Two bits each for the getter, setter and stored clause (ptField...); bit 6 marks an index.
    PropProcs: Byte;
    Name: ShortString;
    // The property's type.
    property PropType: PTypeInfo read GetPropType;
    // The first byte after this description.
    property Tail: Pointer read GetTail;
    // The following property.
    property Next: PPropInfo read GetNext;
  end;

  // Points to a table of properties.
  PPropData = ^TPropData;

  // The properties that one class declares itself.
  TPropData = packed record
  private
    function GetProp(Index: Word): PPropInfo;
    function GetTail: Pointer;
  public
    PropCount: Word;
    PropList: record Alignment: PtrInt end;
    // A property by position, or nil.
    property Prop[Index: Word]: PPropInfo read GetProp;
    // The first byte after the table.
    property Tail: Pointer read GetTail;
  end;

  // Room for any number of properties.
  TPropList = array[0..65535] of PPropInfo;
  // Points to a list of properties.
  PPropList = ^TPropList;
  // Receives a property.
  TProcInfoProc = procedure(PropInfo: PPropInfo) of object;
  // Points to a parameter's place.
  PParameterLocation = ^TParameterLocation;

  // A register or stack slot that holds a parameter.
  TParameterLocation = packed record
  private
    LocType: Byte;
    function GetReference: Boolean;
    function GetRegType: TRegisterType;
    function GetShiftVal: ShortInt;
  public
    RegSub: TSubRegister;
    RegNumber: Word;
    Offset: SizeInt;
    // Whether the register points to the value.
    property Reference: Boolean read GetReference;
    // The class of the register.
    property RegType: TRegisterType read GetRegType;
    // How far the value is shifted in the register.
    property ShiftVal: ShortInt read GetShiftVal;
  end;

  // Points to a parameter's places.
  PParameterLocations = ^TParameterLocations;

  // All the places of one parameter.
  TParameterLocations = packed record
  private
    function GetLocation(Index: Byte): PParameterLocation;
    function GetTail: Pointer;
  public
    Count: Byte;
    // A place by position, or nil.
    property Location[Index: Byte]: PParameterLocation read GetLocation;
    // The first byte after the list.
    property Tail: Pointer read GetTail;
  end;

  // Points to the classes of published fields.
  PVmtFieldClassTab = ^TVmtFieldClassTab;

  // The classes of a class's published fields.
  TVmtFieldClassTab = packed record
    Count: Word;
    ClassRef: array[0..0] of PClass;
  end;

  // Points to a published field.
  PVmtFieldEntry = ^TVmtFieldEntry;

  // Describes one published field.
  TVmtFieldEntry = packed record
  private
    function GetTail: Pointer;
    function GetNext: PVmtFieldEntry;
  public
    FieldOffset: PtrUInt;
    TypeIndex: Word;
    Name: ShortString;
    // The first byte after this description.
    property Tail: Pointer read GetTail;
    // The following field.
    property Next: PVmtFieldEntry read GetNext;
  end;

  // Points to a table of published fields.
  PVmtFieldTable = ^TVmtFieldTable;

  // The published fields that one class declares itself.
  TVmtFieldTable = packed record
  private
    function GetField(Index: Word): PVmtFieldEntry;
  public
    Count: Word;
    ClassTab: PVmtFieldClassTab;
    Fields: array[0..0] of TVmtFieldEntry;
    // A field by position, or nil.
    property Field[Index: Word]: PVmtFieldEntry read GetField;
  end;

  // Points to a published method.
  PVmtMethodEntry = ^TVmtMethodEntry;

  // The name and address of a published method.
  TVmtMethodEntry = packed record
    Name: PShortString;
    CodeAddress: CodePointer;
  end;

  // Points to a table of published methods.
  PVmtMethodTable = ^TVmtMethodTable;

  // The published methods that one class declares itself.
  TVmtMethodTable = packed record
  private
    function GetEntry(Index: LongWord): PVmtMethodEntry;
  public
    Count: LongWord;
    // A method by position.
    property Entry[Index: LongWord]: PVmtMethodEntry read GetEntry;
  end;

  // Describes a static array.
  TArrayTypeData = packed record
  private
    function GetElType: PTypeInfo;
    function GetDims(Index: Byte): PTypeInfo;
  public
    Size, ElCount: SizeInt;
    ElTypeRef: PPTypeInfo;
    DimCount: Byte;
    DimsRef: array[0..255] of PPTypeInfo;
    // The type of the elements.
    property ElType: PTypeInfo read GetElType;
    // The index type of a dimension.
    property Dims[Index: Byte]: PTypeInfo read GetDims;
  end;

  // Points to a record field's description.
  PManagedField = ^TManagedField;

  // The type and offset of a record field.
  TManagedField = packed record
  private
    function GetTypeRef: PTypeInfo;
  public
    TypeRefRef: PPTypeInfo;
    FldOffset: SizeInt;
    // The field's type.
    property TypeRef: PTypeInfo read GetTypeRef;
  end;

  // A field that needs initialising.
  TInitManagedField = TManagedField;
  // Points to a field that needs initialising.
  PInitManagedField = ^TInitManagedField;
  // Points to a parameter's description.
  PProcedureParam = ^TProcedureParam;

  // One parameter of a procedural type.
  TProcedureParam = packed record
  private
    function GetParamType: PTypeInfo;
    function GetFlags: Byte;
  public
    ParamFlags: TParamFlags;
    ParamTypeRef: PPTypeInfo;
    Name: ShortString;
    // The parameter's type.
    property ParamType: PTypeInfo read GetParamType;
    // The first eight of ParamFlags, as bits.
    property Flags: Byte read GetFlags;
  end;

  // The parameters and result of a procedural type.
  TProcedureSignature = packed record
  private
    function GetResultType: PTypeInfo;
  public
    Flags: Byte;
    CC: TCallConv;
    ResultTypeRef: PPTypeInfo;
    ParamCount: Byte;
    // Returns a parameter by position, or nil.
    function GetParam(ParamIndex: Integer): PProcedureParam;
    // The result's type, or nil for a procedure.
    property ResultType: PTypeInfo read GetResultType;
  end;

  // Points to a method parameter's description.
  PVmtMethodParam = ^TVmtMethodParam;

  // One parameter of an interface method.
  TVmtMethodParam = packed record
  private
    function GetName: ShortString;
    function GetTail: Pointer;
    function GetNext: PVmtMethodParam;
  public
    ParamType: PPTypeInfo;
    Flags: TParamFlags;
    NamePtr: PShortString;
    ParaLocs: PParameterLocations;
    // The parameter's name.
    property Name: ShortString read GetName;
    // The first byte after this description.
    property Tail: Pointer read GetTail;
    // The following parameter.
    property Next: PVmtMethodParam read GetNext;
  end;

  // Points to an interface method's description.
  PIntfMethodEntry = ^TIntfMethodEntry;

  // One method of an interface.
  TIntfMethodEntry = packed record
  private
    function ParamAt(Index: Word): PVmtMethodParam;
    function GetName: ShortString;
    function GetParam(Index: Word): PVmtMethodParam;
    function GetResultLocs: PParameterLocations;
    function GetTail: Pointer;
    function GetNext: PIntfMethodEntry;
  public
    ResultType: PPTypeInfo;
    CC: TCallConv;
    Kind: TMethodKind;
    ParamCount: Word;
    StackSize: SizeInt;
    NamePtr: PShortString;
    // The method's name.
    property Name: ShortString read GetName;
    // A parameter by position, or nil.
    property Param[Index: Word]: PVmtMethodParam read GetParam;
    // Where the result is returned.
    property ResultLocs: PParameterLocations read GetResultLocs;
    // The first byte after this description.
    property Tail: Pointer read GetTail;
    // The following method.
    property Next: PIntfMethodEntry read GetNext;
  end;

  // Points to an interface's methods.
  PIntfMethodTable = ^TIntfMethodTable;

  // The methods of an interface; RTTICount is $FFFF when they are not described.
  TIntfMethodTable = packed record
  private
    function GetMethod(Index: Word): PIntfMethodEntry;
  public
    Count, RTTICount: Word;
    // A method by position, or nil.
    property Method[Index: Word]: PIntfMethodEntry read GetMethod;
  end;

  // A nested record's Initialize operator and its offset.
  TRecOpOffsetEntry = packed record
    ManagementOperator: CodePointer;
    FieldOffset: SizeUInt;
  end;

  // Points to a table of Initialize operators.
  PRecOpOffsetTable = ^TRecOpOffsetTable;

  // The Initialize operators of a record's fields.
  TRecOpOffsetTable = packed record
    Count: LongWord;
    Entries: array[0..0] of TRecOpOffsetEntry;
  end;

  // Points to a record's initialisation data.
  PRecInitData = ^TRecInitData;

  // What initialising a record takes; its managed fields follow.
  TRecInitData = packed record
    Terminator: Pointer;
    Size: LongInt;
    InitOffsetOp: PRecOpOffsetTable;
    ManagementOp: Pointer;
    ManagedFieldCount: LongInt;
  end;

  // Points to a COM interface's description.
  PInterfaceData = ^TInterfaceData;

  // Describes a COM interface.
  TInterfaceData = packed record
  private
    function GetUnitName: ShortString;
    function GetPropertyTable: PPropData;
    function GetMethodTable: PIntfMethodTable;
  public
    Parent: PPTypeInfo;
    Flags: TIntfFlagsBase;
    GUID: TGUID;
    // The unit that declares the type.
    property UnitName: ShortString read GetUnitName;
    // The interface's properties.
    property PropertyTable: PPropData read GetPropertyTable;
    // The interface's methods.
    property MethodTable: PIntfMethodTable read GetMethodTable;
  end;

  // Points to a CORBA interface's description.
  PInterfaceRawData = ^TInterfaceRawData;

  // Describes a CORBA interface.
  TInterfaceRawData = packed record
  private
    function GetUnitName: ShortString;
    function GetIIDStr: ShortString;
    function GetPropertyTable: PPropData;
    function GetMethodTable: PIntfMethodTable;
  public
    Parent: PPTypeInfo;
    Flags: TIntfFlagsBase;
    IID: TGUID;
    // The unit that declares the type.
    property UnitName: ShortString read GetUnitName;
    // The string that identifies the interface.
    property IIDStr: ShortString read GetIIDStr;
    // The interface's properties.
    property PropertyTable: PPropData read GetPropertyTable;
    // The interface's methods.
    property MethodTable: PIntfMethodTable read GetMethodTable;
  end;

  // Points to a class's description.
  PClassData = ^TClassData;

  // Describes a class.
  TClassData = packed record
  private
    function GetUnitName: ShortString;
    function GetPropertyTable: PPropData;
  public
    ClassType: TClass;
    Parent: PPTypeInfo;
    PropCount: SmallInt;
    // The unit that declares the type.
    property UnitName: ShortString read GetUnitName;
    // The properties that the class declares itself.
    property PropertyTable: PPropData read GetPropertyTable;
  end;

  // What GetTypeData returns.
  PTypeData = ^TTypeData;

  // The body of a type description; the type's kind says which fields are valid.
  TTypeData = packed record
  private
    function GetBaseType: PTypeInfo;
    function GetCompType: PTypeInfo;
    function GetParentInfo: PTypeInfo;
    function GetRecInitData: PRecInitData;
    function GetLeadingType: PTypeInfo;
    function GetExtendedInfo: PTypeInfo;
    function GetIIDStr: ShortString;
    function GetElType: PTypeInfo;
    function GetElType2: PTypeInfo;
  public
    // The enumeration that a subrange is taken from.
    property BaseType: PTypeInfo read GetBaseType;
    // The element type of a set.
    property CompType: PTypeInfo read GetCompType;
    // The parent of a class.
    property ParentInfo: PTypeInfo read GetParentInfo;
    // The initialisation data of a record.
    property RecInitData: PRecInitData read GetRecInitData;
    // The parent of a helper.
    property HelperParent: PTypeInfo read GetLeadingType;
    // The type that a helper extends.
    property ExtendedInfo: PTypeInfo read GetExtendedInfo;
    // The parent of a COM interface.
    property IntfParent: PTypeInfo read GetLeadingType;
    // The parent of a CORBA interface.
    property RawIntfParent: PTypeInfo read GetLeadingType;
    // The string that identifies a CORBA interface.
    property IIDStr: ShortString read GetIIDStr;
    // The element type of a dynamic array, if it is managed.
    property ElType: PTypeInfo read GetElType;
    // The element type of a dynamic array.
    property ElType2: PTypeInfo read GetElType2;
    // The class of a class reference.
    property InstanceType: PTypeInfo read GetLeadingType;
    // The type that a pointer points to.
    property RefType: PTypeInfo read GetLeadingType;
    case TTypeKind of
      tkAString: (CodePage: Word);
      tkInteger: (
        OrdType: TOrdType;
        case TTypeKind of
          tkInteger: (MinValue, MaxValue: LongInt; BaseTypeRef: PPTypeInfo; NameList: ShortString);
          tkInt64: (MinInt64Value, MaxInt64Value: Int64);
          tkQWord: (MinQWordValue, MaxQWordValue: QWord);
          tkSet: (SetSize: SizeInt; CompTypeRef: PPTypeInfo));
      tkFloat: (FloatType: TFloatType);
      tkSString: (MaxLength: Byte);
      tkClass: (ClassType: TClass; ParentInfoRef: PPTypeInfo; PropCount: SmallInt; UnitName: ShortString);
      tkRecord: (
        RecInitInfo: Pointer;
        RecSize: LongInt;
        case Boolean of
          False: (ManagedFldCount: LongInt);
          True: (TotalFieldCount: LongInt));
      tkHelper: (HelperParentRef, ExtendedInfoRef: PPTypeInfo; HelperProps: SmallInt; HelperUnit: ShortString);
      tkMethod: (MethodKind: TMethodKind; ParamCount: Byte; ParamList: array[0..1023] of Char);
      tkProcVar: (ProcSig: TProcedureSignature);
      tkInterface: (IntfParentRef: PPTypeInfo; IntfFlags: TIntfFlagsBase; GUID: TGUID; IntfUnit: ShortString);
      tkInterfaceRaw: (
        RawIntfParentRef: PPTypeInfo; RawIntfFlags: TIntfFlagsBase; IID: TGUID; RawIntfUnit: ShortString);
      tkArray: (ArrayData: TArrayTypeData);
      tkDynArray: (
        elSize: PtrUInt; elType2Ref: PPTypeInfo; varType: LongInt; elTypeRef: PPTypeInfo;
        DynUnitName: ShortStringBase);
      tkClassRef: (InstanceTypeRef: PPTypeInfo);
      tkPointer: (RefTypeRef: PPTypeInfo);
  end;

const
  // The kind of undescribed types.
  tkUnknown = System.tkUnknown;
  // The kind of integer types.
  tkInteger = System.tkInteger;
  // The kind of character types.
  tkChar = System.tkChar;
  // The kind of enumeration types.
  tkEnumeration = System.tkEnumeration;
  // The kind of real types.
  tkFloat = System.tkFloat;
  // The kind of set types.
  tkSet = System.tkSet;
  // The kind of method pointer types.
  tkMethod = System.tkMethod;
  // The kind of short string types.
  tkSString = System.tkSString;
  // The kind of long string types.
  tkLString = System.tkLString;
  // The kind of AnsiString types.
  tkAString = System.tkAString;
  // The kind of WideString types.
  tkWString = System.tkWString;
  // The kind of variant types.
  tkVariant = System.tkVariant;
  // The kind of static array types.
  tkArray = System.tkArray;
  // The kind of record types.
  tkRecord = System.tkRecord;
  // The kind of COM interface types.
  tkInterface = System.tkInterface;
  // The kind of class types.
  tkClass = System.tkClass;
  // The kind of object types.
  tkObject = System.tkObject;
  // The kind of WideChar types.
  tkWChar = System.tkWChar;
  // The kind of Boolean types.
  tkBool = System.tkBool;
  // The kind of Int64 types.
  tkInt64 = System.tkInt64;
  // The kind of QWord types.
  tkQWord = System.tkQWord;
  // The kind of dynamic array types.
  tkDynArray = System.tkDynArray;
  // The kind of CORBA interface types.
  tkInterfaceRaw = System.tkInterfaceRaw;
  // The kind of procedural types.
  tkProcVar = System.tkProcVar;
  // The kind of UnicodeString types.
  tkUString = System.tkUString;
  // The kind of UnicodeChar types.
  tkUChar = System.tkUChar;
  // The kind of helper types.
  tkHelper = System.tkHelper;
  // The kind of file types.
  tkFile = System.tkFile;
  // The kind of class reference types.
  tkClassRef = System.tkClassRef;
  // The kind of pointer types.
  tkPointer = System.tkPointer;
  // Another name for tkSString.
  tkString = tkSString;
  // Another name for tkProcVar.
  tkProcedure = tkProcVar;
  // Every kind of type.
  tkAny = [Low(TTypeKind)..High(TTypeKind)];
  // The kinds of events.
  tkMethods = [tkMethod];
  // The kinds of properties that are not events.
  tkProperties = tkAny - tkMethods - [tkUnknown];
  // The accessor is a field.
  ptField = 0;
  // The accessor is a static method.
  ptStatic = 1;
  // The accessor is a virtual method.
  ptVirtual = 2;
  // The accessor is a constant, or missing.
  ptConst = 3;
