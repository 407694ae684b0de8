uses SysUtils;
begin
  WriteLn(BCDToInt($1234), ' ', BCDToInt($123D), ' ', BCDToInt($7B), ' ', BCDToInt($7C));
end.
