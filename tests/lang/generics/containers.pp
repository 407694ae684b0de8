// Generics whose bodies are specialised in other units.
unit containers;
{$mode objfpc}{$H+}
interface
type
  generic TStack<T> = class
  public type TItems = array of T;
  private FItems: TItems;
  public
    class var Pushes: Integer;
    procedure Push(const Item: T); virtual;
    function Pop: T;
  end;
  TIntegerStack = specialize TStack<Integer>;

function Origin: string;
generic function Tagged<T>(const Value: T): string;

implementation

function Origin: string; begin Result := 'unit'; end;

generic function Tagged<T>(const Value: T): string;
begin
  WriteStr(Result, Origin, ':', Value);
end;

procedure TStack.Push(const Item: T);
begin
  Insert(Item, FItems, Length(FItems));
  Inc(Pushes);
end;

function TStack.Pop: T;
begin
  if FItems = nil then Exit(Default(T));
  Result := FItems[High(FItems)];
  SetLength(FItems, High(FItems));
end;

end.
