{ %RESULT=207 }
// The logarithm of a negative number is an invalid operation.
var
  X: Double;
begin
  X := -1;
  X := Ln(X);
  WriteLn(X);
end.
