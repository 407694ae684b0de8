// Assignment shares a dynamic array; SetLength and Copy separate it.
{$mode objfpc}{$H+}
var A, B: array of Integer; Grid, Other: array of array of string;
begin
  WriteLn(Length(A), ' ', High(A), ' ', A = nil);
  SetLength(A, 3); B := A; B[0] := 5;
  WriteLn(A[0], A[1], ' ', A = B);
  SetLength(B, 3); B[0] := 6;
  WriteLn(A[0], B[0], ' ', A = B);
  SetLength(A, 1); SetLength(A, 4);
  WriteLn(A[0], A[3], ' ', Length(Copy(A, 2, 99)), Length(Copy(A, 9, 1)));
  SetLength(Grid, 2, 3); SetLength(Grid[1], 5);
  Other := Copy(Grid); Other[0, 2] := 'shared row'; Other[1] := nil;
  WriteLn(Grid[0][2], ' ', Length(Grid[1]), Length(Other[1]));
end.
