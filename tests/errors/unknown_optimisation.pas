{ %FAIL }
{ %ERRORLINE=3 }
{$optimization fastest}
begin end.
