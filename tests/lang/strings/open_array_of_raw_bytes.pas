{$mode objfpc}
procedure Show(const Texts: array of RawByteString); begin WriteLn(Texts[0]) end;
var Texts: array of AnsiString;
begin
  Texts := ['first'];
  Show(Texts);
end.
