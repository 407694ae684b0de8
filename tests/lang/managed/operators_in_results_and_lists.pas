{$mode objfpc}{$modeswitch advancedrecords}
type
  TCount = record
    Left: Integer;
    class operator Initialize(var Count: TCount);
    class operator Finalize(var Count: TCount);
    class operator Copy(constref Source: TCount; var Target: TCount);
    function MoveNext: Boolean;
    property Current: Integer read Left;
  end;
  TPair = record
    First: TCount;
    function GetEnumerator: TCount;
  end;
class operator TCount.Initialize(var Count: TCount); begin Count.Left := 0 end;
class operator TCount.Finalize(var Count: TCount); begin Count.Left := 0 end;
class operator TCount.Copy(constref Source: TCount; var Target: TCount); begin Write('copy '); Target.Left := Source.Left end;
function TCount.MoveNext: Boolean; begin Result := Left > 0; Dec(Left) end;
function TPair.GetEnumerator: TCount; begin Inc(Result.Left, 3) end;
function One: TCount; begin Inc(Result.Left) end;

procedure Run;
var Local: TCount; Pair: TPair; List: array of TCount; Round, Item: Integer;
begin
  Local := One;
  WriteLn(Local.Left);
  Pair.First := One;
  Pair.First := One;
  WriteLn(Pair.First.Left);
  List := [Local];
  WriteLn(List[0].Left);
  for Round := 1 to 2 do
    for Item in Pair do begin WriteLn(Item); Break end;
end;

begin
  Run;
end.
