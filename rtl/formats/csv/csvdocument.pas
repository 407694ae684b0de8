// A table of comma-separated values in memory. Rows and columns count from 0.
unit CSVDocument;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils, CSVReadWrite;

type
  // The same as in CSVReadWrite.
  TCSVChar = CSVReadWrite.TCSVChar;
  // The same as in CSVReadWrite.
  TCSVParser = CSVReadWrite.TCSVParser;
  // The same as in CSVReadWrite.
  TCSVBuilder = CSVReadWrite.TCSVBuilder;

  // A table that grows to hold any cell that is set.
  TCSVDocument = class(TCSVHandler)
  private
    FRows: array of TStringArray;
    function GetRowCount: Integer;
    function GetColCount(ARow: Integer): Integer;
    function GetMaxColCount: Integer;
    procedure Reach(ACount, ARow: Integer);
    function GetCell(ACol, ARow: Integer): string;
    procedure SetCell(ACol, ARow: Integer; const AValue: string);
    function GetCSVText: string;
    procedure SetCSVText(const AValue: string);
    procedure LoadAndFree(AStream: TStream);
    procedure PadRows;
  public
    // Replaces the table by a file's.
    procedure LoadFromFile(const AFilename: string; ABufferSize: Integer = 0);
    // Replaces the table by a stream's.
    procedure LoadFromStream(AStream: TStream);
    // Writes the table to a file.
    procedure SaveToFile(const AFilename: string);
    // Writes the table to a stream.
    procedure SaveToStream(AStream: TStream);
    // Appends a row, with a cell if that has text.
    procedure AddRow(const AFirstCell: string = '');
    // Appends a cell to a row.
    procedure AddCell(ARow: Integer; const AValue: string = '');
    // Puts a row before another, with a cell if that has text.
    procedure InsertRow(ARow: Integer; const AFirstCell: string = '');
    // Puts a cell before another.
    procedure InsertCell(ACol, ARow: Integer; const AValue: string = '');
    // Removes a row if it is there.
    procedure RemoveRow(ARow: Integer);
    // Removes a cell if it is there.
    procedure RemoveCell(ACol, ARow: Integer);
    // Whether a row is there.
    function HasRow(ARow: Integer): Boolean;
    // Whether a cell is there.
    function HasCell(ACol, ARow: Integer): Boolean;
    // The first column in which a row has a text, or -1.
    function IndexOfCol(const AString: string; ARow: Integer): Integer;
    // The first row in which a column has a text, or -1.
    function IndexOfRow(const AString: string; ACol: Integer): Integer;
    // Removes every row.
    procedure Clear;
    // Inserts a copy of a row.
    procedure CloneRow(ARow, AInsertPos: Integer);
    // Swaps two rows if both are there.
    procedure ExchangeRows(ARow1, ARow2: Integer);
    // Makes the lines within cells end with LineEnding.
    procedure UnifyEmbeddedLineEndings;
    // Shortens each row to its last text, or to one cell.
    procedure RemoveTrailingEmptyCells;
    // The cells; one that is not there reads as empty.
    property Cells[ACol, ARow: Integer]: string read GetCell write SetCell; default;
    // The number of rows.
    property RowCount: Integer read GetRowCount;
    // The number of cells in a row.
    property ColCount[ARow: Integer]: Integer read GetColCount;
    // The most cells in a row.
    property MaxColCount: Integer read GetMaxColCount;
    // The table as text.
    property CSVText: string read GetCSVText write SetCSVText;
  end;

implementation

uses RtlConsts;

function TCSVDocument.GetRowCount: Integer;
begin
  Result := Length(FRows);
end;

function TCSVDocument.GetColCount(ARow: Integer): Integer;
begin
  if HasRow(ARow) then
    Result := Length(FRows[ARow])
  else
    Result := 0;
end;

function TCSVDocument.GetMaxColCount: Integer;
var
  Row: TStringArray;
begin
  Result := 0;
  for Row in FRows do
    if Length(Row) > Result then
      Result := Length(Row);
end;

procedure TCSVDocument.Reach(ACount, ARow: Integer);
begin
  if ARow < 0 then
    TFPList.Error(SListIndexError, ARow);
  while RowCount <= ARow do
    AddRow;
  if Length(FRows[ARow]) < ACount then
    SetLength(FRows[ARow], ACount);
end;

function TCSVDocument.GetCell(ACol, ARow: Integer): string;
begin
  if HasCell(ACol, ARow) then
    Result := FRows[ARow][ACol]
  else
    Result := '';
end;

procedure TCSVDocument.SetCell(ACol, ARow: Integer; const AValue: string);
begin
  if ACol < 0 then
    TFPList.Error(SListIndexError, ACol);
  Reach(ACol + 1, ARow);
  FRows[ARow][ACol] := AValue;
end;

function TCSVDocument.GetCSVText: string;
var
  Stream: TMemoryStream;
begin
  Stream := TMemoryStream.Create;
  try
    SaveToStream(Stream);
    SetString(Result, Stream.Memory, Stream.Size);
  finally
    Stream.Free;
  end;
end;

procedure TCSVDocument.SetCSVText(const AValue: string);
begin
  LoadAndFree(TBytesStream.Create(BytesOf(AValue)));
end;

procedure TCSVDocument.LoadAndFree(AStream: TStream);
begin
  try
    LoadFromStream(AStream);
  finally
    AStream.Free;
  end;
end;

