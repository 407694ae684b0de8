{ %FAIL }
{ %ERRORLINE=5 }
{$mode objfpc}
type B = class strict private procedure P; virtual; abstract; end;
  T = class(B) procedure P; override; abstract; end;
begin end.
