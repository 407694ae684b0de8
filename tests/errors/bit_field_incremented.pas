{ %FAIL }
{ %ERRORLINE=4 }
var R: bitpacked record A: 0..7; end;
begin Inc(R.A) end.
