// A CORBA interface has no ancestor, no count and a string for a name.
{$mode objfpc}{$interfaces corba}
type
  IFirst = interface ['first'] function Value: Integer; end;
  ISecond = interface ['second'] function Twice: Integer; end;
  TBoth = class(IFirst, ISecond)
    N: Integer;
    function Value: Integer;
    function Twice: Integer;
  end;

function TBoth.Value: Integer; begin Result := N; end;
function TBoth.Twice: Integer; begin Result := 2 * N; end;

var Both: TBoth; First: IFirst; Second: ISecond;
begin
  Both := TBoth.Create; Both.N := 21;
  First := Both; Write(First.Value, ' '); First := nil;
  WriteLn((Both as ISecond).Twice, ' ', Both.GetInterface('second', Second), ' ', Second.Twice, ' ', Both.InstanceSize);
  Both.Free;
end.
