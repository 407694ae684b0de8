{$mode objfpc}{$H+}
type
  TTable = class
    function Get(Index: Integer): Integer;
    function Get(const Key: string): string;
    property Items[Index: Integer]: Integer read Get; default;
  end;
function TTable.Get(Index: Integer): Integer; begin Result := Index + 1 end;
function TTable.Get(const Key: string): string; begin Result := Key + '!' end;
var Table: TTable;
begin
  Table := TTable.Create;
  WriteLn(Table[1], ' ', Table['key']);
end.
