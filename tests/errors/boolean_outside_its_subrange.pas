{ %FAIL }
{ %ERRORLINE=4 }
{$R+} type T = True..True;
const C: T = False; begin end.
