// Dynamic arrays and other managed values, handled through their run-time type information.

type
  // The bounds of a dynamic array, one for each dimension.
  TBoundArray = array of SizeInt;
  // An index into a dynamic array.
  TDynArrayIndex = SizeInt;
  // Points to a TDynArrayIndex.
  PDynArrayIndex = ^TDynArrayIndex;

  kp_PResourceString = ^kp_TResourceString;
  // A row of the program's table of resource strings, which ends with a nil Current.
  kp_TResourceString = record
    Current: PAnsiString;
    UnitName, Name, Default: AnsiString;
  end;

// Prepares Count values of a type in raw memory.
procedure InitializeArray(P, TypeInfo: Pointer; Count: SizeInt);
// Releases what Count values of a type hold.
procedure FinalizeArray(P, TypeInfo: Pointer; Count: SizeInt);
// Assigns Count values of a type.
procedure CopyArray(Dest, Source, TypeInfo: Pointer; Count: SizeInt);

// SetLength for DimCnt dimensions of a dynamic array of the given type.
procedure DynArraySetLength(var A: Pointer; TypeInfo: Pointer; DimCnt: SizeInt; LengthVec: PSizeInt);
// The length of a dynamic array.
function DynArraySize(A: Pointer): TDynArrayIndex; inline;
// Empties a dynamic array of the given type.
procedure DynArrayClear(var A: Pointer; TypeInfo: Pointer);
// The number of dimensions of a dynamic array type.
function DynArrayDim(TypeInfo: Pointer): SmallInt;
// The highest index of each dimension, going by the first elements.
function DynArrayBounds(A, TypeInfo: Pointer): TBoundArray;
// Whether all rows of each dimension are equally long.
function IsDynArrayRectangular(A, TypeInfo: Pointer): Boolean;
// The address of the element with these indexes.
function DynArrayIndex(A: Pointer; const Indices: array of SizeInt; TypeInfo: Pointer): Pointer;

// The first row of the table of resource strings.
function kp_ResourceStrings: kp_PResourceString; external 'kp' name 'resource_strings';
