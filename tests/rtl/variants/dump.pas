// DumpVariant shows the type, the bytes and the value.
{$mode objfpc}{$H+}
uses VarUtils;
var
  V: TVarData;
  F: Text;
  Line: string;
begin
  V := Default(TVarData);
  V.VType := varSmallInt;
  V.VSmallInt := 258;
  Assign(Output, 'dump.txt');
  Rewrite(Output);
  DumpVariant(V);
  Close(Output);
  Assign(Output, '');
  Rewrite(Output);
  Assign(F, 'dump.txt');
  Reset(F);
  while not EOF(F) do
  begin
    ReadLn(F, Line);
    if Pos('$', Line) = 0 then
      WriteLn(Line);
  end;
  Close(F);
  Erase(F);
end.
