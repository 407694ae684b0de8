{$mode objfpc}
type TBytes = set of Byte;
procedure A(const Values: array of LongInt); overload; begin WriteLn('integers') end;
procedure A(const Values: array of const); overload; begin WriteLn('const') end;
procedure B(const Values: array of LongInt); overload; begin WriteLn('integers') end;
procedure B(const Values: TBytes); overload; begin WriteLn('set') end;
procedure C(const Values: array of Variant); overload; begin WriteLn('variants') end;
procedure C(Value: LongInt); overload; begin WriteLn('integer') end;
var V: Variant;
begin
  A([1]);
  B([1]);
  C(V);
end.
