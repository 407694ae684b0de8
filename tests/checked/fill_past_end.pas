{ %OPT=--checked }
{ %RESULT=216 }
var
  P: PByte;
begin
  GetMem(P, 1000);
  FillChar(P^, 1000, 0);
  WriteLn('fits');
  FillChar(P^, 1001, 0);
end.
