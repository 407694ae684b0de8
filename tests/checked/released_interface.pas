{ %OPT=--checked }
{ %RESULT=216 }
{$mode objfpc}
var
  Instance: TInterfacedObject;
  Reference: IUnknown;
begin
  Instance := TInterfacedObject.Create;
  Reference := Instance;
  Reference := nil;
  WriteLn(Instance.RefCount);
end.
