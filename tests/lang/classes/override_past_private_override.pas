{ Another unit's private override does not keep an heir from overriding the method. }
{$mode objfpc}
uses override_past_private_override_unit;
type THeir = class(TMiddle) procedure Speak; override; end;
procedure THeir.Speak; begin WriteLn('heir'); inherited Speak end;
begin
  TBase(THeir.Create).Speak;
end.
