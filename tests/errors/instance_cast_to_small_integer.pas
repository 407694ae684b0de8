{ %FAIL }
{ %ERRORLINE=7 }
{$mode objfpc}
var
  Item: TObject;
begin
  WriteLn(Word(Item));
end.