procedure TCSVDocument.PadRows;
var
  Row, Count: Integer;
begin
  if not FEqualColCountPerRow then
    Exit;
  Count := MaxColCount;
  for Row := 0 to High(FRows) do
    Reach(Count, Row);
end;

procedure TCSVDocument.LoadFromFile(const AFilename: string; ABufferSize: Integer);
begin
  LoadAndFree(TFileStream.Create(AFilename, fmOpenRead or fmShareDenyNone));
end;

procedure TCSVDocument.LoadFromStream(AStream: TStream);
var
  Parser: TCSVParser;
begin
  Clear;
  Parser := TCSVParser.Create;
  try
    Parser.Assign(Self);
    Parser.SetSource(AStream);
    while Parser.ParseNextCell do
      SetCell(Parser.CurrentCol, Parser.CurrentRow, Parser.CurrentCellText);
  finally
    Parser.Free;
  end;
  PadRows;
end;

procedure TCSVDocument.SaveToFile(const AFilename: string);
var
  Stream: TStream;
begin
  Stream := TFileStream.Create(AFilename, fmCreate);
  try
    SaveToStream(Stream);
  finally
    Stream.Free;
  end;
end;

procedure TCSVDocument.SaveToStream(AStream: TStream);
var
  Builder: TCSVBuilder;
  Row, Col, Least: Integer;
begin
  Least := Ord(FEqualColCountPerRow) * MaxColCount;
  Builder := TCSVBuilder.Create;
  try
    Builder.Assign(Self);
    Builder.SetOutput(AStream);
    for Row := 0 to High(FRows) do
    begin
      for Col := 0 to High(FRows[Row]) do
        Builder.AppendCell(FRows[Row][Col]);
      for Col := Length(FRows[Row]) to Least - 1 do
        Builder.AppendCell('');
      Builder.AppendRow;
    end;
  finally
    Builder.Free;
  end;
end;

procedure TCSVDocument.AddRow(const AFirstCell: string);
begin
  InsertRow(RowCount, AFirstCell);
end;

procedure TCSVDocument.AddCell(ARow: Integer; const AValue: string);
begin
  Reach(0, ARow);
  SetCell(ColCount[ARow], ARow, AValue);
end;

procedure TCSVDocument.InsertRow(ARow: Integer; const AFirstCell: string);
var
  Row: TStringArray;
begin
  Row := nil;
  if AFirstCell <> '' then
    Row := [AFirstCell];
  if not HasRow(ARow) then
    ARow := RowCount;
  Insert(TStringArray(nil), FRows, ARow);
  FRows[ARow] := Row;
end;

procedure TCSVDocument.InsertCell(ACol, ARow: Integer; const AValue: string);
begin
  Reach(ACol, ARow);
  Insert(AValue, FRows[ARow], ACol);
end;

procedure TCSVDocument.RemoveRow(ARow: Integer);
begin
  Delete(FRows, ARow, 1);
end;

procedure TCSVDocument.RemoveCell(ACol, ARow: Integer);
begin
  if HasRow(ARow) then
    Delete(FRows[ARow], ACol, 1);
end;

function TCSVDocument.HasRow(ARow: Integer): Boolean;
begin
  Result := (ARow >= 0) and (ARow < RowCount);
end;

function TCSVDocument.HasCell(ACol, ARow: Integer): Boolean;
begin
  Result := (ACol >= 0) and (ACol < ColCount[ARow]);
end;

function TCSVDocument.IndexOfCol(const AString: string; ARow: Integer): Integer;
begin
  for Result := 0 to ColCount[ARow] - 1 do
    if FRows[ARow][Result] = AString then
      Exit;
  Result := -1;
end;

function TCSVDocument.IndexOfRow(const AString: string; ACol: Integer): Integer;
begin
  for Result := 0 to RowCount - 1 do
    if HasCell(ACol, Result) and (FRows[Result][ACol] = AString) then
      Exit;
  Result := -1;
end;

procedure TCSVDocument.Clear;
begin
  FRows := nil;
end;

procedure TCSVDocument.CloneRow(ARow, AInsertPos: Integer);
var
  Row: TStringArray;
begin
  if not HasRow(ARow) then
    Exit;
  Row := Copy(FRows[ARow]);
  if AInsertPos > 0 then
    Reach(0, AInsertPos - 1);
  InsertRow(AInsertPos);
  SetCell(0, AInsertPos, '');
  FRows[AInsertPos] := Row;
end;

procedure TCSVDocument.ExchangeRows(ARow1, ARow2: Integer);
var
  Row: TStringArray;
begin
  if not HasRow(ARow1) or not HasRow(ARow2) then
    Exit;
  Row := FRows[ARow1];
  FRows[ARow1] := FRows[ARow2];
  FRows[ARow2] := Row;
end;

procedure TCSVDocument.UnifyEmbeddedLineEndings;
var
  Row, Col: Integer;
begin
  for Row := 0 to High(FRows) do
    for Col := 0 to High(FRows[Row]) do
      FRows[Row][Col] := ChangeLineEndings(FRows[Row][Col], FLineEnding);
end;

procedure TCSVDocument.RemoveTrailingEmptyCells;
var
  Row: Integer;
begin
  for Row := 0 to High(FRows) do
    while (Length(FRows[Row]) > 1) and (FRows[Row][High(FRows[Row])] = '') do
      SetLength(FRows[Row], High(FRows[Row]));
end;

end.
