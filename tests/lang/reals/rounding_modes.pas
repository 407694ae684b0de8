uses Math;
var
  Mode: TFPURoundingMode;
  D: Double = 2.5;
begin
  for Mode in TFPURoundingMode do
  begin
    SetRoundMode(Mode);
    WriteLn(Round(D), ' ', Round(-D), ' ', Round(D + 0.25), ' ', Round(D * 2));
  end;
end.
