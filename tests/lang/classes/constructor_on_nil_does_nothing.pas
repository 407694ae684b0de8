{ A constructor that is called on a nil instance gives nil, and its body does not run. }
{$mode objfpc}
type TThing = class constructor Create; end;
constructor TThing.Create; begin WriteLn('ran') end;
var Thing: TThing;
begin
  Thing := Thing.Create;
  WriteLn(Thing = nil);
end.
