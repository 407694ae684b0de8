{$codepage utf8}
var
  Wide: WideChar = #$300;
begin
  WriteLn(Wide > #$A0, ' ', Ord(WideChar(#$E9)));
end.
