{ Dividing by a constant, which becomes a multiplication, agrees with dividing by a variable. }
program ConstantDivisors;

{$mode objfpc}{$macro on}{$Q-}{$R-}

var
  Wrong, Tried: Integer;
  { The compiler cannot know its value. }
  Zero: Byte;

procedure Compare(X, Divisor, Quotient, Remainder: Int64);
begin
  Inc(Tried);
  Inc(Divisor, Zero);
  if (X div Divisor <> Quotient) or (X mod Divisor <> Remainder) then Inc(Wrong);
end;

procedure CompareUnsigned(X, Divisor, Quotient, Remainder: QWord);
begin
  Inc(Tried);
  Inc(Divisor, Zero);
  if (X div Divisor <> Quotient) or (X mod Divisor <> Remainder) then Inc(Wrong);
end;

{$define TryDivisor :=
  Compare(X, D, X div D, X mod D);
  Compare(LongInt(X), D, LongInt(X) div D, LongInt(X) mod D);
  CompareUnsigned(QWord(X), D, QWord(X) div D, QWord(X) mod D);
  CompareUnsigned(LongWord(X), D, LongWord(X) div D, LongWord(X) mod D)}

procedure TryAll(X: Int64);
begin
  {$define D := 2} TryDivisor;
  {$define D := 3} TryDivisor;
  {$define D := 7} TryDivisor;
  {$define D := 10} TryDivisor;
  {$define D := 15} TryDivisor;
  {$define D := 1024} TryDivisor;
  {$define D := 65537} TryDivisor;
  {$define D := 1000000007} TryDivisor;
  {$define D := 2147483647} TryDivisor;
  {$define D := 1000000000000000003} TryDivisor;
end;

var
  Bit, Step: Integer;
begin
  Zero := ParamCount;
  for Bit := 0 to 63 do
    for Step := -15 to 15 do
    begin
      TryAll(Int64(1) shl Bit + Step);
      TryAll(Step - Int64(1) shl Bit);
    end;
  WriteLn(Wrong, ' wrong of ', Tried);
end.
