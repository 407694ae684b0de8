var
  Base, Exponent: LongInt;
  Power: Double;
begin
  for Base := 2 to 7 do
  begin
    for Exponent := 1 to 9 do
    begin
      Power := Exp(Exponent * Ln(Base));
      Write(Trunc(Power), ' ');
    end;
    Power := Exp(Ln(Base * Base * Base) / 3);
    Write(Trunc(Power), ' ');
    Power := Exp(Ln(Base) * 2.5);
    WriteLn(Power);
  end;
end.
