// Width and precision select between the scientific and the fixed form.
const
  Values: array[1..6] of Double = (0, 1, -123.456, 0.000012345, 9.9996, 1e15);
var
  I: Integer; S: Single;
begin
  for I := 1 to 6 do
  begin
    S := Values[I];
    WriteLn(Values[I], '|', Values[I]:1, '|', Values[I]:12, '|', Values[I]:0:0, '|', Values[I]:9:3);
    WriteLn(S, '|', S:10, '|', S:0:2);
  end;
end.
