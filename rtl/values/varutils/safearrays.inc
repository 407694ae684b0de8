// The arrays that variants hold. Bounds are stored last dimension first, and the last index runs fastest.

// Dimensions count from 1.

function BoundOf(A: PVarArray; Dimension: SizeInt): PVarArrayBound;
begin
  Result := PVarArrayBound(@A^.Bounds) + (A^.DimCount - Dimension);
end;

function ElementCount(A: PVarArray): SizeInt;
var
  I: SizeInt;
begin
  Result := 1;
  for I := 1 to A^.DimCount do
    Result := Result * BoundOf(A, I)^.ElementCount;
end;

procedure CopyElement(A: PVarArray; Source, Dest: Pointer);
begin
  if A^.Flags and ARR_VARIANT <> 0 then
    PVariant(Dest)^ := PVariant(Source)^
  else if A^.Flags and ARR_OLESTR <> 0 then
    PWideString(Dest)^ := PWideString(Source)^
  else if A^.Flags and (ARR_UNKNOWN or ARR_DISPATCH) <> 0 then
    IUnknown(Dest^) := IUnknown(Source^)
  else
    Move(Source^, Dest^, A^.ElementSize);
end;

// Calls for an array that exists, and with Unlocked for one that is not locked.
function Usable(A: PVarArray; Unlocked: Boolean; out Outcome: HRESULT): Boolean;
begin
  Outcome := VAR_OK;
  if A = nil then
    Outcome := VAR_INVALIDARG
  else if Unlocked and (A^.LockCount > 0) then
    Outcome := VAR_ARRAYISLOCKED;
  Result := Outcome = VAR_OK;
end;

function SafeArrayAllocDescriptor(DimCount: DWord; var A: PVarArray): HRESULT;
begin
  A := AllocMem(SizeOf(TVarArray) + DimCount * SizeOf(TVarArrayBound));
  A^.DimCount := DimCount;
  Result := VAR_OK;
end;

function SafeArrayAllocData(A: PVarArray): HRESULT;
begin
  if Usable(A, False, Result) then
    A^.Data := AllocMem(ElementCount(A) * A^.ElementSize);
end;

function SafeArrayCreate(VType, Dim: DWord; const Bounds: TVarArrayBoundArray): PVarArray;
var
  I: SizeInt;
  Total: Double;
begin
  Result := nil;
  Total := kp_ValueSize(VType) * Ord(VType < varString);
  if (Total = 0) or (Dim = 0) or (Dim > 64) then
    Exit;
  for I := 0 to Dim - 1 do
  begin
    Total := Total * PVarArrayBound(@Bounds)[I].ElementCount;
    if (Total < 0) or (Total > 1e15) then
      Exit;
  end;
  SafeArrayAllocDescriptor(Dim, Result);
  Result^.ElementSize := kp_ValueSize(VType);
  case VType of
    varOleStr: Result^.Flags := ARR_OLESTR;
    varUnknown: Result^.Flags := ARR_UNKNOWN;
    varDispatch: Result^.Flags := ARR_DISPATCH;
    varVariant: Result^.Flags := ARR_VARIANT;
  end;
  for I := 1 to Dim do
    BoundOf(Result, I)^ := PVarArrayBound(@Bounds)[I - 1];
  SafeArrayAllocData(Result);
end;

function SafeArrayDestroyData(A: PVarArray): HRESULT;
var
  Nothing: TVarData;
  I: SizeInt;
begin
  if not Usable(A, True, Result) or (A^.Data = nil) then
    Exit;
  VariantInit(Nothing);
  if A^.Flags and not ARR_FIXEDSIZE <> 0 then
    for I := 0 to ElementCount(A) - 1 do
      CopyElement(A, @Nothing, A^.Data + I * A^.ElementSize);
  FreeMemAndNil(A^.Data);
end;

function SafeArrayDestroyDescriptor(A: PVarArray): HRESULT;
begin
  if Usable(A, True, Result) then
    FreeMem(A);
end;

function SafeArrayDestroy(A: PVarArray): HRESULT;
begin
  SafeArrayDestroyData(A);
  Result := SafeArrayDestroyDescriptor(A);
end;

function SafeArrayCopyData(Source, Dest: PVarArray): HRESULT;
var
  I: SizeInt;
begin
  if not Usable(Source, False, Result) or not Usable(Dest, False, Result) then
    Exit;
  if (ElementCount(Source) <> ElementCount(Dest)) or (Source^.ElementSize <> Dest^.ElementSize) then
    Exit(VAR_INVALIDARG);
  for I := 0 to ElementCount(Source) - 1 do
    CopyElement(Source, Source^.Data + I * Source^.ElementSize, Dest^.Data + I * Source^.ElementSize);
end;

