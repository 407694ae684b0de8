// A handler may catch another exception and still re-raise its own; locals keep their latest values.
{$mode objfpc}{$H+}
uses SysUtils;

procedure Run;
var Step: Integer;
begin
  Step := 1;
  try
    Step := 2;
    raise Exception.CreateFmt('outer %d', [Step]);
  except
    try
      Inc(Step);
      Abort;
    except
      WriteLn(ExceptObject.ClassName, ' ', Step);
    end;
    WriteLn(ExceptObject.ClassName);
    raise;
  end;
end;

begin
  try Run; except on E: Exception do WriteLn(E.Message); end;
  WriteLn(ExceptObject = nil);
end.
