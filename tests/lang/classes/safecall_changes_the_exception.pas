{$mode objfpc}
uses SysUtils;
type
  TWorker = class
    function Work(Fails: Boolean): Integer; safecall;
  end;
function TWorker.Work(Fails: Boolean): Integer; safecall;
begin
  if Fails then raise EConvertError.Create('inner');
  Result := 3;
end;
begin
  with TWorker.Create do
    try
      WriteLn(Work(False));
      WriteLn(Work(True));
    except
      on E: Exception do WriteLn(E.ClassName);
    end;
end.
