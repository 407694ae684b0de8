// Statistics of the real type TSample, with pointer PSample.

// The sum of the distances from Centre, each to the power of Order.
function PowerSum(Data: PSample; N: Integer; Centre: Float; Order: Integer): Float;
var
  Total: TTotal;
  I: Integer;
begin
  Total := Default(TTotal);
  for I := 0 to N - 1 do
    Accumulate(Total, RoughPower(Data[I] - Centre, Order));
  Result := ValueOf(Total);
end;

function MinValue(const Data: array of TSample): TSample;
begin
  Result := MinValue(PSample(@Data[0]), Length(Data));
end;

function MinValue(const Data: PSample; const N: Integer): TSample;
var
  I: Integer;
begin
  Result := Data[0];
  for I := 1 to N - 1 do
    Result := Min(Result, Data[I]);
end;

function MaxValue(const Data: array of TSample): TSample;
begin
  Result := MaxValue(PSample(@Data[0]), Length(Data));
end;

function MaxValue(const Data: PSample; const N: Integer): TSample;
var
  I: Integer;
begin
  Result := Data[0];
  for I := 1 to N - 1 do
    Result := Max(Result, Data[I]);
end;

function Sum(const Data: array of TSample): Float;
begin
  Result := Sum(PSample(@Data[0]), Length(Data));
end;

function Sum(const Data: PSample; const N: Integer): Float;
begin
  Result := PowerSum(Data, N, 0, 1);
end;

function Mean(const Data: array of TSample): Float;
begin
  Result := Mean(PSample(@Data[0]), Length(Data));
end;

function Mean(const Data: PSample; const N: Integer): Float;
begin
  Result := Sum(Data, N) / N;
end;

function SumOfSquares(const Data: array of TSample): Float;
begin
  Result := SumOfSquares(PSample(@Data[0]), Length(Data));
end;

function SumOfSquares(const Data: PSample; const N: Integer): Float;
begin
  Result := PowerSum(Data, N, 0, 2);
end;

function Norm(const Data: array of TSample): Float;
begin
  Result := Norm(PSample(@Data[0]), Length(Data));
end;

function Norm(const Data: PSample; const N: Integer): Float;
begin
  Result := Sqrt(SumOfSquares(Data, N));
end;

function TotalVariance(const Data: array of TSample): Float;
begin
  Result := TotalVariance(PSample(@Data[0]), Length(Data));
end;

function TotalVariance(const Data: PSample; const N: Integer): Float;
begin
  Result := PowerSum(Data, N, Mean(Data, N), 2);
end;

function Variance(const Data: array of TSample): Float;
begin
  Result := Variance(PSample(@Data[0]), Length(Data));
end;

function Variance(const Data: PSample; const N: Integer): Float;
begin
  Result := TotalVariance(Data, N) / Max(N - 1, 1);
end;

function PopnVariance(const Data: array of TSample): Float;
begin
  Result := PopnVariance(PSample(@Data[0]), Length(Data));
end;

function PopnVariance(const Data: PSample; const N: Integer): Float;
begin
  Result := TotalVariance(Data, N) / N;
end;

function StdDev(const Data: array of TSample): Float;
begin
  Result := StdDev(PSample(@Data[0]), Length(Data));
end;

function StdDev(const Data: PSample; const N: Integer): Float;
begin
  Result := Sqrt(Variance(Data, N));
end;

function PopnStdDev(const Data: array of TSample): Float;
begin
  Result := PopnStdDev(PSample(@Data[0]), Length(Data));
end;

function PopnStdDev(const Data: PSample; const N: Integer): Float;
begin
  Result := Sqrt(PopnVariance(Data, N));
end;

procedure SumsAndSquares(const Data: array of TSample; var Total, Squares: Float);
begin
  SumsAndSquares(PSample(@Data[0]), Length(Data), Total, Squares);
end;

procedure SumsAndSquares(const Data: PSample; const N: Integer; var Total, Squares: Float);
begin
  Total := Sum(Data, N);
  Squares := SumOfSquares(Data, N);
end;

procedure MeanAndStdDev(const Data: array of TSample; var Average, Deviation: Float);
begin
  MeanAndStdDev(PSample(@Data[0]), Length(Data), Average, Deviation);
end;

procedure MeanAndStdDev(const Data: PSample; const N: Integer; var Average, Deviation: Float);
begin
  Average := Mean(Data, N);
  Deviation := StdDev(Data, N);
end;

procedure MomentSkewKurtosis(const Data: array of TSample; out M1, M2, M3, M4, Skew, Kurtosis: Float);
begin
  MomentSkewKurtosis(PSample(@Data[0]), Length(Data), M1, M2, M3, M4, Skew, Kurtosis);
end;

procedure MomentSkewKurtosis(const Data: PSample; const N: Integer; out M1, M2, M3, M4, Skew, Kurtosis: Float);
begin
  M1 := Mean(Data, N);
  M2 := PowerSum(Data, N, M1, 2) / N;
  M3 := PowerSum(Data, N, M1, 3) / N;
  M4 := PowerSum(Data, N, M1, 4) / N;
  Skew := M3 / (M2 * Sqrt(M2));
  Kurtosis := M4 / Sqr(M2);
end;
