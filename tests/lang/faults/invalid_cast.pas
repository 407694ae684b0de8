{ %RESULT=219 }
// Without SysUtils, a failed `as` is error 219.
{$mode objfpc}
var Item: TObject;
begin
  Item := TObject.Create;
  WriteLn(Item is TInterfacedObject);
  WriteLn((Item as TInterfacedObject).RefCount);
end.
