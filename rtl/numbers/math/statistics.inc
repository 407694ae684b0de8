// Statistics and random choices.

{$define TSample := Single}{$define PSample := PSingle}
{$I samples.inc}
{$define TSample := Double}{$define PSample := PDouble}
{$I samples.inc}
{$define TSample := Extended}{$define PSample := PExtended}
{$I samples.inc}

function SumInt(const Data: array of Integer): Int64;
begin
  Result := SumInt(PInteger(@Data[0]), Length(Data));
end;

function SumInt(const Data: PInteger; const N: Integer): Int64;
var
  I: Integer;
begin
  Result := 0;
  for I := 0 to N - 1 do
    Inc(Result, Data[I]);
end;

function Mean(const Data: array of Integer): Float;
begin
  Result := Mean(PInteger(@Data[0]), Length(Data));
end;

function Mean(const Data: PInteger; const N: Integer): Float;
begin
  Result := SumInt(Data, N) / N;
end;

function SumInt(const Data: array of Int64): Int64;
begin
  Result := SumInt(PInt64(@Data[0]), Length(Data));
end;

function SumInt(const Data: PInt64; const N: Integer): Int64;
var
  I: Integer;
begin
  Result := 0;
  for I := 0 to N - 1 do
    Inc(Result, Data[I]);
end;

function Mean(const Data: array of Int64): Float;
begin
  Result := Mean(PInt64(@Data[0]), Length(Data));
end;

function Mean(const Data: PInt64; const N: Integer): Float;
begin
  Result := SumInt(Data, N) / N;
end;

function MinValue(const Data: array of Integer): Integer;
begin
  Result := MinValue(PInteger(@Data[0]), Length(Data));
end;

function MinValue(const Data: PInteger; const N: Integer): Integer;
var
  I: Integer;
begin
  Result := Data[0];
  for I := 1 to N - 1 do
    Result := Min(Result, Data[I]);
end;

function MaxValue(const Data: array of Integer): Integer;
begin
  Result := MaxValue(PInteger(@Data[0]), Length(Data));
end;

function MaxValue(const Data: PInteger; const N: Integer): Integer;
var
  I: Integer;
begin
  Result := Data[0];
  for I := 1 to N - 1 do
    Result := Max(Result, Data[I]);
end;

function MinIntValue(const Data: array of Integer): Integer;
begin
  Result := MinValue(Data);
end;

function MaxIntValue(const Data: array of Integer): Integer;
begin
  Result := MaxValue(Data);
end;

function RandG(Mean, StdDev: Float): Float;
var
  X, Radius: Float;
begin
  repeat
    X := 2 * Random - 1;
    Radius := Sqr(X) + Sqr(2 * Random - 1);
  until (Radius < 1) and (Radius > 0);
  Result := Sqrt(-2 * Ln(Radius) / Radius) * X * StdDev + Mean;
end;

function RandomRange(const AFrom, ATo: Integer): Integer;
begin
  Result := Random(Abs(Int64(AFrom) - ATo)) + Min(AFrom, ATo);
end;

function RandomRange(const AFrom, ATo: Int64): Int64;
begin
  Result := Random(Abs(AFrom - ATo)) + Min(AFrom, ATo);
end;

function RandomFrom(const Values: array of Double): Double;
begin
  Result := Values[Random(Length(Values))];
end;

function RandomFrom(const Values: array of Integer): Integer;
begin
  Result := Values[Random(Length(Values))];
end;

function RandomFrom(const Values: array of Int64): Int64;
begin
  Result := Values[Random(Length(Values))];
end;

generic function RandomFrom<T>(const Values: array of T): T;
begin
  Result := Values[Random(Length(Values))];
end;
