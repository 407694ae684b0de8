// Generics.Collections: order of enumeration, notifications, sorting and errors.
{$mode delphi}

uses SysUtils, Classes, Generics.Defaults, Generics.Collections;

type
  TCell = record
    X, Y: Integer;
  end;

  TNoisy = class
    Id: Integer;
    constructor Create(AId: Integer);
    destructor Destroy; override;
    procedure Notified(Sender: TObject; constref Item: Integer; Action: TCollectionNotification);
  end;

var
  Spy: TNoisy;

constructor TNoisy.Create(AId: Integer);
begin
  Id := AId;
end;

destructor TNoisy.Destroy;
begin
  Write('free', Id, ' ');
end;

procedure TNoisy.Notified(Sender: TObject; constref Item: Integer; Action: TCollectionNotification);
begin
  Write(Action, Item, ' ');
end;

function ByTens(constref A, B: Integer): Integer;
begin
  Result := A div 10 - B div 10;
end;

function SameParity(constref A, B: Integer): Boolean;
begin
  Result := Odd(A) = Odd(B);
end;

function Parity(constref A: Integer): UInt32;
begin
  Result := Ord(Odd(A));
end;

procedure Show(Items: TEnumerable<Integer>);
var
  N: Integer;
begin
  for N in Items do
    Write(N, ' ');
  WriteLn('/', Length(Items.ToArray));
end;

procedure Lists;
var
  L, Copied: TList<Integer>;
  At: SizeInt;
  I: Integer;
  Found: TBinarySearchResult;
  A: TArray<Integer>;
begin
  L := TList<Integer>.Create;
  L.OnNotify := Spy.Notified;
  L.AddRange([5, 6, 7]);
  L.Insert(1, 9);
  L.InsertRange(0, [1, 2]);
  L[0] := 3;
  WriteLn(L.Remove(6), L.Remove(0), L.Extract(7), L.Extract(77), L.ExtractIndex(0));
  L.Add(5);
  L.Move(0, 2);
  L.Exchange(0, 1);
  L.Reverse;
  Show(L);
  WriteLn(L.First, L.Last, L.IndexOf(5), L.LastIndexOf(5), L.Contains(4));
  L.DeleteRange(1, 2);
  L.Count := 4;
  Show(L);
  L.Count := 1;
  L.Add(8);
  L.Clear;
  WriteLn;
  L.OnNotify := nil;
  for I := 1 to 40 do
    L.Add(I * 37 mod 50);
  L.Sort(TComparer<Integer>.Construct(ByTens));
  Show(L);
  L.Sort;
  Copied := TList<Integer>.Create(L);
  for I in [0, 5, 13, 30, 99] do
    Write(Copied.BinarySearch(I, At), At, ' ');
  WriteLn;
  Copied.Free;
  L.Free;
  A := [10, 20, 20, 20, 30];
  for I in [5, 10, 15, 20, 25, 30, 35] do
  begin
    Write(TArrayHelper<Integer>.BinarySearch(A, I, Found), Found.FoundIndex, ',', Found.CandidateIndex, ',',
      Found.CompareResult, ' ');
    Write(TArrayHelper<Integer>.BinarySearch(A, I, At), At, ' ');
  end;
  WriteLn;
  A := [9, 8, 7, 6];
  TArrayHelper<Integer>.Sort(A, TComparer<Integer>.Default, 1, 2);
  WriteLn(A[0], A[1], A[2], A[3]);
end;

procedure SortedList;
var
  L: TSortedList<Integer>;
begin
  L := TSortedList<Integer>.Create;
  WriteLn(L.Duplicates, L.SortStyle, L.Add(5), L.Add(1), L.Add(5), L.Add(9));
  L.AddRange([7, 0]);
  L.Duplicates := dupIgnore;
  WriteLn(L.Add(7));
  Show(L);
  L.Sorted := False;
  L.Add(2);
  Show(L);
  L.Sorted := True;
  Show(L);
  L.Free;
end;

procedure Queues;
var
  Q: TQueue<Integer>;
  S: TStack<Integer>;
  I: Integer;
begin
  Q := TQueue<Integer>.Create;
  S := TStack<Integer>.Create;
  for I := 1 to 30 do
  begin
    Q.Enqueue(I);
    if I mod 3 <> 0 then
      S.Push(Q.Dequeue);
  end;
  Q.TrimExcess;
  Show(Q);
  Show(S);
  Q.OnNotify := Spy.Notified;
  S.OnNotify := Spy.Notified;
  WriteLn(Q.Peek, S.Peek, Q.Extract, S.Extract, S.Pop);
  while S.Count > 2 do
    S.Pop;
  Q.Free;
  S.Free;
  WriteLn;
end;

procedure Dictionaries;
var
  D: TDictionary<Integer, Integer>;
  Names: TDictionary<string, Integer>;
  Cells: TDictionary<TCell, Boolean>;
  Reals: TDictionary<Double, Integer>;
  P: TPair<string, Integer>;
  C: TCell;
  S: string;
  I: Integer;
  X: Double;
