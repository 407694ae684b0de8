{ Each class knows its own area; the main program need not. }
program Shapes;

{$mode objfpc}{$H+}

type
  TShape = class
  private
    FName: string;
  public
    constructor Create(const AName: string);
    // The surface that the shape covers.
    function Area: Double; virtual; abstract;
    property Name: string read FName;
  end;

  TCircle = class(TShape)
  private
    FRadius: Double;
  public
    constructor Create(ARadius: Double);
    function Area: Double; override;
  end;

  TRectangle = class(TShape)
  private
    FWidth, FHeight: Double;
  public
    constructor Create(AWidth, AHeight: Double);
    function Area: Double; override;
  end;

constructor TShape.Create(const AName: string);
begin
  FName := AName;
end;

constructor TCircle.Create(ARadius: Double);
begin
  inherited Create('circle');
  FRadius := ARadius;
end;

function TCircle.Area: Double;
begin
  Result := Pi * Sqr(FRadius);
end;

constructor TRectangle.Create(AWidth, AHeight: Double);
begin
  inherited Create('rectangle');
  FWidth := AWidth;
  FHeight := AHeight;
end;

function TRectangle.Area: Double;
begin
  Result := FWidth * FHeight;
end;

var
  All: array[1..2] of TShape;
  Shape: TShape;

begin
  All[1] := TCircle.Create(1.5);
  All[2] := TRectangle.Create(3, 4);
  for Shape in All do
  begin
    WriteLn('The ', Shape.Name, ' covers ', Shape.Area:0:2);
    Shape.Free;
  end;
end.
