{$mode objfpc}
type
  TBox = class Size: Integer end;
var
  Box: TBox;
begin
  Box := nil;
  with Box do
  begin
    Box := TBox.Create;
    Size := 4;
  end;
  WriteLn(Box.Size);
end.
