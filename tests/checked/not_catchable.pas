{ %OPT=--checked }
{ %RESULT=216 }
{$mode objfpc}
uses SysUtils;
var
  P: PByte;
begin
  P := GetMem(5);
  try
    P[4] := 1;
    WriteLn('inside');
    P[5] := 1;
  except
    WriteLn('caught');
  end;
end.
