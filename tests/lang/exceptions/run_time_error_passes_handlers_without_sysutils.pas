{ %RESULT=200 }
{$mode objfpc}
var Zero: Integer; F: Text;
begin
  Zero := ParamCount;
  Assign(F, 'no/such/file');
  try Reset(F) except WriteLn('caught') end;
  try
    try WriteLn(1 div Zero) except on TObject do WriteLn('it has no class') end;
  finally
    WriteLn('finally');
  end;
end.
