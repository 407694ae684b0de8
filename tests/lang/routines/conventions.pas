{$mode objfpc}
type
  TBase = class function Get: Byte; virtual; cdecl; abstract; end;
  THeir = class(TBase) function Get: Byte; override; end;
{$calling cdecl}
  TGetter = function: Byte of object;
{$calling default}

function THeir.Get: Byte; cdecl;
begin
  Result := 7;
end;

var
  Heir: THeir;
  Getter: TGetter;
begin
  Heir := THeir.Create;
  Getter := @Heir.Get;
  WriteLn(Getter());
end.
