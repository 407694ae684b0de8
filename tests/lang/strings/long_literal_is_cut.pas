const
  Ten = '0123456789';
  Hundred = Ten + Ten + Ten + Ten + Ten + Ten + Ten + Ten + Ten + Ten;
var S: string;
begin
  S := Hundred + Hundred + Hundred;
  WriteLn(Length(S));
  WriteLn(Hundred + Hundred + Hundred);
end.
