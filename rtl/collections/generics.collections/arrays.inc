// Generic sorting and searching.

class function TArrayHelper<T>.Order(const AComparer: IComparer<T>; constref A, B: T): Integer;
begin
  if AComparer = nil then
    Result := kp_TDefaults<T>.Compare(A, B)
  else
    Result := AComparer.Compare(A, B);
end;

class procedure TArrayHelper<T>.QuickSort(var AValues: array of T; ALeft, ARight: SizeInt;
  const AComparer: IComparer<T>);
var
  I, J: SizeInt;
  Pivot: T;
begin
  // Programs can see where equal items end up, so the scheme is fixed.
  while ALeft < ARight do
  begin
    I := ALeft;
    J := ARight;
    Pivot := AValues[(ALeft + ARight) shr 1];
    repeat
      while (I < ARight) and (Order(AComparer, AValues[I], Pivot) < 0) do
        Inc(I);
      while (J > ALeft) and (Order(AComparer, AValues[J], Pivot) > 0) do
        Dec(J);
      if I <= J then
      begin
        SwapBytes(@AValues[I], @AValues[J], SizeOf(T));
        Inc(I);
        Dec(J);
      end;
    until I > J;
    if J - ALeft > ARight - I then
    begin
      QuickSort(AValues, I, ARight, AComparer);
      ARight := J;
    end
    else
    begin
      QuickSort(AValues, ALeft, J, AComparer);
      ALeft := I;
    end;
  end;
end;

class procedure TArrayHelper<T>.Sort(var AValues: array of T; const AComparer: IComparer<T>; AIndex,
  ACount: SizeInt);
begin
  if ACount <= 1 then
    Exit;
  CheckRange(AIndex, ACount, Length(AValues));
  if ((GetTypeKind(T) = tkInteger) or (GetTypeKind(T) = tkInt64)) and (SizeOf(T) >= 4) and
    (AComparer = nil) and (ACount >= RadixSortThreshold) then
    RadixSort(@AValues[AIndex], ACount, TypeInfo(T))
  else
    QuickSort(AValues, AIndex, AIndex + ACount - 1, AComparer);
end;

class procedure TArrayHelper<T>.Sort(var AValues: array of T; const AComparer: IComparer<T>);
begin
  Sort(AValues, AComparer, 0, Length(AValues));
end;

class function TArrayHelper<T>.BinarySearch(constref AValues: array of T; constref AItem: T;
  out ASearchResult: TBinarySearchResult; const AComparer: IComparer<T>; AIndex, ACount: SizeInt): Boolean;
var
  Last, Middle: SizeInt;
begin
  CheckRange(AIndex, ACount, Length(AValues));
  ASearchResult.FoundIndex := -1;
  ASearchResult.CandidateIndex := -1;
  ASearchResult.CompareResult := 0;
  Last := AIndex + ACount - 1;
  while AIndex <= Last do
  begin
    Middle := (AIndex + Last) shr 1;
    ASearchResult.CandidateIndex := Middle;
    ASearchResult.CompareResult := Order(AComparer, AValues[Middle], AItem);
    if ASearchResult.CompareResult = 0 then
      ASearchResult.FoundIndex := Middle;
    if (ASearchResult.CompareResult = 0) or (AIndex = Last) then
      Break;
    if ASearchResult.CompareResult < 0 then
      AIndex := Middle + 1
    else
      Last := Middle;
  end;
  Result := ASearchResult.FoundIndex >= 0;
end;

class function TArrayHelper<T>.BinarySearch(constref AValues: array of T; constref AItem: T;
  out AFoundIndex: SizeInt; const AComparer: IComparer<T>; AIndex, ACount: SizeInt): Boolean;
var
  Outcome: TBinarySearchResult;
begin
  Result := BinarySearch(AValues, AItem, Outcome, AComparer, AIndex, ACount);
  AFoundIndex := Outcome.FoundIndex;
end;

class function TArrayHelper<T>.BinarySearch(constref AValues: array of T; constref AItem: T;
  out ASearchResult: TBinarySearchResult; const AComparer: IComparer<T>): Boolean;
begin
  Result := BinarySearch(AValues, AItem, ASearchResult, AComparer, 0, Length(AValues));
end;

class function TArrayHelper<T>.BinarySearch(constref AValues: array of T; constref AItem: T;
  out AFoundIndex: SizeInt; const AComparer: IComparer<T>): Boolean;
begin
  Result := BinarySearch(AValues, AItem, AFoundIndex, AComparer, 0, Length(AValues));
end;
