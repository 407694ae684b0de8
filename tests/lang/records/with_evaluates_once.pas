// With fixes its record on entry, and the innermost record wins a name.
type
  TInner = record X: Integer; end;
  TOuter = record X, Y: Integer; Inner: TInner; end;
var
  Items: array[1..2] of TOuter; I, X: Integer;

function Pick: Integer;
begin
  WriteLn('pick');
  Pick := I;
end;

begin
  I := 1; X := 5;
  with Items[Pick], Inner do
  begin
    I := 2; X := 10; Y := 20;
  end;
  WriteLn(X, ' ', Items[1].X, ' ', Items[1].Y, ' ', Items[1].Inner.X, ' ', Items[2].Y);
end.
