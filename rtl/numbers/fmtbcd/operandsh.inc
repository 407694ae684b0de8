// Declarations: arithmetic on a TLeft and a TRight.

// Stores the sum.
procedure BCDAdd(const A: TLeft; const B: TRight; var Outcome: TBCD);
// Stores the difference.
procedure BCDSubtract(const A: TLeft; const B: TRight; var Outcome: TBCD);
// Stores the product.
procedure BCDMultiply(const A: TLeft; const B: TRight; var Outcome: TBCD);
// Stores the quotient.
procedure BCDDivide(const A: TLeft; const B: TRight; var Outcome: TBCD);
{$ifndef NoOperators}
// The sum.
operator + (const A: TLeft; const B: TRight): TBCD;
// The difference.
operator - (const A: TLeft; const B: TRight): TBCD;
// The product.
operator * (const A: TLeft; const B: TRight): TBCD;
// The quotient.
operator / (const A: TLeft; const B: TRight): TBCD;
{$endif}
