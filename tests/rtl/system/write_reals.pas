// Reals are rounded to the digits of their type first, and then for the format.
{$mode objfpc}
procedure Show(X: Double);
begin
  WriteLn(X, '|', X:0, '|', X:12, '|', X:0:0, '|', X:8:2, '|', X:0:20);
end;

var
  S: Single;
  C: Currency;
  Huge: Double;
begin
  Show(0); Show(0.5); Show(2.5); Show(-0.001); Show(0.1); Show(2.675); Show(1.005); Show(9.995);
  Show(1.4999); Show(1.49996); Show(1e23); Show(123456789012345678.0); Show(1e-300); Show(5e-324);
  Huge := 1e300;
  WriteLn(Huge:0:2);
  S := 2.675;
  WriteLn(S, '|', S:10, '|', S:0:2);
  C := -1234.5678;
  WriteLn(C, '|', C:12, '|', C:0:0, '|', C:12:6);
end.
