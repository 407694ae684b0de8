{$mode objfpc}
type
  TThing = class
    procedure Show;
  end;
procedure TThing.Show;
  function ToString(N: Integer): Integer; begin Result := N + 1 end;
begin
  WriteLn(ToString(1));
end;
begin
  TThing.Create.Show;
end.
