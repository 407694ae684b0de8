// Run-time type information: the layout of type descriptions, and access to published properties by name.
unit TypInfo;

{$mode objfpc}{$H+}

{$modeswitch advancedrecords}
{$minenumsize 1}{$packset 1}

interface

uses SysUtils;

{$I layout.inc}

type
  // A property is missing or cannot take a value.
  EPropertyError = class(Exception);
  // A property cannot be converted from or to a variant.
  EPropertyConvertError = class(Exception);
  // A replacement for GetPropValue.
  TGetPropValue = function(Instance: TObject; PropInfo: PPropInfo; PreferStrings: Boolean): Variant;
  // A replacement for SetPropValue.
  TSetPropValue = procedure(Instance: TObject; PropInfo: PPropInfo; const Value: Variant);
  // A replacement for GetVariantProp.
  TGetVariantProp = function(Instance: TObject; PropInfo: PPropInfo): Variant;
  // A replacement for SetVariantProp.
  TSetVariantProp = procedure(Instance: TObject; PropInfo: PPropInfo; const Value: Variant);

const
  // The names of the Boolean values.
  BooleanIdents: array[Boolean] of string = ('False', 'True');
  // Separates the parts of a property path.
  DotSep: string = '.';

var
  // When set, does the work of GetPropValue.
  OnGetPropValue: TGetPropValue;
  // When set, does the work of SetPropValue.
  OnSetPropValue: TSetPropValue;
  // When set, does the work of GetVariantProp.
  OnGetVariantProp: TGetVariantProp;
  // When set, does the work of SetVariantProp.
  OnSetVariantProp: TSetVariantProp;

// Follows an indirect type reference, which may be nil.
function DerefTypeInfoPtr(Info: PPTypeInfo): PTypeInfo;
// Returns the body of a type description.
function GetTypeData(TypeInfo: PTypeInfo): PTypeData;
// Returns P: type descriptions are packed.
function AlignTypeData(P: Pointer): Pointer;
// Returns P: type descriptions are packed.
function AlignTParamFlags(P: Pointer): Pointer;
// Returns P: type descriptions are packed.
function AlignPTypeInfo(P: Pointer): Pointer;
// Returns the name of an enumeration value, or '' if it has none.
function GetEnumName(TypeInfo: PTypeInfo; Value: Integer): string;
// Returns how many named values an enumeration has.
function GetEnumNameCount(Enum1: PTypeInfo): SizeInt;
// Returns the enumeration value with a name, in any case, or -1.
function GetEnumValue(TypeInfo: PTypeInfo; const Name: string): Integer;
// Gives consecutive enumeration values further names for GetEnumValue.
procedure AddEnumElementAliases(ATypeInfo: PTypeInfo; const ANames: array of string;
  AStartValue: Integer = 0);
// Forgets the aliases of an enumeration.
procedure RemoveEnumElementAliases(ATypeInfo: PTypeInfo);
// Returns the value that an alias stands for, or -1.
function GetEnumeratedAliasValue(ATypeInfo: PTypeInfo; const AName: string): Integer;
// Lists the elements of a set, separated by commas.
function SetToString(TypeInfo: PTypeInfo; Value: Integer; Brackets: Boolean): string;
function SetToString(PropInfo: PPropInfo; Value: Integer; Brackets: Boolean = False): string;
function SetToString(TypeInfo: PTypeInfo; Value: Pointer; Brackets: Boolean = False): string;
function SetToString(PropInfo: PPropInfo; Value: Pointer; Brackets: Boolean = False): string;
// Makes a set from a list of element names.
function StringToSet(TypeInfo: PTypeInfo; const Value: string): Integer;
function StringToSet(PropInfo: PPropInfo; const Value: string): Integer;
procedure StringToSet(TypeInfo: PTypeInfo; const Value: string; Result: Pointer);
procedure StringToSet(PropInfo: PPropInfo; const Value: string; Result: Pointer);
// Returns the published property with a name, or nil.
function GetPropInfo(TypeInfo: PTypeInfo; const PropName: string): PPropInfo;
function GetPropInfo(TypeInfo: PTypeInfo; const PropName: string; AKinds: TTypeKinds): PPropInfo;
function GetPropInfo(AClass: TClass; const PropName: string; AKinds: TTypeKinds = []): PPropInfo;
function GetPropInfo(Instance: TObject; const PropName: string; AKinds: TTypeKinds = []): PPropInfo;
// Returns the published property with a name, or raises EPropertyError.
function FindPropInfo(AClass: TClass; const PropName: string; AKinds: TTypeKinds = []): PPropInfo;
function FindPropInfo(Instance: TObject; const PropName: string; AKinds: TTypeKinds = []): PPropInfo;
// Fills PropList with all published properties, the inherited ones first.
procedure GetPropInfos(TypeInfo: PTypeInfo; PropList: PPropList);
// Allocates a list of all published properties, to be freed with FreeMem, and returns their count.
function GetPropList(TypeInfo: PTypeInfo; out PropList: PPropList): SizeInt;
function GetPropList(AClass: TClass; out PropList: PPropList): Integer;
function GetPropList(Instance: TObject; out PropList: PPropList): Integer;
// Counts the properties of some kinds, and lists them unless PropList is nil.
function GetPropList(TypeInfo: PTypeInfo; TypeKinds: TTypeKinds; PropList: PPropList;
  Sorted: Boolean = True): LongInt;
