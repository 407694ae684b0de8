{ %OPT=--checked }
{ %RESULT=204 }
{$mode objfpc}
var
  Thing: TObject;
begin
  Thing := TObject.Create;
  Thing.Destroy;
  Thing.Destroy;
end.
