// Global operators keep the usual precedence, and := converts operands.
{$mode objfpc}{$H+}
type TVector = record X, Y: Integer; end;

operator :=(N: Integer) V: TVector; begin V.X := N; V.Y := N; end;
operator explicit(const V: TVector): string; begin WriteStr(Result, V.X, ',', V.Y); end;
operator +(const A, B: TVector): TVector; begin Result.X := A.X + B.X; Result.Y := A.Y + B.Y; end;
operator *(const A: TVector; N: Integer): TVector; begin Result.X := A.X * N; Result.Y := A.Y * N; end;
operator -(const A: TVector): TVector; begin Result := A * -1; end;
operator =(const A, B: TVector): Boolean; begin Result := (A.X = B.X) and (A.Y = B.Y); end;
operator in(N: Integer; const V: TVector): Boolean; begin Result := (N = V.X) or (N = V.Y); end;
operator **(const A, B: TVector): Integer; begin Result := A.X * B.X + A.Y * B.Y; end;

var A: TVector = (X: 1; Y: 2); B: TVector;
begin
  B := 10;
  B += -A + A * 3 + 1;
  WriteLn(string(B), ' ', A <> B, ' ', A = A, ' ', 2 in A, ' ', A ** B + 1);
end.
