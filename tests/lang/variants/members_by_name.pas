{$mode objfpc}{$H+}
uses Variants;
type
  TEcho = class(TInvokeableVariantType)
    procedure Clear(var V: TVarData); override;
    procedure Copy(var Dest: TVarData; const Source: TVarData; const Indirect: Boolean); override;
    function GetProperty(var Dest: TVarData; const V: TVarData; const Name: string): Boolean; override;
    function SetProperty(var V: TVarData; const Name: string; const Value: TVarData): Boolean; override;
    function DoFunction(var Dest: TVarData; const V: TVarData; const Name: string; const Arguments: TVarDataArray): Boolean; override;
  end;
procedure TEcho.Clear(var V: TVarData); begin V.VType := varEmpty; end;
procedure TEcho.Copy(var Dest: TVarData; const Source: TVarData; const Indirect: Boolean); begin Dest.VType := VarType; end;
function TEcho.GetProperty(var Dest: TVarData; const V: TVarData; const Name: string): Boolean;
begin
  Variant(Dest) := Length(Name);
  Result := True;
end;
function TEcho.SetProperty(var V: TVarData; const Name: string; const Value: TVarData): Boolean;
begin
  WriteLn(Name, ' := ', Variant(Value));
  Result := True;
end;
function TEcho.DoFunction(var Dest: TVarData; const V: TVarData; const Name: string; const Arguments: TVarDataArray): Boolean;
begin
  Variant(Dest) := Variant(Arguments[0]) - Variant(Arguments[1]);
  Result := True;
end;
var
  Echo: Variant;
begin
  TVarData(Echo).VType := TEcho.Create.VarType;
  WriteLn(Echo.Width);
  Echo.Height := 7;
  WriteLn(Echo.Less(9, 4));
end.
