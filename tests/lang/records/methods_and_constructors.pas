// An advanced record has constructors, methods, properties and class members.
{$mode objfpc}{$modeswitch advancedrecords}
type
  TRange = record
  private
    FFrom, FUpTo: Integer;
    function GetItem(Index: Integer): Integer;
  public const Limit = 99;
  public class var Made: Integer;
  public
    constructor Create(From, UpTo: Integer);
    procedure Mirror;
    property Items[Index: Integer]: Integer read GetItem; default;
    property UpTo: Integer read FUpTo;
  end;

constructor TRange.Create(From, UpTo: Integer); begin FFrom := From; FUpTo := UpTo; Inc(Made); end;
function TRange.GetItem(Index: Integer): Integer; begin Result := FFrom + Index; end;
procedure TRange.Mirror; begin Self := TRange.Create(-FUpTo, -FFrom); end;

var A, B: TRange;
begin
  A := TRange.Create(3, TRange.Limit); B := A; B.Mirror; A.Create(1, 2);
  WriteLn(A[1], ' ', B[1], ' ', B.UpTo, ' ', TRange.Create(5, 6).UpTo, ' ', TRange.Made, ' ', SizeOf(A));
end.
