{$mode objfpc}
uses TypInfo, Rtti;
type IThing = interface ['{00000011-1111-1111-1111-111111111111}'] end;
var Thing: TRttiInterfaceType;
begin
  Thing := TRttiContext.Create.GetType(TypeInfo(IThing)) as TRttiInterfaceType;
  WriteLn(Thing.IntfType, ' ', Thing.GUID.D1, ' ', Thing.GUIDStr, ' ', ifHasGuid in Thing.IntfFlags);
  WriteLn(Thing.BaseType.Name, ' ', Thing.BaseType.DeclaringUnitName);
end.
