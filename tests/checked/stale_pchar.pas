{ %OPT=--checked }
{ %RESULT=216 }
{$H+}
var
  S: string;
  P: PChar;
begin
  S := StringOfChar('x', 10);
  P := PChar(S);
  S := '';
  WriteLn(StrLen(P));
end.
