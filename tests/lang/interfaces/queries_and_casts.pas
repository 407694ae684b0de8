// Is, as and Supports move between a class and its interfaces by GUID.
{$mode objfpc}{$H+}
uses SysUtils, tracing;
type
  ISized = interface(INamed) ['{6B1D5C10-2F4A-4E57-9A31-0C8E7D2B4F02}'] function Size: Integer; end;
  IAbsent = interface ['{6B1D5C10-2F4A-4E57-9A31-0C8E7D2B4F03}'] end;
  TSized = class(TTraced, ISized) function Size: Integer; end;

function TSized.Size: Integer; begin Result := Length(FName); end;

procedure Run;
var Named: INamed; Sized: ISized; Absent: IAbsent;
begin
  Named := TSized.Create('sized');
  Sized := Named as ISized;
  WriteLn(Sized.Size, Sized.Name, ' ', Named is IAbsent, ' ', Named is TSized, ' ', (Sized as TObject).ClassName);
  WriteLn((Named as IUnknown) = (Sized as IUnknown), ' ', Supports(Named, ISized), ' ', Named.QueryInterface(IAbsent, Absent));
  try Absent := Named as IAbsent; except WriteLn(ExceptObject.ClassName); end;
  WriteLn(GUIDToString(ISized));
end;

begin
  Run;
end.
