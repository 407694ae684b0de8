// The operators of one size and real type.

operator + (const X, Y: TVector): TVector;
var
  I: Integer;
begin
  for I := 0 to Size - 1 do
    Result.Data[I] := X.Data[I] + Y.Data[I];
end;

operator - (const X, Y: TVector): TVector;
var
  I: Integer;
begin
  for I := 0 to Size - 1 do
    Result.Data[I] := X.Data[I] - Y.Data[I];
end;

operator * (const X, Y: TVector): TVector;
var
  I: Integer;
begin
  for I := 0 to Size - 1 do
    Result.Data[I] := X.Data[I] * Y.Data[I];
end;

operator - (const X: TVector): TVector;
var
  I: Integer;
begin
  for I := 0 to Size - 1 do
    Result.Data[I] := -X.Data[I];
end;

operator + (const X: TVector; Y: TReal): TVector;
var
  I: Integer;
begin
  for I := 0 to Size - 1 do
    Result.Data[I] := X.Data[I] + Y;
end;

operator - (const X: TVector; Y: TReal): TVector;
var
  I: Integer;
begin
  for I := 0 to Size - 1 do
    Result.Data[I] := X.Data[I] - Y;
end;

operator * (const X: TVector; Y: TReal): TVector;
var
  I: Integer;
begin
  for I := 0 to Size - 1 do
    Result.Data[I] := X.Data[I] * Y;
end;

operator / (const X: TVector; Y: TReal): TVector;
var
  I: Integer;
begin
  for I := 0 to Size - 1 do
    Result.Data[I] := X.Data[I] / Y;
end;

operator + (const X, Y: TMatrix): TMatrix;
var
  I, J: Integer;
begin
  for I := 0 to Size - 1 do
    for J := 0 to Size - 1 do
      Result.Data[I, J] := X.Data[I, J] + Y.Data[I, J];
end;

operator - (const X, Y: TMatrix): TMatrix;
var
  I, J: Integer;
begin
  for I := 0 to Size - 1 do
    for J := 0 to Size - 1 do
      Result.Data[I, J] := X.Data[I, J] - Y.Data[I, J];
end;

operator - (const X: TMatrix): TMatrix;
var
  I, J: Integer;
begin
  for I := 0 to Size - 1 do
    for J := 0 to Size - 1 do
      Result.Data[I, J] := -X.Data[I, J];
end;

operator + (const X: TMatrix; Y: TReal): TMatrix;
var
  I, J: Integer;
begin
  for I := 0 to Size - 1 do
    for J := 0 to Size - 1 do
      Result.Data[I, J] := X.Data[I, J] + Y;
end;

operator - (const X: TMatrix; Y: TReal): TMatrix;
var
  I, J: Integer;
begin
  for I := 0 to Size - 1 do
    for J := 0 to Size - 1 do
      Result.Data[I, J] := X.Data[I, J] - Y;
end;

operator * (const X: TMatrix; Y: TReal): TMatrix;
var
  I, J: Integer;
begin
  for I := 0 to Size - 1 do
    for J := 0 to Size - 1 do
      Result.Data[I, J] := X.Data[I, J] * Y;
end;

operator / (const X: TMatrix; Y: TReal): TMatrix;
var
  I, J: Integer;
begin
  for I := 0 to Size - 1 do
    for J := 0 to Size - 1 do
      Result.Data[I, J] := X.Data[I, J] / Y;
end;

operator ** (const X, Y: TVector): TReal;
var
  I: Integer;
begin
  Result := 0;
  for I := 0 to Size - 1 do
    Result := Result + X.Data[I] * Y.Data[I];
end;

operator * (const X: TMatrix; const Y: TVector): TVector;
var
  I: Integer;
begin
  for I := 0 to Size - 1 do
    Result.Data[I] := X.Get_Row(I) ** Y;
end;

operator * (const X, Y: TMatrix): TMatrix;
var
  I: Integer;
begin
  for I := 0 to Size - 1 do
    Result.Set_Column(I, X * Y.Get_Column(I));
end;

{$if Size = 3}
operator >< (const X, Y: TVector): TVector;
var
  I: Integer;
begin
  for I := 0 to Size - 1 do
    Result.Data[I] := X.Data[(I + 1) mod 3] * Y.Data[(I + 2) mod 3] - X.Data[(I + 2) mod 3] * Y.Data[(I + 1) mod 3];
end;
{$endif}
