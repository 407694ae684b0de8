{ %FAIL }
{ %ERRORLINE=4 }
{$mode delphi} var I: Integer;
begin WriteLn(Double(I)) end.
