{ %FAIL }
{ %ERRORLINE=4 }
{$mode objfpc}{$M+} type S = set of Byte; C = class private F: S;
published property P: S read F; end; begin end.
