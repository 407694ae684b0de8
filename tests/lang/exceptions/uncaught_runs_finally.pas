{ %RESULT=217 }
// An exception that nothing catches still runs the finally blocks on its way.
{$mode objfpc}
uses SysUtils;
begin
  try
    raise Exception.Create('lost');
  finally
    WriteLn('finally');
  end;
end.
