{ %OPT=-gh }
{ %RESULT=204 }
// Without --checked, the write is noticed when the block is freed.
var
  P: PByte;
begin
  GetMem(P, 10);
  P[10] := 0;
  FreeMem(P);
end.
