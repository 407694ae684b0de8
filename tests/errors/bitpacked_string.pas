{ %FAIL }
{ %ERRORLINE=3 }
type T = bitpacked record S: AnsiString; end;
begin end.