function SafeArrayCopy(Source: PVarArray; var Dest: PVarArray): HRESULT;
begin
  if not Usable(Source, False, Result) then
    Exit;
  SafeArrayAllocDescriptor(Source^.DimCount, Dest);
  Dest^.Flags := Source^.Flags;
  Dest^.ElementSize := Source^.ElementSize;
  Move(Source^.Bounds, Dest^.Bounds, Source^.DimCount * SizeOf(TVarArrayBound));
  SafeArrayAllocData(Dest);
  Result := SafeArrayCopyData(Source, Dest);
end;

function SafeArrayRedim(A: PVarArray; const NewBound: TVarArrayBound): HRESULT;
var
  Old: PVarArray;
  Row, Column, OldWidth: SizeInt;
begin
  if not Usable(A, True, Result) then
    Exit;
  if NewBound.ElementCount < 0 then
    Exit(VAR_INVALIDARG);
  Old := GetMem(SizeOf(TVarArray) + A^.DimCount * SizeOf(TVarArrayBound));
  Move(A^, Old^, SizeOf(TVarArray) + (A^.DimCount - 1) * SizeOf(TVarArrayBound));
  OldWidth := A^.Bounds[0].ElementCount;
  A^.Bounds[0] := NewBound;
  SafeArrayAllocData(A);
  if OldWidth > 0 then
    for Row := 0 to ElementCount(Old) div OldWidth - 1 do
      for Column := 0 to OldWidth - 1 do
        if Column < NewBound.ElementCount then
          CopyElement(A, Old^.Data + (Row * OldWidth + Column) * A^.ElementSize,
            A^.Data + (Row * NewBound.ElementCount + Column) * A^.ElementSize);
  Result := SafeArrayDestroy(Old);
end;

function SafeArrayGetDim(A: PVarArray): HRESULT;
begin
  if Usable(A, False, Result) then
    Result := A^.DimCount;
end;

function SafeArrayGetElemSize(A: PVarArray): LongWord;
begin
  Result := A^.ElementSize;
end;

function SafeArrayGetLBound(A: PVarArray; Dim: DWord; var Bound: LongInt): HRESULT;
begin
  if not Usable(A, False, Result) then
    Exit;
  if (Dim < 1) or (Dim > A^.DimCount) then
    Exit(VAR_BADINDEX);
  Bound := BoundOf(A, Dim)^.LowBound;
end;

function SafeArrayGetUBound(A: PVarArray; Dim: DWord; var Bound: LongInt): HRESULT;
begin
  Result := SafeArrayGetLBound(A, Dim, Bound);
  if Result = VAR_OK then
    Inc(Bound, BoundOf(A, Dim)^.ElementCount - 1);
end;

function SafeArrayLock(A: PVarArray): HRESULT;
begin
  if Usable(A, False, Result) then
    Inc(A^.LockCount);
end;

function SafeArrayUnlock(A: PVarArray): HRESULT;
begin
  if Usable(A, False, Result) and (A^.LockCount > 0) then
    Dec(A^.LockCount);
end;

function SafeArrayAccessData(A: PVarArray; var Data: Pointer): HRESULT;
begin
  Result := SafeArrayLock(A);
  if Result = VAR_OK then
    Data := A^.Data;
end;

function SafeArrayUnaccessData(A: PVarArray): HRESULT;
begin
  Result := SafeArrayUnlock(A);
end;

function SafeArrayPtrOfIndex(A: PVarArray; Indices: PVarArrayCoorArray; var Address: Pointer): HRESULT;
var
  I, Index, Offset: SizeInt;
begin
  if not Usable(A, False, Result) then
    Exit;
  Offset := 0;
  for I := 1 to A^.DimCount do
  begin
    Index := SizeInt(PLongInt(Indices)[I - 1]) - BoundOf(A, I)^.LowBound;
    if (Index < 0) or (Index >= BoundOf(A, I)^.ElementCount) then
      Exit(VAR_BADINDEX);
    Offset := Offset * BoundOf(A, I)^.ElementCount + Index;
  end;
  Address := A^.Data + Offset * A^.ElementSize;
end;

function SafeArrayGetElement(A: PVarArray; Indices: PVarArrayCoorArray; Data: Pointer): HRESULT;
var
  Address: Pointer;
begin
  Address := nil;
  Result := SafeArrayPtrOfIndex(A, Indices, Address);
  if Result = VAR_OK then
    CopyElement(A, Address, Data);
end;

function SafeArrayPutElement(A: PVarArray; Indices: PVarArrayCoorArray; const Data: Pointer): HRESULT;
var
  Address: Pointer;
begin
  Address := nil;
  Result := SafeArrayPtrOfIndex(A, Indices, Address);
  if Result <> VAR_OK then
    Exit;
  if A^.Flags and (ARR_OLESTR or ARR_UNKNOWN or ARR_DISPATCH) <> 0 then
    CopyElement(A, @Data, Address)
  else
    CopyElement(A, Data, Address);
end;
