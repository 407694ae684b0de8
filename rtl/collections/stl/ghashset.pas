// A hashed set. THash.Hash(Item, N) must give a number below N, which is a power of two.
unit GHashSet;

{$mode objfpc}{$H+}

interface

uses GHashMap;

type
  // A set in no particular order.
  generic THashSet<T, THash> = class
  private type
    TTable = specialize THashmap<T, Boolean, THash>;
  public type
    // A position in the set.
    TIterator = class
    private
      FPosition: TTable.TIterator;
    public
      // Frees the iterator.
      destructor Destroy; override;
      // Moves to the next item, if there is one.
      function Next: Boolean;
      // The same as Next.
      function MoveNext: Boolean;
      // The current item.
      function GetData: T;
      // The iterator itself, which the loop frees.
      function GetEnumerator: TIterator;
      // The current item.
      property Data: T read GetData;
      // The current item.
      property Current: T read GetData;
    end;
  private
    FTable: TTable;
  public
    // Makes an empty set.
    constructor Create;
    // Frees the set.
    destructor Destroy; override;
    // The number of items.
    function Size: SizeUInt;
    // Whether there are no items.
    function IsEmpty: Boolean;
    // Adds an item unless it is there.
    procedure Insert(Value: T);
    // Whether an item is there.
    function Contains(Value: T): Boolean;
    // Removes an item if it is there.
    procedure Delete(Value: T);
    // Makes an enumerator.
    function GetEnumerator: TIterator;
    // The first position, which the caller frees; nil if there is none.
    function Iterator: TIterator;
  end;

implementation

destructor THashSet.TIterator.Destroy;
begin
  FPosition.Free;
  inherited Destroy;
end;

function THashSet.TIterator.Next: Boolean;
begin
  Result := FPosition.Next;
end;

function THashSet.TIterator.MoveNext: Boolean;
begin
  Result := FPosition.Next;
end;

function THashSet.TIterator.GetData: T;
begin
  Result := FPosition.Key;
end;

function THashSet.TIterator.GetEnumerator: TIterator;
begin
  FPosition.GetEnumerator;
  Result := Self;
end;

constructor THashSet.Create;
begin
  FTable := TTable.Create;
  FTable.kp_MaxLoad := 2;
end;

destructor THashSet.Destroy;
begin
  FTable.Free;
  inherited Destroy;
end;

function THashSet.Size: SizeUInt;
begin
  Result := FTable.Size;
end;

function THashSet.IsEmpty: Boolean;
begin
  Result := FTable.IsEmpty;
end;

procedure THashSet.Insert(Value: T);
begin
  FTable.Insert(Value, True);
end;

function THashSet.Contains(Value: T): Boolean;
begin
  Result := FTable.Contains(Value);
end;

procedure THashSet.Delete(Value: T);
begin
  FTable.Delete(Value);
end;

function THashSet.GetEnumerator: TIterator;
begin
  Result := TIterator.Create;
  Result.FPosition := FTable.GetEnumerator;
end;

function THashSet.Iterator: TIterator;
begin
  if IsEmpty then
    Exit(nil);
  Result := GetEnumerator;
  Result.Next;
end;

end.
