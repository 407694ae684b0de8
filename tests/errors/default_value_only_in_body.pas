{ %FAIL }
{ %ERRORLINE=4 }
{$mode delphi} procedure P(A: Byte); forward;
procedure P(A: Byte = 1); begin end; begin end.
