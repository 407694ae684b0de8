// TObject describes each class, and fields follow the method table pointer.
{$mode objfpc}{$H+}
program Described;
type
  TBase = class A: Byte; B: Int64; C: Byte; end;
  TChild = class(TBase) D: Word; end;
var Item: TChild; Kind: TClass;
begin
  Item := TChild.Create;
  Kind := Item.ClassType;
  while Kind <> nil do
  begin
    WriteLn(Kind.ClassName, ' ', Kind.UnitName, ' ', Kind.InstanceSize, ' ', Kind.InheritsFrom(TBase));
    Kind := Kind.ClassParent;
  end;
  WriteLn(Item.ToString, ' ', Item.ClassNameIs('tchild'), ' ', Item.Equals(Item), ' ', Item.QualifiedClassName);
  WriteLn(PtrUInt(@Item.D) - PtrUInt(Item), ' ', PPointer(Item)^ = Pointer(TChild), ' ', PtrInt(TObject(PtrInt(-1))));
  Item.Free;
end.
