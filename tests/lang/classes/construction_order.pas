// Allocation, constructors, hooks and destructors run in a fixed order.
{$mode objfpc}{$H+}
type
  TBase = class
    Count: Integer;
    constructor Create;
    destructor Destroy; override;
    class function NewInstance: TObject; override;
    procedure FreeInstance; override;
    procedure AfterConstruction; override;
    procedure BeforeDestruction; override;
  end;
  TChild = class(TBase)
    constructor Create;
    constructor Named(const Name: string);
    destructor Destroy; override;
  end;

constructor TBase.Create; begin Inc(Count); WriteLn('base create ', Count); end;
destructor TBase.Destroy; begin WriteLn('base destroy'); inherited; end;
class function TBase.NewInstance: TObject; begin WriteLn('new ', ClassName); Result := inherited NewInstance; end;
procedure TBase.FreeInstance; begin WriteLn('free'); inherited; end;
procedure TBase.AfterConstruction; begin WriteLn('after'); end;
procedure TBase.BeforeDestruction; begin WriteLn('before'); end;
constructor TChild.Create; begin inherited; WriteLn('child create'); end;
constructor TChild.Named(const Name: string); begin Create; WriteLn(Name); end;
destructor TChild.Destroy; begin WriteLn('child destroy'); inherited; end;

var Item: TBase;
begin
  Item := TChild.Named('named');
  WriteLn('again, on the instance');
  Item.Create;
  Item.Free;
  Item := nil;
  Item.Free;
end.
