// Declarations: arrays in variants, and their exchange with dynamic arrays.

// Whether a variant holds or refers to an array.
function VarIsArray(const A: Variant): Boolean;
// Whether a variant holds an array, or with ResolveByRef refers to a variant that does.
function VarIsArray(const A: Variant; ResolveByRef: Boolean): Boolean;
// Whether an array can have elements of a type.
function VarTypeIsValidArrayType(const AVarType: TVarType): Boolean;
// Whether an array of variants can hold a value of a type.
function VarTypeIsValidElementType(const AVarType: TVarType): Boolean;
// Makes an array from a bound for each dimension.
function VarArrayCreate(const Bounds: PVarArrayBoundArray; Dims: SizeInt; AVarType: TVarType): Variant;
// Makes an array from the lowest and highest index of each dimension.
function VarArrayCreate(const Bounds: array of SizeInt; AVarType: TVarType): Variant;
// Makes an array of variants, indexed from 0.
function VarArrayOf(const Values: array of Variant): Variant;
// The description of the array in a variant.
function VarArrayAsPSafeArray(const A: Variant): PVarArray;
// The number of dimensions; 0 if it is no array.
function VarArrayDimCount(const A: Variant): LongInt;
// The lowest index of a dimension, counting those from 1.
function VarArrayLowBound(const A: Variant; Dim: LongInt): LongInt;
// The highest index of a dimension, counting those from 1.
function VarArrayHighBound(const A: Variant; Dim: LongInt): LongInt;
// Keeps an array in place, and gives the address of its elements.
function VarArrayLock(const A: Variant): Pointer;
// Undoes VarArrayLock.
procedure VarArrayUnlock(const A: Variant);
// A variant that refers to the array in another.
function VarArrayRef(const A: Variant): Variant;
// Copies a dynamic array into a variant.
procedure DynArrayToVariant(var V: Variant; const DynArray: Pointer; TypeInfo: Pointer);
// Copies the array in a variant into a dynamic array.
procedure DynArrayFromVariant(var DynArray: Pointer; const V: Variant; TypeInfo: Pointer);
