// Delphi's System.* names reach the same units.
// Self-checking, with no recorded output: fpc 3.2.2 does not know these names.
{$mode delphi}
uses System.SysUtils, System.Math;
begin
  if IntToStr(Max(1, 2)) <> '2' then Halt(1);
  if System.SysUtils.UpperCase('a') <> 'A' then Halt(1);
  if System.Length('abc') <> 3 then Halt(1);
end.
