{ Place eight queens so that none attacks another. }
program Queens;

const
  Size = 8;

var
  ColumnOf: array[1..Size] of Integer;
  Solutions: LongInt;

procedure PrintBoard;
var
  Row, Column: Integer;
begin
  for Row := 1 to Size do
  begin
    for Column := 1 to Size do
      if ColumnOf[Row] = Column then
        Write(' Q')
      else
        Write(' .');
    WriteLn;
  end;
end;

{ Tries every way to fill the rows from Row down. }
procedure Place(Row: Integer);

  function IsSafe(Column: Integer): Boolean;
  var
    Above: Integer;
  begin
    for Above := 1 to Row - 1 do
      if Abs(ColumnOf[Above] - Column) in [0, Row - Above] then
        Exit(False);
    IsSafe := True;
  end;

var
  Column: Integer;
begin
  if Row > Size then
  begin
    Inc(Solutions);
    if Solutions = 1 then
      PrintBoard;
  end
  else
    for Column := 1 to Size do
      if IsSafe(Column) then
      begin
        ColumnOf[Row] := Column;
        Place(Row + 1);
      end;
end;

begin
  Solutions := 0;
  Place(1);
  WriteLn('That is one of ', Solutions, ' solutions.');
end.
