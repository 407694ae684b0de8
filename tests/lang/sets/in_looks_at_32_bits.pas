{ %RESULT=201 }
var I: Int64 = $100000001; S: set of Byte = [1]; B: Byte = 1;
begin
  WriteLn(I in [1, 2], ' ', QWord(I) in S, ' ', I in [B..7]);
  {$R+}
  WriteLn(I in S);
end.
