// A number with a prefix for its base ends at the first character that does not belong.
{$mode iso}
program Radix(Input, Output);
var
  A, B, C, D: Integer;
begin
  Read(A, B, C, D);
  WriteLn(A, B, C, D);
end.
