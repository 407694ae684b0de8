{ %RESULT=203 }
// Asking for more memory than there is fails, after earlier output has been written.
var
  P: Pointer;
begin
  WriteLn('asking');
  GetMem(P, PtrUInt(1) shl 60);
end.
