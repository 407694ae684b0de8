// Reading, editing and writing tables.
{$mode objfpc}{$H+}
uses CSVReadWrite, CSVDocument;
procedure Parse(const Source: string; Trim: Boolean);
var
  P: TCSVParser;
begin
  P := TCSVParser.Create;
  P.IgnoreOuterWhitespace := Trim;
  P.SetSource(Source);
  while P.ParseNextCell do
    Write(P.CurrentRow, P.CurrentCol, '[', P.CurrentCellText, ']');
  WriteLn(P.MaxColCount);
  P.Free;
end;

var
  D: TCSVDocument;
begin
  Parse('a,"b ""c"", d",'#13#10#10',x"y,z"w'#13'"two'#13#10'lines"'#10, False);
  Parse(' a , " b " ,c  ,  ,d  '#10' e  ', True);
  Parse('', False);
  Parse(',a,', False);
  Parse('"open', False);
  D := TCSVDocument.Create;
  D.CSVText := 'a,b,c'#10'd';
  WriteLn(D.RowCount, D.ColCount[1], D.MaxColCount, D.IndexOfCol('c', 0), D.IndexOfRow('d', 0), D[7, 7]);
  D[1, 3] := ' x';
  WriteLn(D.ColCount[2]);
  D.AddRow('q"');
  D.AddCell(4, 'r,s');
  D.AddRow;
  D.AddCell(5, 'first');
  D.InsertRow(0, 'top');
  D.InsertCell(1, 1, 'in');
  D.CloneRow(1, 0);
  D.ExchangeRows(0, 1);
  D.RemoveCell(0, 1);
  Write(D.CSVText);
  D.EqualColCountPerRow := False;
  D.RemoveTrailingEmptyCells;
  D.Delimiter := ';';
  Write(D.CSVText);
  D.Free;
end.
