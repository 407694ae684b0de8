// Properties map to fields, field paths, methods, indices and a default array.
{$mode objfpc}{$H+}
type
  TGrid = class
  private
    FCells: array[0..1, 0..1] of Integer;
    FOrigin: record X, Y: Integer; end;
    function GetCell(Row, Column: Integer): Integer;
    procedure SetCell(Row, Column, Value: Integer); virtual;
    function GetDiagonal(Index: Integer): Integer;
    function GetLength(const Key: string): Integer;
  protected
    property Top: Integer read FOrigin.Y write FOrigin.Y;
  public
    property Cells[Row, Column: Integer]: Integer read GetCell write SetCell; default;
    property First: Integer index 0 read GetDiagonal;
    property Last: Integer index 1 read GetDiagonal;
    property Lengths[const Key: string]: Integer read GetLength;
  end;
  TDoubling = class(TGrid)
    procedure SetCell(Row, Column, Value: Integer); override;
    property Top;
  end;

function TGrid.GetCell(Row, Column: Integer): Integer; begin Result := FCells[Row, Column]; end;
procedure TGrid.SetCell(Row, Column, Value: Integer); begin FCells[Row, Column] := Value; end;
function TGrid.GetDiagonal(Index: Integer): Integer; begin Result := Self[Index, Index]; end;
function TGrid.GetLength(const Key: string): Integer; begin Result := Length(Key); end;
procedure TDoubling.SetCell(Row, Column, Value: Integer); begin inherited SetCell(Row, Column, Value * 2); end;

function GetAnswer: Integer; begin Result := 42; end;
property Answer: Integer read GetAnswer;

var Grid: TDoubling;
begin
  Grid := TDoubling.Create;
  Grid[0, 0] := 3; Grid.Cells[1, 1] := Grid[0, 0] + 1; Grid.Top := Answer;
  with Grid do WriteLn(First, ' ', Last, ' ', Lengths['four'], ' ', Top, ' ', FOrigin.X);
  Grid.Free;
end.
