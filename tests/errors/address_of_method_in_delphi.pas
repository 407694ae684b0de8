{ %FAIL }
{ %ERRORLINE=5 }
{$mode delphi}
var O: TObject; P: Pointer;
begin P := @O.Free end.
