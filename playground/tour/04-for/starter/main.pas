program Staircase;

var
  Height, Row: Integer;

begin
  ReadLn(Height);
  for Row := 1 to Height do
  begin
    { Print Row stars, not one. }
    Write('*');
    WriteLn;
  end;
end.
