{$mode objfpc}
type TPair = record X, Y: Integer end;
function Abs(const P: TPair): Integer; overload; begin Result := Abs(P.X) + Abs(P.Y) end;
function Sqr(Value: Double): Integer; overload; begin Result := 77 end;
function Three: Integer; begin Result := -3 end;
const P: TPair = (X: -1; Y: 5);
var D: Double = 2;
begin
  WriteLn(Abs(P), ' ', Abs(Three), ' ', Sqr(P.Y), ' ', Sqr(D));
end.
