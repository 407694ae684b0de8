// Vectors, deques, stacks, queues, heaps and the array routines.
{$mode objfpc}{$H+}
uses GVector, GDeque, GStack, GQueue, GPriorityQueue, GUtil, GArrayUtils;
type
  TInts = specialize TVector<Integer>;
  TNames = specialize TDeque<string>;
  TByTens = class
    class function c(A, B: Integer): Boolean;
  end;
  TOrder = specialize TOrderingArrayUtils<TInts, Integer, specialize TLess<Integer>>;
  TShuffle = specialize TArrayUtils<TInts, Integer>;
  THeap = specialize TPriorityQueue<Integer, TByTens>;
  TPile = specialize TStack<Char>;
  TLine = specialize TQueue<Integer>;
class function TByTens.c(A, B: Integer): Boolean;
begin
  Result := A div 10 < B div 10;
end;

procedure Show(V: TInts);
var
  X: Integer;
begin
  for X in V do
    Write(X, ' ');
  WriteLn;
end;

var
  V: TInts;
  D: TNames;
  H: THeap;
  S: TPile;
  Q: TLine;
  I: Integer;
begin
  V := TInts.Create;
  for I := 1 to 20 do
    V.PushBack(I * 7 mod 23);
  V.Insert(0, 50);
  V.Insert(21, 51);
  V.Erase(3);
  V.PopBack;
  Inc(V.Mutable[1]^);
  Show(V);
  TOrder.Sort(V, V.Size);
  Show(V);
  RandSeed := 5;
  TShuffle.RandomShuffle(V, V.Size);
  Show(V);
  V.Resize(4);
  TOrder.Sort(V, 4);
  for I := 1 to 9 do
    TOrder.NextPermutation(V, 4);
  Show(V);
  while TOrder.NextPermutation(V, 4) do
    Write('.');
  Show(V);
  D := TNames.Create;
  for I := 0 to 10 do
    if Odd(I) then
      D.PushBack(Chr(65 + I))
    else
      D.PushFront(Chr(65 + I));
  D.Insert(2, 'x');
  D.Erase(5);
  D.PopFront;
  D.PopBack;
  for I := 0 to D.Size - 1 do
    Write(D[I]);
  WriteLn(' ', D.Front, D.Back);
  H := THeap.Create;
  for I := 1 to 30 do
    H.Push(I * 17 mod 41);
  while not H.IsEmpty do
  begin
    Write(H.Top, ' ');
    H.Pop;
  end;
  WriteLn;
  S := TPile.Create;
  S.Push('a');
  S.Push('b');
  S.Pop;
  WriteLn(S.Top, S.Size);
  Q := TLine.Create;
  for I := 1 to 100 do
  begin
    Q.Push(I);
    if I mod 3 = 0 then
      Q.Pop;
  end;
  WriteLn(Q.Front, ' ', Q.Size);
end.
