{$mode objfpc}{$packrecords 2}
type
  TShape = object A: Byte; constructor Init; end;
  TItem = class A: Byte; end;
constructor TShape.Init; begin end;
begin
  WriteLn(SizeOf(TShape), ' ', TItem.InstanceSize);
end.
