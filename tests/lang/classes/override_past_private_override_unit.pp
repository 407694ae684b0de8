unit override_past_private_override_unit;
{$mode objfpc}
interface
type
  TBase = class procedure Speak; virtual; end;
  TMiddle = class(TBase) private procedure Speak; override; end;
implementation
procedure TBase.Speak; begin WriteLn('base') end;
procedure TMiddle.Speak; begin WriteLn('middle') end;
end.
