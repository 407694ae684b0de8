{ %FAIL }
{ %ERRORLINE=7 }
{$mode objfpc}
{$modeswitch advancedrecords}
type T = record
  F: Byte;
  property P: Byte read F default 1;
end;
begin end.
