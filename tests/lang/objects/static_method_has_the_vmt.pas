type
  TBase = object constructor Init; function Table: Pointer; static; end;
  THeir = object(TBase) end;
constructor TBase.Init; begin end;
function TBase.Table: Pointer; begin Table := Self end;
var Heir: THeir;
begin
  Heir.Init;
  WriteLn(Heir.Table = TypeOf(THeir), ' ', TBase.Table = TypeOf(TBase));
end.