begin
  D := TDictionary<Integer, Integer>.Create;
  for I := 1 to 100 do
    D.Add(I * I, I);
  Show(D.Values);
  for I := 1 to 70 do
    D.Remove(I * I);
  Show(D.Keys);
  D.TrimExcess;
  Show(D.Values);
  WriteLn(D.TryGetValue(1, I), I, D.ContainsValue(99), D.TryAdd(10000, 0), D.ExtractPair(10000).Value,
    D.ExtractPair(3).Key, D.Keys.Count);
  D.Clear;
  D.OnKeyNotify := Spy.Notified;
  D.OnValueNotify := Spy.Notified;
  D.Add(1, 10);
  D.AddOrSetValue(1, 11);
  D[1] := 12;
  D.Add(2, 20);
  D.Add(3, 30);
  D.Remove(2);
  D.Free;
  WriteLn;
  D := TDictionary<Integer, Integer>.Create(TEqualityComparer<Integer>.Construct(SameParity, Parity));
  for I := 1 to 5 do
    D.AddOrSetValue(I, I);
  Show(D.Keys);
  Show(D.Values);
  D.Free;
  Names := TDictionary<string, Integer>.Create(20);
  for S in 'the quick brown fox jumps over a lazy dog and runs far away'.Split([' ']) do
    Names.Add(S, Length(S));
  for P in Names do
    Write(P.Key, P.Value, ' ');
  WriteLn(Names.ToArray[0].Key);
  Names.Free;
  Cells := TDictionary<TCell, Boolean>.Create;
  for I := 1 to 12 do
  begin
    C.X := I mod 3;
    C.Y := I mod 4;
    Cells.Add(C, True);
  end;
  for C in Cells.Keys do
    Write(C.X, C.Y, ' ');
  WriteLn;
  Cells.Free;
  Reals := TDictionary<Double, Integer>.Create;
  for I := -4 to 4 do
  begin
    X := I;
    Reals.Add(X / 4, I);
  end;
  Show(Reals.Values);
  Reals.Free;
end;

procedure Sets;
var
  A, B: TCustomSet<Integer>;
  Kind: Integer;
begin
  for Kind := 0 to 2 do
  begin
    case Kind of
      0: A := THashSet<Integer>.Create;
      1: A := TSortedSet<Integer>.Create;
      2: A := TSortedHashSet<Integer>.Create;
    end;
    B := THashSet<Integer>.Create;
    WriteLn(A.AddRange([8, 3, 5, 1, 13, 21]), A.Add(3), B.AddRange([3, 4, 4, 5]), A.Remove(21),
      A.Contains(8), A.Extract(13), A.Extract(14));
    Show(A);
    A.SymmetricExceptWith(B);
    Show(A);
    A.UnionWith(B);
    Show(A);
    A.IntersectWith(B);
    Show(A);
    A.ExceptWith(B);
    Show(A);
    A.Free;
    B.Free;
  end;
end;

procedure Ownership;
var
  L: TObjectList<TNoisy>;
  D: TObjectDictionary<Integer, TNoisy>;
  S: TObjectStack<TNoisy>;
  Q: TObjectQueue<TNoisy>;
  I: Integer;
begin
  L := TObjectList<TNoisy>.Create;
  D := TObjectDictionary<Integer, TNoisy>.Create([doOwnsValues]);
  S := TObjectStack<TNoisy>.Create;
  Q := TObjectQueue<TNoisy>.Create;
  for I := 1 to 4 do
  begin
    L.Add(TNoisy.Create(I));
    D.AddOrSetValue(I mod 3, TNoisy.Create(10 + I));
    S.Push(TNoisy.Create(20 + I));
    Q.Enqueue(TNoisy.Create(30 + I));
  end;
  L.Delete(1);
  L[0] := TNoisy.Create(5);
  S.Pop;
  Q.Dequeue;
  WriteLn;
  L.Free;
  D.Free;
  S.Free;
  Q.Free;
  WriteLn;
end;

procedure Comparers;
begin
  WriteLn(TComparer<Integer>.Default.Compare(1, 5), ' ', TComparer<Byte>.Default.Compare(1, 5), ' ',
    TComparer<Cardinal>.Default.Compare(4000000000, 5), ' ', TComparer<string>.Default.Compare('b',
    'abc') > 0, ' ', TComparer<Double>.Default.Compare(-2, -1), ' ', TComparer<Int64>.Default.Compare(-2,
    1), ' ', TEqualityComparer<string>.Default.GetHashCode('123456789'), ' ',
    TEqualityComparer<TBytes>.Default.Equals([1, 2], [1, 2]), ' ',
    TEqualityComparer<TBytes>.Default.GetHashCode([1, 2]), ' ',
    BobJenkinsHash(PChar('Four score and seven years ago')^, 30, 0));
end;

procedure Fault(N: Integer);
var
  L: TSortedList<Integer>;
  D: TDictionary<Integer, Integer>;
  Q: TQueue<Integer>;
  S: TStack<Integer>;
begin
  L := TSortedList<Integer>.Create;
  D := TDictionary<Integer, Integer>.Create;
  Q := TQueue<Integer>.Create;
  S := TStack<Integer>.Create;
  D.Add(1, 1);
  try
    case N of
      0: L.Delete(0);
      1: L.First;
      2: D.Add(1, 2);
      3: Write(D[2]);
      4: D[2] := 1;
      5: Q.Dequeue;
      6: Q.Peek;
      7: S.Pop;
      8: S.Peek;
      9:
        begin
          L.Duplicates := dupError;
          L.AddRange([1, 1]);
        end;
      10:
        begin
          L.Add(1);
          L.Insert(0, 5);
        end;
      11: L.DeleteRange(0, 1);
      12: D.Capacity := 0;
      13: L.InsertRange(2, [1]);
    end;
    WriteLn(N, ' passes');
  except
    on E: Exception do
      WriteLn(N, ' ', E.ClassName, ' ', E is Classes.EListError, ': ', E.Message);
  end;
  L.Free;
  D.Free;
  Q.Free;
  S.Free;
end;

var
  I: Integer;

begin
  Spy := TNoisy.Create(0);
  Lists;
  SortedList;
  Queues;
  Dictionaries;
  Sets;
  Ownership;
  Comparers;
  for I := 0 to 13 do
    Fault(I);
end.
