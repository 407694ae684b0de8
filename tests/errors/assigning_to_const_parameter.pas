{ %FAIL }
{ %ERRORLINE=7 }
// The fields of a const parameter cannot change.
type TPoint = record X: Integer; end;
procedure Run(const P: TPoint);
begin
  P.X := 1;
end;
begin
end.
