{$mode objfpc}
type T = class class procedure Show; end;
class procedure T.Show; begin WriteLn(Self = nil) end;
var Method: procedure of object;
begin
  Method := @T(nil).Show;
  Method;
end.
