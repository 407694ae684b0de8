{ %FAIL }
var A: Byte = 1; external name 'a';
begin end.
