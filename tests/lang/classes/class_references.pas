// A class reference dispatches virtual constructors and class methods.
{$mode objfpc}{$H+}
type
  TShape = class;
  TShapeClass = class of TShape;
  TShape = class
    constructor Create; virtual;
    class function Sides: Integer; virtual;
    class function Make: TShape;
    class function Fixed: Integer; static;
  end;
  TSquare = class(TShape)
    constructor Create; override;
    class function Sides: Integer; override;
  end;

constructor TShape.Create; begin Write('shape '); end;
class function TShape.Sides: Integer; begin Result := 0; end;
class function TShape.Make: TShape; begin Result := Self.Create; end;
class function TShape.Fixed: Integer; begin Result := Sides; end;
constructor TSquare.Create; begin inherited; Write('square '); end;
class function TSquare.Sides: Integer; begin Result := 4; end;

const Kinds: array[0..1] of TShapeClass = (TShape, TSquare);
var Kind: TShapeClass; Shape: TShape;
begin
  for Kind in Kinds do
  begin
    Shape := Kind.Make;
    WriteLn(Kind.Sides, Shape.Sides, Kind.Fixed, ' ', Shape is TSquare, ' ', Shape is Kind, ' ', Kind = TShape);
    (Shape as Kind).Free;
  end;
  Shape := nil;
  WriteLn(Shape is TShape, ' ', (Shape as TSquare) = nil);
end.
