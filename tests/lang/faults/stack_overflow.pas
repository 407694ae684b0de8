{ %RESULT=202 }
// Endless recursion is error 202.
{$S+}
function Depth(N: Int64): Int64;
begin
  Depth := Depth(N + 1) xor Depth(N + 2);
end;

begin
  WriteLn('before');
  WriteLn(Depth(0));
end.
