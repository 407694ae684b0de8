{ %OPT=--checked }
{ %RESULT=216 }
{$H+}
var
  S, T: string;
begin
  S := StringOfChar('x', 40);
  SetLength(T, 20);
  Move(S[1], T[1], Length(S));
end.
