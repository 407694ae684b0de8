{$mode objfpc}
type IThing = interface ['{00000011-1111-1111-1111-111111111111}'] end;
procedure Show(const Id: TGuid); begin WriteLn(Id.D1) end;
var Thing: IThing;
begin
  Show(Thing);
end.
