{ %FAIL }
{ %ERRORLINE=4 }
{$mode delphi}
type A = record F: ^B end; B = record end; begin end.
