{ %OPT=--checked }
{ %RESULT=204 }
var
  P: PByte;
begin
  GetMem(P, 64);
  FreeMem(P + 16);
end.
