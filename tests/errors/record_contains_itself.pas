{ %FAIL }
{ %ERRORLINE=4 }
// A record can refer to itself only through a pointer.
type TNode = record Next: TNode; end;
begin
end.
