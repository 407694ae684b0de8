{$mode objfpc}{$M+}
uses TypInfo;
type
  IShape = interface
    function Area(Scale: Byte): Word; cdecl;
    function GetSides: Byte;
    property Sides: Byte read GetSides;
  end;
  TBase = object A, B: Byte; end;
  THeir = object(TBase) C: Byte; end;
begin
  with PInterfaceData(GetTypeData(TypeInfo(IShape)))^ do
  begin
    WriteLn(PropertyTable^.PropCount, PropertyTable^.Prop[0]^.Name);
    with MethodTable^.Method[0]^ do
      WriteLn(Name, CC, Kind, ResultType^^.Name, ParamCount, Param[1]^.Name);
    WriteLn(MethodTable^.Method[1]^.Name);
  end;
  WriteLn(GetTypeData(TypeInfo(THeir))^.TotalFieldCount, ' ', GetTypeData(TypeInfo(ByteBool))^.MaxValue);
end.
