// Each argument arrives tagged with its kind.
{$mode objfpc}{$H+}
procedure Show(const Items: array of const);
var Item: TVarRec;
begin
  for Item in Items do
  begin
    Write(Item.VType, ' ');
    case Item.VType of
      vtInteger: Write(Item.VInteger);
      vtBoolean: Write(Item.VBoolean);
      vtChar: Write(Item.VChar);
      vtExtended: Write(Item.VExtended^:0:2);
      vtString: Write(Item.VString^);
      vtPChar: Write(Item.VPChar);
      vtClass: Write(Item.VClass.ClassName);
      vtAnsiString: Write(AnsiString(Item.VAnsiString));
      vtCurrency: Write(Item.VCurrency^:0:2);
      vtInt64: Write(Item.VInt64^);
      vtQWord: Write(Item.VQWord^);
    end;
    WriteLn;
  end;
end;

var Short: ShortString = 'short'; Money: Currency = 2.5; Wide: UnicodeString = 'wide';
begin
  Show([]);
  Show([-1, True, 'c', 1.25, Short, 'text', PChar('pchar'), TObject, nil, Money, 5000000000, QWord(1), Wide, Wide[1]]);
end.