// Tells whether a property of that name is published.
function IsPublishedProp(Instance: TObject; const PropName: string): Boolean;
function IsPublishedProp(AClass: TClass; const PropName: string): Boolean;
// Tells whether a property has a getter.
function IsReadableProp(PropInfo: PPropInfo): Boolean;
function IsReadableProp(Instance: TObject; const PropName: string): Boolean;
function IsReadableProp(AClass: TClass; const PropName: string): Boolean;
// Tells whether a property has a setter.
function IsWriteableProp(PropInfo: PPropInfo): Boolean;
function IsWriteableProp(Instance: TObject; const PropName: string): Boolean;
function IsWriteableProp(AClass: TClass; const PropName: string): Boolean;
// Returns the kind of a property's type.
function PropType(AClass: TClass; const PropName: string): TTypeKind;
function PropType(Instance: TObject; const PropName: string): TTypeKind;
// Tells whether a property's type is of some kind.
function PropIsType(AClass: TClass; const PropName: string; TypeKind: TTypeKind): Boolean;
function PropIsType(Instance: TObject; const PropName: string; TypeKind: TTypeKind): Boolean;
// Returns the declared class of an object property.
function GetObjectPropClass(AClass: TClass; const PropName: string): TClass;
function GetObjectPropClass(Instance: TObject; const PropName: string): TClass;
// Evaluates a property's stored clause.
function IsStoredProp(Instance: TObject; PropInfo: PPropInfo): Boolean;
function IsStoredProp(Instance: TObject; const PropName: string): Boolean;
// Reads an ordinal, set or object property as a number.
function GetOrdProp(Instance: TObject; const PropName: string): Int64;
function GetOrdProp(Instance: TObject; PropInfo: PPropInfo): Int64;
// Writes an ordinal, set or object property from a number.
procedure SetOrdProp(Instance: TObject; const PropName: string; const Value: Int64);
procedure SetOrdProp(Instance: TObject; PropInfo: PPropInfo; const Value: Int64);
// Reads a 64-bit integer property.
function GetInt64Prop(Instance: TObject; const PropName: string): Int64;
function GetInt64Prop(Instance: TObject; PropInfo: PPropInfo): Int64;
// Writes a 64-bit integer property.
procedure SetInt64Prop(Instance: TObject; const PropName: string; const Value: Int64);
procedure SetInt64Prop(Instance: TObject; PropInfo: PPropInfo; const Value: Int64);
// Reads an enumeration property as a name.
function GetEnumProp(Instance: TObject; const PropName: string): string;
function GetEnumProp(Instance: TObject; PropInfo: PPropInfo): string;
// Writes an enumeration property from a name.
procedure SetEnumProp(Instance: TObject; const PropName: string; const Value: string);
procedure SetEnumProp(Instance: TObject; PropInfo: PPropInfo; const Value: string);
// Reads a set property as a list of names.
function GetSetProp(Instance: TObject; PropInfo: PPropInfo; Brackets: Boolean): string;
function GetSetProp(Instance: TObject; const PropName: string; Brackets: Boolean = False): string;
// Writes a set property from a list of names.
procedure SetSetProp(Instance: TObject; const PropName: string; const Value: string);
procedure SetSetProp(Instance: TObject; PropInfo: PPropInfo; const Value: string);
// Reads a string property without changing its code page.
function GetRawByteStrProp(Instance: TObject; const PropName: string): RawByteString;
function GetRawByteStrProp(Instance: TObject; PropInfo: PPropInfo): RawByteString;
// Writes a string property without changing the code page.
procedure SetRawByteStrProp(Instance: TObject; const PropName: string; const Value: RawByteString);
procedure SetRawByteStrProp(Instance: TObject; PropInfo: PPropInfo; const Value: RawByteString);
// Reads a property of any string type.
function GetStrProp(Instance: TObject; const PropName: string): string;
function GetStrProp(Instance: TObject; PropInfo: PPropInfo): string;
// Writes a property of any string type.
procedure SetStrProp(Instance: TObject; const PropName: string; const Value: string);
procedure SetStrProp(Instance: TObject; PropInfo: PPropInfo; const Value: string);
// Reads a string property as UTF-16.
function GetUnicodeStrProp(Instance: TObject; const PropName: string): UnicodeString;
function GetUnicodeStrProp(Instance: TObject; PropInfo: PPropInfo): UnicodeString;
// Writes a string property from UTF-16.
procedure SetUnicodeStrProp(Instance: TObject; const PropName: string; const Value: UnicodeString);
procedure SetUnicodeStrProp(Instance: TObject; PropInfo: PPropInfo; const Value: UnicodeString);
// Reads a string property as UTF-16.
function GetWideStrProp(Instance: TObject; const PropName: string): WideString;
function GetWideStrProp(Instance: TObject; PropInfo: PPropInfo): WideString;
// Writes a string property from UTF-16.
procedure SetWideStrProp(Instance: TObject; const PropName: string; const Value: WideString);
procedure SetWideStrProp(Instance: TObject; PropInfo: PPropInfo; const Value: WideString);
// Reads a property of any real type.
function GetFloatProp(Instance: TObject; const PropName: string): Extended;
function GetFloatProp(Instance: TObject; PropInfo: PPropInfo): Extended;
// Writes a property of any real type.
procedure SetFloatProp(Instance: TObject; const PropName: string; const Value: Extended);
procedure SetFloatProp(Instance: TObject; PropInfo: PPropInfo; const Value: Extended);
// Reads an object property; gives nil for an object that is no MinClass.
function GetObjectProp(Instance: TObject; PropInfo: PPropInfo; MinClass: TClass = nil): TObject;
function GetObjectProp(Instance: TObject; const PropName: string; MinClass: TClass = nil): TObject;
// Writes an object property.
procedure SetObjectProp(Instance: TObject; const PropName: string; const Value: TObject);
procedure SetObjectProp(Instance: TObject; PropInfo: PPropInfo; const Value: TObject);
// Reads an event property.
function GetMethodProp(Instance: TObject; const PropName: string): TMethod;
function GetMethodProp(Instance: TObject; PropInfo: PPropInfo): TMethod;
// Writes an event property.
procedure SetMethodProp(Instance: TObject; const PropName: string; const Value: TMethod);
procedure SetMethodProp(Instance: TObject; PropInfo: PPropInfo; const Value: TMethod);
// Reads a COM interface property.
function GetInterfaceProp(Instance: TObject; const PropName: string): IInterface;
function GetInterfaceProp(Instance: TObject; PropInfo: PPropInfo): IInterface;
// Writes a COM interface property.
procedure SetInterfaceProp(Instance: TObject; const PropName: string; const Value: IInterface);
procedure SetInterfaceProp(Instance: TObject; PropInfo: PPropInfo; const Value: IInterface);
// Reads a CORBA interface property.
function GetRawInterfaceProp(Instance: TObject; const PropName: string): Pointer;
function GetRawInterfaceProp(Instance: TObject; PropInfo: PPropInfo): Pointer;
// Writes a CORBA interface property.
procedure SetRawInterfaceProp(Instance: TObject; const PropName: string; const Value: Pointer);
procedure SetRawInterfaceProp(Instance: TObject; PropInfo: PPropInfo; const Value: Pointer);
// Reads a dynamic array property, without taking a reference.
function GetDynArrayProp(Instance: TObject; const PropName: string): Pointer;
function GetDynArrayProp(Instance: TObject; PropInfo: PPropInfo): Pointer;
// Writes a dynamic array property.
procedure SetDynArrayProp(Instance: TObject; const PropName: string; const Value: Pointer);
procedure SetDynArrayProp(Instance: TObject; PropInfo: PPropInfo; const Value: Pointer);
// Reads a variant property.
function GetVariantProp(Instance: TObject; const PropName: string): Variant;
function GetVariantProp(Instance: TObject; PropInfo: PPropInfo): Variant;
// Writes a variant property.
procedure SetVariantProp(Instance: TObject; const PropName: string; const Value: Variant);
procedure SetVariantProp(Instance: TObject; PropInfo: PPropInfo; const Value: Variant);
// Reads any property as a variant; enumerations and sets give names if PreferStrings.
function GetPropValue(Instance: TObject; PropInfo: PPropInfo; PreferStrings: Boolean = True): Variant;
function GetPropValue(Instance: TObject; const PropName: string; PreferStrings: Boolean = True): Variant;
// Writes any property from a variant, checking its range.
procedure SetPropValue(Instance: TObject; PropInfo: PPropInfo; const Value: Variant);
procedure SetPropValue(Instance: TObject; const PropName: string; const Value: Variant);

implementation

uses RtlConsts;

// Skips a name, which is stored without padding.
function AfterName(Name: Pointer): Pointer;
begin
  Result := PByte(Name) + PByte(Name)^ + 1;
end;

function NthProp(First: Pointer; Index: Integer): PPropInfo;
var
  I: Integer;
begin
  Result := First;
  for I := 1 to Index do
    Result := Result^.Next;
end;

function SameName(const Stored: ShortString; const Wanted: string): Boolean;
var
  I: Integer;
begin
  if Length(Stored) <> Length(Wanted) then
    Exit(False);
  for I := 1 to Length(Stored) do
    if UpCase(Stored[I]) <> UpCase(Wanted[I]) then
      Exit(False);
  Result := True;
end;

{$I tables.inc}
{$I names.inc}
{$I access.inc}
{$I variants.inc}

end.
