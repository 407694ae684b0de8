// Arithmetic on a TLeft and a TRight.

procedure BCDAdd(const A: TLeft; const B: TRight; var Outcome: TBCD);
begin
  Outcome := Converted(A) + Converted(B);
end;

procedure BCDSubtract(const A: TLeft; const B: TRight; var Outcome: TBCD);
begin
  Outcome := Converted(A) - Converted(B);
end;

procedure BCDMultiply(const A: TLeft; const B: TRight; var Outcome: TBCD);
begin
  Outcome := Converted(A) * Converted(B);
end;

procedure BCDDivide(const A: TLeft; const B: TRight; var Outcome: TBCD);
begin
  Outcome := Converted(A) / Converted(B);
end;

{$ifndef NoOperators}
operator + (const A: TLeft; const B: TRight): TBCD;
begin
  Result := Converted(A) + Converted(B);
end;

operator - (const A: TLeft; const B: TRight): TBCD;
begin
  Result := Converted(A) - Converted(B);
end;

operator * (const A: TLeft; const B: TRight): TBCD;
begin
  Result := Converted(A) * Converted(B);
end;

operator / (const A: TLeft; const B: TRight): TBCD;
begin
  Result := Converted(A) / Converted(B);
end;
{$endif}
