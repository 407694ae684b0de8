// Types and published properties as objects, which the unit owns.

type
  // A property cannot be used that way.
  ERtti = class(Exception);
  // The section in which a member is declared.
  TMemberVisibility = (mvPrivate, mvProtected, mvPublic, mvPublished);
  // A kind of string.
  TRttiStringKind = (skShortString, skAnsiString, skWideString, skUnicodeString);
  TRttiType = class;
  TRttiInstanceType = class;

  // Anything that has run-time information.
  TRttiObject = class
  private
    FHandle: Pointer;
  public
    // The record that TypInfo describes.
    property Handle: Pointer read FHandle;
  end;

  // A type or a member.
  TRttiNamedObject = class(TRttiObject)
  private
    FName: string;
  public
    // The name as it was declared.
    property Name: string read FName;
  end;

  // A member of a class.
  TRttiMember = class(TRttiNamedObject)
  private
    FParent: TRttiType;
  public
    // Always mvPublished: no other member is described.
    function Visibility: TMemberVisibility;
    // The class.
    property Parent: TRttiType read FParent;
  end;

  // A published property.
  TRttiProperty = class(TRttiMember)
  private
    function Info: PPropInfo;
    procedure Refuse;
    function GetNumber(Instance: TObject): TValue;
  public
    // Describes a property of a class.
    constructor Create(AParent: TRttiType; APropInfo: PPropInfo);
    // The type of the property.
    function PropertyType: TRttiType;
    // Whether the property can be read.
    function IsReadable: Boolean;
    // Whether the property can be set.
    function IsWritable: Boolean;
    // Reads the property of an object.
    function GetValue(Instance: Pointer): TValue;
    // Sets the property of an object.
    procedure SetValue(Instance: Pointer; const AValue: TValue);
  end;

  // A type.
  TRttiType = class(TRttiNamedObject)
  protected
    FTypeData: PTypeData;
  public
    // Describes a type.
    constructor Create(ATypeInfo: PTypeInfo);
    // The published properties, inherited ones first.
    function GetProperties: specialize TArray<TRttiProperty>; virtual;
    // The published property with a name, or nil.
    function GetProperty(const AName: string): TRttiProperty; virtual;
    // The kind of the type.
    function TypeKind: TTypeKind;
    // The size of a value; for a class, of an instance.
    function TypeSize: Integer;
    // Whether the type is a class.
    function IsInstance: Boolean;
    // Whether values are finalised automatically.
    function IsManaged: Boolean;
    // Whether the type is an ordinal one.
    function IsOrdinal: Boolean;
    // Whether the type is a record.
    function IsRecord: Boolean;
    // Whether the type is a set.
    function IsSet: Boolean;
    // The parent of a class, or nil.
    function BaseType: TRttiType;
    // The type as a class.
    function AsInstance: TRttiInstanceType;
  end;

  // An integer type of up to 32 bits, or a character type.
  TRttiOrdinalType = class(TRttiType)
    // The size and sign.
    function OrdType: TOrdType;
    // The least value.
    function MinValue: LongInt;
    // The greatest value.
    function MaxValue: LongInt;
  end;

  // An integer type of 64 bits.
  TRttiInt64Type = class(TRttiType)
    // The least value.
    function MinValue: Int64;
    // The greatest value.
    function MaxValue: Int64;
    // Whether the type has no sign.
    function Unsigned: Boolean;
  end;

  // A real type.
  TRttiFloatType = class(TRttiType)
    // Which one.
    function FloatType: TFloatType;
  end;

  // A string type.
  TRttiStringType = class(TRttiType)
    // Which one.
    function StringKind: TRttiStringKind;
  end;

  // A pointer type.
  TRttiPointerType = class(TRttiType)
    // The type that it points to, or nil.
    function ReferredType: TRttiType;
  end;

  // A type that has members.
  TRttiStructuredType = class(TRttiType);

  // A class.
  TRttiInstanceType = class(TRttiStructuredType)
  private
    FProperties: specialize TArray<TRttiProperty>;
  public
    // Frees the properties.
    destructor Destroy; override;
    // The published properties, inherited ones first.
    function GetProperties: specialize TArray<TRttiProperty>; override;
    // The class itself.
    function MetaClassType: TClass;
    // The unit that declares the class.
    function DeclaringUnitName: string;
  end;

  TInterfaceType = (itRefCounted, itRaw);

  // A COM or a CORBA interface.
  TRttiInterfaceType = class(TRttiType)
    // Which of the two it is.
    function IntfType: TInterfaceType;
    // Its GUID, which is all zeros if it has none.
    function GUID: TGuid;
    // A COM interface's GUID as text, or a CORBA interface's name.
    function GUIDStr: string;
    // Whether it has a GUID, and whether it is for dispatching.
    function IntfFlags: TIntfFlags;
    // The interface that it extends, or nil.
    function BaseType: TRttiInterfaceType;
    // The unit that declares it.
    function DeclaringUnitName: string;
  end;

  // Finds the objects of types.
  TRttiContext = record
    // Makes a context.
    class function Create: TRttiContext; static;
    // Does nothing: the objects last until the program ends.
    procedure Free;
    // The object of a type.
    function GetType(ATypeInfo: PTypeInfo): TRttiType;
    // The object of a class.
    function GetType(AClass: TClass): TRttiType;
  end;
