// Single features can be added to the default mode.
{$modeswitch result}{$modeswitch class}{$modeswitch exceptions}{$modeswitch defaultparameters}
{$modeswitch out}{$modeswitch ansistrings}{$modeswitch autoderef}
type TItem = record N: Integer; end;

function Twice(N: Integer = 4): Integer; begin Result := N * 2; end;
procedure Fill(out Item: TItem); begin Item.N := Twice; end;

var Item: TItem; P: ^TItem;
begin
  Fill(Item); P := @Item;
  try raise TObject.Create; except WriteLn(P.N, SizeOf(string), SizeOf(Integer)); end;
end.
