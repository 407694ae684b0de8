{ %FAIL }
{ %ERRORLINE=4 }
{$mode objfpc} var M: procedure of object; O: TObject;
begin M := @O.Destroy end.
