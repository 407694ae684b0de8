{ %FAIL }
{ %ERRORLINE=4 }
procedure P; public name 'a'; begin end;
procedure Q; public name 'a'; begin end; begin end.
