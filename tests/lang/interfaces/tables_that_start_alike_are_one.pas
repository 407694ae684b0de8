{$mode objfpc}
type
  IA = interface procedure A; end;
  IB = interface(IA) procedure B; end;
  IOther = interface procedure B; end;
  T = class(TInterfacedObject, IA, IOther, IB) procedure A; procedure B; end;
procedure T.A; begin Write('A') end;
procedure T.B; begin Write('B') end;
var O: T; X: IA; Y: IB; Z: IOther;
begin
  O := T.Create; X := O; Y := O; Z := O;
  X.A; Y.A; Y.B; Z.B;
  WriteLn(' ', Pointer(X) - Pointer(O), ' ', Pointer(Y) - Pointer(O), ' ', Pointer(Z) - Pointer(O), ' ', T.InstanceSize);
end.
