{$mode objfpc}
type
  TShape = object
    constructor Init;
    destructor Done; virtual;
  end;
  TItem = class
    constructor Create(Raises: Boolean);
    procedure AfterConstruction; override;
    procedure BeforeDestruction; override;
    destructor Destroy; override;
  end;

constructor TShape.Init; begin raise TObject.Create end;
destructor TShape.Done; begin Write('Done ') end;
constructor TItem.Create(Raises: Boolean); begin if Raises then raise TObject.Create end;
procedure TItem.AfterConstruction; begin raise TObject.Create end;
procedure TItem.BeforeDestruction; begin Write('Before ') end;
destructor TItem.Destroy; begin Write('Destroy ') end;

var
  Shape: TShape;
begin
  try Shape.Init except WriteLn('object') end;
  try TItem.Create(False) except WriteLn('after construction') end;
  try TItem(TItem.NewInstance).Create(True) except WriteLn('existing instance') end;
end.
