// Annuities. Money paid out is negative; each function solves the same balance for one of its terms.

// What a payment of 1 each period has grown to at the end.
function AnnuityFactor(Rate: Float; Periods: Integer; When: TPaymentTime): Float;
begin
  if Rate = 0 then
    Result := Periods
  else
    Result := (IntPower(1 + Rate, Periods) - 1) / Rate * (1 + Rate * Ord(When));
end;

function FutureValue(Rate: Float; Periods: Integer; APayment, APresentValue: Float; When: TPaymentTime): Float;
begin
  Result := -(APresentValue * IntPower(1 + Rate, Periods) + APayment * AnnuityFactor(Rate, Periods, When));
end;

function PresentValue(Rate: Float; Periods: Integer; APayment, AFutureValue: Float; When: TPaymentTime): Float;
begin
  Result := -(AFutureValue + APayment * AnnuityFactor(Rate, Periods, When)) / IntPower(1 + Rate, Periods);
end;

function Payment(Rate: Float; Periods: Integer; APresentValue, AFutureValue: Float; When: TPaymentTime): Float;
begin
  Result := -(AFutureValue + APresentValue * IntPower(1 + Rate, Periods)) / AnnuityFactor(Rate, Periods, When);
end;

function NumberOfPeriods(Rate, APayment, APresentValue, AFutureValue: Float; When: TPaymentTime): Float;
var
  Grown, Above, Below: Float;
begin
  if Rate = 0 then
    Exit(-(APresentValue + AFutureValue) / APayment);
  Grown := APayment * (1 + Rate * Ord(When));
  Above := Grown - AFutureValue * Rate;
  Below := Grown + APresentValue * Rate;
  if Sign(Above) * Sign(Below) <= 0 then
    Result := Infinity
  else
    Result := Ln(Above / Below) / LnXP1(Rate);
end;

function InterestRate(Periods: Integer; APayment, APresentValue, AFutureValue: Float; When: TPaymentTime): Float;
var
  Previous, PreviousMiss, Miss, Step: Float;
  Attempt: Integer;
begin
  Previous := 0.051;
  PreviousMiss := FutureValue(Previous, Periods, APayment, APresentValue, When) - AFutureValue;
  Result := 0.05;
  for Attempt := 1 to 100 do
  begin
    Miss := FutureValue(Result, Periods, APayment, APresentValue, When) - AFutureValue;
    if (Miss = PreviousMiss) or (Abs(Result - Previous) < 1e-14) then
      Exit;
    Step := Miss * (Result - Previous) / (Miss - PreviousMiss);
    Previous := Result;
    PreviousMiss := Miss;
    Result := Result - Step;
  end;
end;
