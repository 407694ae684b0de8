{ %FAIL }
{ %ERRORLINE=4 }
{$mode tp} var P: ^Word;
begin P[1] := 0 end.
