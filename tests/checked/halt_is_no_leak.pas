{ %OPT=-gh }
// Halt leaves routines without releasing their variables. The library keeps the command line and the time zone.
{$mode objfpc}{$H+}
uses SysUtils;

procedure Stop;
var
  Text: string;
  Numbers: array of LongInt;
begin
  Text := DateToStr(Now) + ParamStr(1);
  SetLength(Numbers, 1);
  SetLength(Numbers, 100);
  Halt;
end;

begin
  HaltOnNotReleased := True;
  Stop;
end.
