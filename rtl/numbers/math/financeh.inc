// Declarations: annuities. Money paid out is negative; each function solves the same balance for one of its terms.

type
  // When in a period the payment is made.
  TPaymentTime = (ptEndOfPeriod, ptStartOfPeriod);

// The value after the last period.
function FutureValue(Rate: Float; Periods: Integer; APayment, APresentValue: Float; When: TPaymentTime): Float;
// The value before the first period.
function PresentValue(Rate: Float; Periods: Integer; APayment, AFutureValue: Float; When: TPaymentTime): Float;
// The payment for each period.
function Payment(Rate: Float; Periods: Integer; APresentValue, AFutureValue: Float; When: TPaymentTime): Float;
// The number of periods, or Infinity if the payments never get there.
function NumberOfPeriods(Rate, APayment, APresentValue, AFutureValue: Float; When: TPaymentTime): Float;
// The interest rate for each period, found by the secant method.
function InterestRate(Periods: Integer; APayment, APresentValue, AFutureValue: Float; When: TPaymentTime): Float;
