type
  TItem = object
    Before: Byte;
    constructor Init;
    procedure Show; virtual;
  private
    After: Byte;
  end;
constructor TItem.Init; begin end;
procedure TItem.Show; begin end;
var
  Item: TItem;
begin
  WriteLn(SizeOf(TItem), ' ', PChar(@Item.After) - PChar(@Item));
end.
