{ %OPT=--checked }
{ %RESULT=216 }
var
  P: PByte;
  Target: array[1..100] of Byte;
begin
  GetMem(P, 100);
  FreeMem(P);
  Move(P^, Target, SizeOf(Target));
end.
