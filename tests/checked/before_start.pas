{ %OPT=--checked }
{ %RESULT=216 }
var
  P: PWord;
begin
  GetMem(P, 8);
  P[-1] := 1;
end.
