{ fpc compiles this and then crashes, so the program checks itself. }
{$mode delphi}
type
  TShape = class
  type
    TDot = class(TShape)
      Size: Integer;
    end;
    TKind = (Flat, Solid);
  var
    Id: Integer;
  end;
var
  Dot: TShape.TDot;
begin
  Dot := TShape.TDot.Create;
  Dot.Size := 2;
  Dot.Id := 1;
  if (Dot.Size <> 2) or not (Dot is TShape) or (Dot.ClassName <> 'TShape.TDot') or (Ord(Solid) <> 1) then Halt(1);
end.
