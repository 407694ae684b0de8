{ %OPT=--extended=double }
{ A Double becomes an amount with no digits beyond its own. The output is that of the first release. }
var X: Double; C: Currency;
begin
  X := 0.00625; C := X; WriteLn(C:0:4);
  X := -12345678901234.5625; C := X; WriteLn(C:0:4);
end.
