// A generic may extend a specialisation and be an argument of another.
{$mode objfpc}{$H+}
uses containers;
type
  generic TPair<K, V> = record Key: K; Value: V; end;
  generic TTwice<T> = class(specialize TStack<T>)
    procedure Push(const Item: T); override;
  end;
  generic TMapper<T> = function(const X: T): T;
  TEntry = specialize TPair<string, specialize TPair<Byte, Int64>>;

procedure TTwice.Push(const Item: T); begin inherited Push(Item); inherited Push(Item); end;
function Shout(const X: string): string; begin Result := X + '!'; end;

var Stack: specialize TStack<TEntry>; Entry: TEntry; Map: specialize TMapper<string>;
begin
  Stack := specialize TTwice<TEntry>.Create;
  Entry.Key := 'key'; Entry.Value.Value := 9; Map := @Shout;
  Stack.Push(Entry);
  WriteLn(Map(Stack.Pop.Key), Stack.Pop.Value.Value, Stack.Pop.Value.Value, ' ', SizeOf(TEntry));
  Stack.Free;
end.
