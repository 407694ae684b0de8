// From the vector and the matrix of another size or real type. Pass 2 declares, and pass 3 implements.

// Converts a vector, dropping elements or adding zeros.
operator := (const X: TOtherVector): TVector;
{$if Pass = 3}
var
  I: Integer;
begin
  Result.Init_Zero;
  for I := 0 to Smaller(Size, Length(X.Data)) - 1 do
    Result.Data[I] := X.Data[I];
end;
{$endif}

// Converts a matrix, dropping elements or adding zeros.
operator := (const X: TOtherMatrix): TMatrix;
{$if Pass = 3}
var
  I: Integer;
begin
  Result.Init_Zero;
  for I := 0 to Smaller(Size, Length(X.Data)) - 1 do
    Result.Set_Row(I, X.Get_Row(I));
end;
{$endif}
