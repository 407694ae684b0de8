// Programs for the debugger's tests. A line that ends with `{*}` gets a breakpoint.

export const RECURSION = `program Factorial;
{$mode objfpc}
var Total: Integer;

function Fact(N: Integer): Integer;
begin
  if N = 0 then
    Result := 1 {*}
  else
    Result := N * Fact(N - 1);
end;

begin
  Total := Fact(3);
  WriteLn(Total);
end.`;

export const LIST = `program List;
type
  PNode = ^TNode;
  TNode = record
    Value: Integer;
    Next: PNode;
  end;
var
  Head, Last: PNode;
  I: Integer;

procedure Append(Value: Integer);
var
  Node: PNode;
begin
  New(Node);
  Node^.Value := Value;
  Node^.Next := nil;
  if Head = nil then
    Head := Node
  else
    Last^.Next := Node;
  Last := Node;
end; {*}

begin
  for I := 1 to 6 do
    Append(I * 10);
end.`;

export const SHAPES_UNIT = `unit Shapes;
{$mode objfpc}{$H+}
interface
uses SysUtils;
type
  EShapeError = class(Exception);
  TColour = (Red, Blue);
  TShape = class
    FName: string;
    FColour: TColour;
    function Area: Double; virtual; abstract;
  end;
  TCircle = class(TShape)
    FRadius: Double;
    constructor Create(const Name: string; Radius: Double);
    function Area: Double; override;
  end;
  TSquare = class(TShape)
    FSide: Double;
    constructor Create(const Name: string; Side: Double);
    function Area: Double; override;
  end;

implementation

constructor TCircle.Create(const Name: string; Radius: Double);
begin
  FName := Name;
  FColour := Blue;
  FRadius := Radius;
end;

function TCircle.Area: Double;
begin
  Result := Pi * Sqr(FRadius);
end;

constructor TSquare.Create(const Name: string; Side: Double);
begin
  FName := Name;
  FSide := Side;
end;

function TSquare.Area: Double;
begin
  if FSide <= 0 then
    raise EShapeError.Create(FName + ' has no size');
  Result := Sqr(FSide);
end;

end.`;

export const CLASSES = `program Areas;
{$mode objfpc}
uses Shapes;
var
  All: array of TShape;
  Shape: TShape;
  Area: Double;
begin
  All := [TCircle.Create('wheel', 2), TSquare.Create('tile', -1)];
  for Shape in All do
  begin
    Area := Shape.Area; {*}
    WriteLn(Shape.FName, ' ', Area:0:2);
  end;
end.`;

export const LOTTERY = `uses SysUtils;
var Name: string;
begin
  Randomize;
  Write('Name? ');
  ReadLn(Name);
  Sleep(20);
  WriteLn(Name, ' drew ', Random(1000000000), ' at ', GetTickCount64);
end. {*}`;

export const KEYS = `uses Crt;
var Key: Char; Count: Integer;
begin
  ClrScr;
  Write('Keys:');
  repeat
    Key := ReadKey;
    GotoXY(2 * Count + 2, 3);
    Write(Key);
    Inc(Count); {*}
  until Key = #27;
end.`;

export const DRAWING = `uses Graph, SysUtils;
var Driver, Mode: SmallInt; Missing: Boolean;
begin
  Missing := not FileExists('made.txt');
  FileClose(FileCreate('made.txt'));
  InitGraph(Driver, Mode, '');
  PutPixel(0, 0, White); {*}
  CloseGraph;
end.`;
