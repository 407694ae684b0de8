{ %RESULT=210 }
{$R+}
type
  TItem = object
    constructor Init(Works: Boolean);
    procedure Show; virtual;
  end;
procedure Fail; begin WriteLn('not this one'); end;
constructor TItem.Init(Works: Boolean); begin if not Works then Fail; end;
procedure TItem.Show; begin WriteLn('shown'); end;
var
  Item: TItem;
begin
  WriteLn(Item.Init(True));
  Item.Show;
  WriteLn(Item.Init(False));
  Item.Show;
end.
