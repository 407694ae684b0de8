{ %FAIL }
{ %ERRORLINE=5 }
procedure P(var S: RawByteString); begin end;
var S: AnsiString;
begin P(S) end.
