{ %OPT=--checked }
{ %RESULT=204 }
{$mode objfpc}
uses Classes;
var
  List: TStringList;
begin
  List := TStringList.Create;
  List.Free;
  List.Free;
end.
