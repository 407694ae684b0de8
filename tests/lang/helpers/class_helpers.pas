// The last helper in scope wins, hides the class's methods and is not virtual.
{$mode objfpc}{$H+}
type
  TItem = class
    function Name: string; virtual;
    function Own: string;
  end;
  TChild = class(TItem);

function TItem.Name: string; begin Result := 'item'; end;
function TItem.Own: string; begin Result := Name; end;

type
  TFirst = class helper for TItem
    function Name: string;
    class function Title: string;
  end;
  TSecond = class helper(TFirst) for TItem
    function GetLoud: string;
    property Loud: string read GetLoud;
  end;

function TFirst.Name: string; begin Result := 'helped ' + inherited Name; end;
class function TFirst.Title: string; begin Result := '<' + ClassName + '>'; end;
function TSecond.GetLoud: string; begin Result := UpCase(Name); end;

var Item: TChild;
begin
  Item := TChild.Create;
  WriteLn(Item.Name, ', ', Item.Own, ', ', Item.Loud, ', ', TChild.Title);
  Item.Free;
end.
