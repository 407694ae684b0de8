// Declarations: the arrays that variants hold. Bounds are stored last dimension first, and the last index runs fastest.

// Makes the description of an array, without bounds or elements.
function SafeArrayAllocDescriptor(DimCount: DWord; var A: PVarArray): HRESULT;
// Gives an array its elements, all zero.
function SafeArrayAllocData(A: PVarArray): HRESULT;
// Makes an array; nil if the type or the bounds are wrong.
function SafeArrayCreate(VType, Dim: DWord; const Bounds: TVarArrayBoundArray): PVarArray;
// Releases the elements of an array.
function SafeArrayDestroyData(A: PVarArray): HRESULT;
// Frees the description of an array.
function SafeArrayDestroyDescriptor(A: PVarArray): HRESULT;
// Frees an array.
function SafeArrayDestroy(A: PVarArray): HRESULT;
// Copies the elements to an array of the same size.
function SafeArrayCopyData(Source, Dest: PVarArray): HRESULT;
// Makes a copy of an array.
function SafeArrayCopy(Source: PVarArray; var Dest: PVarArray): HRESULT;
// Changes the bounds of the last dimension, keeping the elements that still fit.
function SafeArrayRedim(A: PVarArray; const NewBound: TVarArrayBound): HRESULT;
// The number of dimensions.
function SafeArrayGetDim(A: PVarArray): HRESULT;
// The size of an element.
function SafeArrayGetElemSize(A: PVarArray): LongWord;
// Gets the lowest index of a dimension, counting those from 1.
function SafeArrayGetLBound(A: PVarArray; Dim: DWord; var Bound: LongInt): HRESULT;
// Gets the highest index of a dimension, counting those from 1.
function SafeArrayGetUBound(A: PVarArray; Dim: DWord; var Bound: LongInt): HRESULT;
// Keeps an array from being resized or freed.
function SafeArrayLock(A: PVarArray): HRESULT;
// Undoes SafeArrayLock.
function SafeArrayUnlock(A: PVarArray): HRESULT;
// Locks an array and gets the address of its elements.
function SafeArrayAccessData(A: PVarArray; var Data: Pointer): HRESULT;
// Undoes SafeArrayAccessData.
function SafeArrayUnaccessData(A: PVarArray): HRESULT;
// Gets the address of an element.
function SafeArrayPtrOfIndex(A: PVarArray; Indices: PVarArrayCoorArray; var Address: Pointer): HRESULT;
// Copies an element to a variable of its type.
function SafeArrayGetElement(A: PVarArray; Indices: PVarArrayCoorArray; Data: Pointer): HRESULT;
// Stores an element. Data is a string or interface itself, and otherwise points to the value.
function SafeArrayPutElement(A: PVarArray; Indices: PVarArrayCoorArray; const Data: Pointer): HRESULT;
