{ %FAIL }
{ %ERRORLINE=7 }
{$mode objfpc}
{$M+}
type T = class
  private F: TGuid;
  published property P: TGuid read F;
end;
begin end.
