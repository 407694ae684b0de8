{ %FAIL }
{ %ERRORLINE=6 }
{$mode objfpc}
{$modeswitch advancedrecords}
type T = record F: Byte; end;
  H = record helper for T property P: Byte read F; end;
begin end.
