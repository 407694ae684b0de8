var S: string[4];
begin
  Str(123456:5, S); Write('[', S, ']');
  Str(-123456:6, S); Write('[', S, ']');
  Str(False:6, S); Write('[', S, ']');
  Str(12:3, S); WriteLn('[', S, ']');
end.
