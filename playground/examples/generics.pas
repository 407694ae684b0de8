{ A generic class of our own, and two from the library. }
program GenericContainers;

{$mode delphi}

uses
  SysUtils, Generics.Collections;

type
  TPile<T> = class
  private
    FItems: array of T;
  public
    procedure Push(const Item: T);
    function Pop: T;
    function IsEmpty: Boolean;
  end;

procedure TPile<T>.Push(const Item: T);
begin
  SetLength(FItems, Length(FItems) + 1);
  FItems[High(FItems)] := Item;
end;

function TPile<T>.Pop: T;
begin
  Result := FItems[High(FItems)];
  SetLength(FItems, Length(FItems) - 1);
end;

function TPile<T>.IsEmpty: Boolean;
begin
  Result := Length(FItems) = 0;
end;

var
  Sentence, Item: string;
  Pile: TPile<string>;
  Counts: TDictionary<string, Integer>;
  Distinct: TList<string>;

begin
  Sentence := 'to be or not to be';
  Pile := TPile<string>.Create;
  Counts := TDictionary<string, Integer>.Create;
  Distinct := TList<string>.Create;
  try
    for Item in Sentence.Split([' ']) do
    begin
      Pile.Push(Item);
      if not Counts.ContainsKey(Item) then
      begin
        Counts.Add(Item, 0);
        Distinct.Add(Item);
      end;
      Counts[Item] := Counts[Item] + 1;
    end;

    while not Pile.IsEmpty do
      Write(Pile.Pop, ' ');
    WriteLn;

    Distinct.Sort;
    for Item in Distinct do
      WriteLn(Item:4, ': ', Counts[Item]);
  finally
    Distinct.Free;
    Counts.Free;
    Pile.Free;
  end;
end.
