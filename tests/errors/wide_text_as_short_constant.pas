{ %FAIL }
{ %ERRORLINE=3 }
const S: ShortString = #300'a';
begin end.
