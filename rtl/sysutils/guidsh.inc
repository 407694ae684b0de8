// Declarations: gUIDs, and asking objects for interfaces.

type
  // Makes a GUID and returns 0.
  TCreateGUIDFunc = function(out GUID: TGUID): Integer;

const
  // The GUID of all zeros.
  GUID_NULL: TGUID = '{00000000-0000-0000-0000-000000000000}';

var
  // Replaces CreateGUID.
  OnCreateGUID: TCreateGUIDFunc;

// Makes a random GUID and returns 0.
function CreateGUID(out GUID: TGUID): Integer;
// Reads a GUID in braces; False if the text is not one.
function TryStringToGUID(const S: string; out GUID: TGUID): Boolean;
// Reads a GUID in braces, or raises EConvertError.
function StringToGUID(const S: string): TGUID;
// Writes a GUID in braces.
function GUIDToString(const GUID: TGUID): string;
// Whether two GUIDs are the same.
function IsEqualGUID(const GUID1, GUID2: TGUID): Boolean;
// The index of a GUID in a list, or -1.
function GuidCase(const GUID: TGUID; const List: array of TGUID): Integer;
// Gets the object behind an interface, if it is of a class.
function Supports(const Instance: IInterface; const AClass: TClass; out Obj): Boolean; overload;
// Gets an interface of an object; False if it has none such.
function Supports(const Instance: IInterface; const IID: TGUID; out Intf): Boolean; overload;
// Gets an interface of an object; False if it has none such.
function Supports(const Instance: TObject; const IID: TGUID; out Intf): Boolean; overload;
// Gets an interface of an object; False if it has none such.
function Supports(const Instance: TObject; const IID: ShortString; out Intf): Boolean; overload;
// Whether the object behind an interface is of a class.
function Supports(const Instance: IInterface; const AClass: TClass): Boolean; overload;
// Whether an object has an interface.
function Supports(const Instance: IInterface; const IID: TGUID): Boolean; overload;
// Whether an object has an interface.
function Supports(const Instance: TObject; const IID: TGUID): Boolean; overload;
// Whether an object has an interface.
function Supports(const Instance: TObject; const IID: ShortString): Boolean; overload;
// Whether a class has an interface.
function Supports(const AClass: TClass; const IID: TGUID): Boolean; overload;
// Whether a class has an interface.
function Supports(const AClass: TClass; const IID: ShortString): Boolean; overload;

type
  // Methods of a GUID.
  TGuidHelper = record helper for TGUID
    // Makes a GUID from 16 bytes.
    class function Create(const Data; DataEndian: TEndian = CPUEndian): TGUID; overload; static;
    // Makes a GUID from 16 bytes.
    class function Create(const Data; BigEndian: Boolean): TGUID; overload; static;
    // Makes a GUID from 16 bytes.
    class function Create(const Data: array of Byte; StartIndex: Cardinal; BigEndian: Boolean): TGUID; overload;
      static;
    // Makes a GUID from 16 bytes.
    class function Create(const Data: TBytes; DataEndian: TEndian = CPUEndian): TGUID; overload; static;
    // Makes a GUID from 16 bytes.
    class function Create(const Data: TBytes; StartIndex: Cardinal; DataEndian: TEndian = CPUEndian): TGUID;
      overload; static;
    // Reads a GUID in braces.
    class function Create(const S: string): TGUID; overload; static;
    // Makes a GUID from its fields.
    class function Create(A: Integer; B, C: SmallInt; const D: TBytes): TGUID; overload; static;
    // Makes a GUID from its fields.
    class function Create(A: Integer; B, C: SmallInt; D, E, F, G, H, I, J, K: Byte): TGUID; overload; static;
    // Makes a GUID from its fields.
    class function Create(A: Cardinal; B, C: Word; D, E, F, G, H, I, J, K: Byte): TGUID; overload; static;
    // Makes a random GUID.
    class function NewGuid: TGUID; static;
    // The 16 bytes.
    function ToByteArray(DataEndian: TEndian = CPUEndian): TBytes;
    // Writes the GUID, in braces unless told not to.
    function ToString(SkipBrackets: Boolean = False): string;
  end;
