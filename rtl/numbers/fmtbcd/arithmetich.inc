// Declarations: arithmetic and comparison.

// Changes the sign.
procedure BCDNegate(var BCD: TBCD);
// The number with the other sign.
operator - (const BCD: TBCD): TBCD;
// -1, 0 or 1 as A is below, at or above B.
function BCDCompare(const A, B: TBCD): Integer;
// Compares two numbers.
operator = (const A, B: TBCD): Boolean;
// Compares two numbers.
operator < (const A, B: TBCD): Boolean;
// Compares two numbers.
operator > (const A, B: TBCD): Boolean;
// Compares two numbers.
operator <= (const A, B: TBCD): Boolean;
// Compares two numbers.
operator >= (const A, B: TBCD): Boolean;
// The sum.
operator + (const A, B: TBCD): TBCD;
// The difference.
operator - (const A, B: TBCD): TBCD;
// The product.
operator * (const A, B: TBCD): TBCD;
// The quotient, rounded to the digits that fit.
operator / (const A, B: TBCD): TBCD;

{$define TLeft := TBCD}{$define TRight := Int64}{$I operandsh.inc}
{$define TLeft := TBCD}{$define TRight := Extended}{$I operandsh.inc}
{$define TLeft := TBCD}{$define TRight := Currency}{$I operandsh.inc}
{$define TLeft := TBCD}{$define TRight := FmtBCDStringType}{$I operandsh.inc}
{$define TLeft := Int64}{$define TRight := TBCD}{$I operandsh.inc}
{$define TLeft := Extended}{$define TRight := TBCD}{$I operandsh.inc}
{$define TLeft := Currency}{$define TRight := TBCD}{$I operandsh.inc}
{$define TLeft := FmtBCDStringType}{$define TRight := TBCD}{$I operandsh.inc}
{$define NoOperators}
{$define TLeft := TBCD}{$define TRight := TBCD}{$I operandsh.inc}
{$define TLeft := FmtBCDStringType}{$define TRight := FmtBCDStringType}{$I operandsh.inc}
{$undef NoOperators}
