// Vectors and matrices: products, inverses, and conversions between shapes.
program algebra;
uses Matrix;

procedure Show(const V: TVector4_Double);
begin
  WriteLn(V.Data[0]:8:3, V.Data[1]:8:3, V.Data[2]:8:3, V.Data[3]:8:3);
end;

procedure ShowRows(M: TMatrix4_Double);
var
  I: Integer;
begin
  for I := 0 to 3 do
    Show(M.Get_Row(I));
end;

var
  U, V: TVector3_Single;
  A: TMatrix2_Extended;
  B: TMatrix3_Single;
  C: TMatrix4_Double;
begin
  U.Init(1, 2, 3);
  V.Init_One;
  Show(U + V); Show(-U * U); Show((U - 0.5) / 2); Show(U >< V);
  WriteLn(U ** V:8:3, U.Length:8:3);
  A.Init(1, 2, 3, 4);
  A := A * A.Transpose + 1;
  ShowRows(A);
  B.Init(2, 1, 7, 1, 3, 2, 1, 5, 4);
  B.Set_Column(0, B * U);
  ShowRows(B.Inverse(B.Determinant));
  C.Init(2, 1, 7, 1, 3, 2, 1, 5, 4, 9, 8, 2, 7, 1, 2, 4);
  ShowRows(C.Inverse(C.Determinant));
  C := C * C;
  ShowRows(C);
  WriteLn(A.Determinant:8:1, B.Determinant:8:1, C.Determinant:12:1);
  U := U >< V;
  U := B * U;
  Show(U);
end.
