// A property may implement an interface, and a clause may rename a method.
{$mode objfpc}{$H+}
uses tracing;
type
  ILeft = interface procedure Go; end;
  IRight = interface procedure Go; end;
  TFront = class(TInterfacedObject, INamed, ILeft, IRight)
    FInner: INamed;
    procedure ILeft.Go = GoLeft;
    procedure GoLeft;
    procedure Go; virtual;
    property Inner: INamed read FInner implements INamed;
  end;
  TChild = class(TFront) procedure Go; override; end;

procedure TFront.GoLeft; begin WriteLn('left'); end;
procedure TFront.Go; begin WriteLn('right'); end;
procedure TChild.Go; begin WriteLn('overridden right'); end;

procedure Run;
var Front: TFront; Left: ILeft; Right: IRight; Named: INamed;
begin
  Front := TChild.Create; Front.FInner := TTraced.Create('inner');
  Left := Front; Right := Front; Named := Front;
  Left.Go; Right.Go;
  WriteLn(Named.Name, ' ', Front.RefCount);
end;

begin
  Run;
end.
