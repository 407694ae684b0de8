{ %FAIL }
{ %ERRORLINE=4 }
{$mode objfpc} type
generic G<G> = class end; begin end.
