// The methods of the vector and the matrix of one size and real type.

{$if Size = 2}
// All three sizes use this.
procedure Store(var Dest; const Values: array of TReal);
begin
  Move(Values[0], Dest, Length(Values) * SizeOf(TReal));
end;

constructor TVector.Init(A, B: TReal);
begin
  Store(Data, [A, B]);
end;

constructor TMatrix.Init(AA, AB, BA, BB: TReal);
begin
  Store(Data, [AA, AB, BA, BB]);
end;
{$elseif Size = 3}
constructor TVector.Init(A, B, C: TReal);
begin
  Store(Data, [A, B, C]);
end;

constructor TMatrix.Init(AA, AB, AC, BA, BB, BC, CA, CB, CC: TReal);
begin
  Store(Data, [AA, AB, AC, BA, BB, BC, CA, CB, CC]);
end;
{$elseif Size = 4}
constructor TVector.Init(A, B, C, D: TReal);
begin
  Store(Data, [A, B, C, D]);
end;

constructor TMatrix.Init(AA, AB, AC, AD, BA, BB, BC, BD, CA, CB, CC, CD, DA, DB, DC, DD: TReal);
begin
  Store(Data, [AA, AB, AC, AD, BA, BB, BC, BD, CA, CB, CC, CD, DA, DB, DC, DD]);
end;
{$endif}

constructor TVector.Init_Zero;
begin
  Data := Default(TVectorData);
end;

constructor TVector.Init_One;
var
  I: Integer;
begin
  for I := 0 to Size - 1 do
    Data[I] := 1;
end;

function TVector.Length: TReal;
begin
  Result := Sqrt(Squared_Length);
end;

function TVector.Squared_Length: TReal;
begin
  Result := Self ** Self;
end;

constructor TMatrix.Init_Zero;
begin
  Data := Default(TMatrixData);
end;

constructor TMatrix.Init_Identity;
var
  I, J: Integer;
begin
  for I := 0 to Size - 1 do
    for J := 0 to Size - 1 do
      Data[I, J] := Ord(I = J);
end;

function TMatrix.Get_Column(C: Byte): TVector;
var
  I: Integer;
begin
  for I := 0 to Size - 1 do
    Result.Data[I] := Data[I, C];
end;

function TMatrix.Get_Row(R: Byte): TVector;
var
  I: Integer;
begin
  for I := 0 to Size - 1 do
    Result.Data[I] := Data[R, I];
end;

procedure TMatrix.Set_Column(C: Byte; const V: TVector);
var
  I: Integer;
begin
  for I := 0 to Size - 1 do
    Data[I, C] := V.Data[I];
end;

procedure TMatrix.Set_Row(R: Byte; const V: TVector);
var
  I: Integer;
begin
  for I := 0 to Size - 1 do
    Data[R, I] := V.Data[I];
end;

// The determinant of what is left without the given rows and columns, which are bit masks.
function Minor(const M: TMatrix; Rows, Columns: Integer): TReal;
var
  Row, Column, Sign: Integer;
begin
  Row := BsfDWord(not Rows);
  if Row = Size then
    Exit(1);
  Result := 0;
  Sign := 1;
  for Column := 0 to Size - 1 do
    if not Odd(Columns shr Column) then
    begin
      Result := Result + Sign * M.Data[Row, Column] * Minor(M, Rows or (1 shl Row), Columns or (1 shl Column));
      Sign := -Sign;
    end;
end;

function TMatrix.Determinant: TReal;
begin
  Result := Minor(Self, 0, 0);
end;

function TMatrix.Inverse(ADeterminant: TReal): TMatrix;
var
  I, J: Integer;
begin
  for I := 0 to Size - 1 do
    for J := 0 to Size - 1 do
      Result.Data[I, J] := (1 - 2 * Ord(Odd(I + J))) * Minor(Self, 1 shl J, 1 shl I) / ADeterminant;
end;

function TMatrix.Transpose: TMatrix;
var
  I, J: Integer;
begin
  for I := 0 to Size - 1 do
    for J := 0 to Size - 1 do
      Result.Data[I, J] := Data[J, I];
end;
