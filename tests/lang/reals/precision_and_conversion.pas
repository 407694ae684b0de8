// Single rounds at each store, and integers convert by their own signedness.
var
  S: Single; D: Double; Q: QWord; C: Cardinal; A, B: LongInt;
begin
  S := 0.1; D := 0.1;
  WriteLn(S = D, ' ', SizeOf(Real), ' ', SizeOf(S * S), ' ', SizeOf(S * D));
  D := S;
  WriteLn(D);
  A := 16777217; S := A;
  WriteLn(Trunc(S));
  Q := High(QWord); D := Q;
  WriteLn(D);
  C := High(Cardinal); D := C;
  WriteLn(D:0:1);
  A := 1; B := 3; D := A / B;
  WriteLn(D);
  D := Sqrt(2.25) + Sin(Pi / 6) + Exp(Ln(3)) + 4 * ArcTan(1);
  WriteLn(D:0:9);
end.
