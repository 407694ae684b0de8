program Staircase;

var
  Height, Row, Star: Integer;

begin
  ReadLn(Height);
  for Row := 1 to Height do
  begin
    for Star := 1 to Row do
      Write('*');
    WriteLn;
  end;
end.
