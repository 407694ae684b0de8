// The operators and functions of complex numbers.
{$mode objfpc}{$H+}
uses UComplex;
procedure Show(const Values: array of Complex);
var
  Z: Complex;
begin
  for Z in Values do
    Write(CStr(Z, 0, 6), ' ');
  WriteLn;
end;

var
  Z, W: Complex;
begin
  Z := CInit(-1.5, 2);
  W := 3 - i / 4;
  Show([Z + W, Z * W, Z / W, W / Z, 2 / Z, Z ** W, Z ** 2.0, Cong(Z), CInv(Z)]);
  Show([CExp(Z), CLn(Z), CSqrt(Z), CSqrt(Cong(Z)), CSin(Z), CCos(Z), CTg(Z), CSh(Z), CCh(Z), CTh(Z)]);
  Show([CArc_Sin(Z), CArc_Cos(Z), CArc_Tg(Z), CArg_Sh(Z), CArg_Ch(Z), CArg_Th(Z)]);
  WriteLn(CStr(Z), CStr(W, 10), CStr(Z, 10), CStr(Z, 7, 1), CStr(W, 7, 1), CStr(_0, 5, 1), ' ', CMod(Z):0:3, ' ',
    CArg(Z):0:3, Z = W);
end.
