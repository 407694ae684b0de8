{ Turning off a switch that was not on leaves the declared code page alone. }
{$codepage cp1251}{$modeswitch systemcodepage-}
var S: AnsiString;
begin
  S := 'a';
  WriteLn(StringCodePage(S));
end.
