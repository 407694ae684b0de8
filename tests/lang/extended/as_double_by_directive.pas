{ Under the directive, Extended is a Double in the program and in the library. The output is that of the first release. }
program AsDouble;
{$mode objfpc}{$H+}{$extended double}
uses SysUtils, Math;
type
  TEntry = record Tag: Byte; Value: Extended end;
var
  X: Real;
  E, Mantissa: Extended;
  Exponent, Hundred: LongInt;
  Stored: file of Extended;
  Price: Currency;
  Whole: Comp;
  Unary: function(X: Extended): Extended;
begin
  {$ifdef FPC_HAS_TYPE_EXTENDED} WriteLn('80 bits'); {$endif}
  WriteLn(SizeOf(Extended), ' ', SizeOf(TEntry), ' ', SizeOf(Float), ' ', SizeOf(CExtended));
  X := 36.6;
  Hundred := 100;
  WriteLn(X = 36.6, ' ', Trunc(Hundred * 1.15), ' ', Trunc(Ln(Hundred * 10) / Ln(10)), ' ', Trunc(Exp(4 * Ln(2))));
  WriteLn(0.1, Pi, Sin(X), Power(X, 1.5), MaxExtended);
  E := X;
  Unary := @Tan;
  Frexp(E, Mantissa, Exponent);
  WriteLn(Mantissa, Exponent, Unary(E), Format(' %g ', [0.1]), FormatFloat('0.00 ', 1.005), E.Mantissa);
  Assign(Stored, 'as_double.dat');
  Rewrite(Stored);
  Write(Stored, E);
  WriteLn(TFileRec(Stored).RecSize);
  Close(Stored);
  Erase(Stored);
  Price := 1234567890123.4567;
  Whole := 5;
  WriteLn(Price:0:4, ' ', Currency(1000) * Hundred * 0.33333:0:4, Whole / 2, Whole);
end.
