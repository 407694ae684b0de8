// Round takes halves to the even neighbour; Trunc and Int go towards zero.
var
  I: LongInt; D, Whole, Part: Double;
begin
  for I := -6 to 6 do
  begin
    D := I * 0.75;
    Whole := Int(D);
    Part := Frac(D);
    WriteLn(D:6:2, Round(D):3, Trunc(D):3, Abs(Whole):5:1, Abs(Part):5:2);
  end;
  D := 1e15 + 0.5;
  WriteLn(Round(D), ' ', Trunc(-D), ' ', Round(2.5), ' ', Round(3.5));
end.
