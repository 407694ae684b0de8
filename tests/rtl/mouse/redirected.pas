{ Free Pascal for Linux lacks WinMouse and Intr. Without a terminal there is no mouse, and the input is left alone. }
{ %RESULT=1 }
uses Dos, Mouse, WinMouse;
var
  Regs: Registers;
  Event: TMouseEvent;
  Line: string;
begin
  Regs.AX := 0;
  Intr($33, Regs);
  GetMouseEvent(Event);
  ReadLn(Line);
  WriteLn(Regs.AX, ' ', DetectMouse, ' ', MouseFound, ' ', LPressed, ' ', Event.Action, ' ', Line);
  Intr($10, Regs);
  WriteLn('not reached');
end.
