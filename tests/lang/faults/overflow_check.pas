{ %RESULT=215 }
// Only the 64-bit result counts as an overflow.
{$Q+}
var L: LongInt; I: Int64;
begin
  L := MaxLongInt; I := L * L; WriteLn(I);
  I := I * 3; WriteLn('never');
end.
