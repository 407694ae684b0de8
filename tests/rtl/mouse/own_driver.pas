{$mode objfpc}
uses Mouse;

procedure Start; begin WriteLn('start') end;
procedure Stop; begin WriteLn('stop') end;
function Seven: Word; begin Result := 7 end;
procedure Put(const E: TMouseEvent); begin WriteLn('put ', E.X) end;
procedure Get(var E: TMouseEvent); begin E := Default(TMouseEvent); E.X := 99 end;

var
  Driver: TMouseDriver;
  Event: TMouseEvent;
  Queued: Boolean;
  I: Integer;
begin
  for Queued in Boolean do
  begin
    Driver := Default(TMouseDriver);
    Driver.UseDefaultQueue := Queued;
    Driver.InitDriver := @Start;
    Driver.DoneDriver := @Stop;
    Driver.GetMouseX := @Seven;
    Driver.GetMouseEvent := @Get;
    if not Queued then Driver.PutMouseEvent := @Put;
    SetMouseDriver(Driver);
    InitMouse;
    InitMouse;
    ShowMouse;
    WriteLn(DetectMouse, ' ', GetMouseX, ' ', GetMouseY, ' ', PollMouseEvent(Event));
    for I := 1 to 2 do
    begin
      Event := Default(TMouseEvent);
      Event.X := I;
      PutMouseEvent(Event);
    end;
    WriteLn(PollMouseEvent(Event));
    for I := 1 to 3 do
    begin
      GetMouseEvent(Event);
      WriteLn(Event.X);
    end;
    DoneMouse;
    DoneMouse;
  end;
end.
