// Generic containers under many operations: large sorts, tree balancing, and managed items.
{$mode delphi}
{$Q-}{$R-}

uses SysUtils, Generics.Defaults, Generics.Collections;

var
  Seed: UInt32 = 1;

function Next(Limit: UInt32): UInt32;
begin
  Seed := UInt32(Seed * 1664525 + 1013904223);
  Result := (Seed shr 8) mod Limit;
end;

procedure Mix(var Sum: UInt32; Value: Int64);
begin
  Sum := UInt32(Sum * 31 + UInt32(Value) + UInt32(Value shr 32));
end;

procedure Sorts;
var
  Signed: TList<Integer>;
  Unsigned: TList<Cardinal>;
  Wide: TList<Int64>;
  Sum: UInt32;
  I: Integer;
begin
  Signed := TList<Integer>.Create;
  Unsigned := TList<Cardinal>.Create;
  Wide := TList<Int64>.Create;
  for I := 1 to 3000 do
  begin
    Signed.Add(Integer(Next(2000)) - 1000);
    Unsigned.Add(Seed);
    Wide.Add(Int64(Signed.Last) * Seed);
  end;
  Signed.Sort;
  Unsigned.Sort;
  Wide.Sort;
  Sum := 0;
  for I := 0 to 2999 do
  begin
    Mix(Sum, Signed[I]);
    Mix(Sum, Unsigned[I]);
    Mix(Sum, Wide[I]);
  end;
  WriteLn(Signed.First, ' ', Unsigned.Last, ' ', Wide.First, ' ', Sum);
  Signed.Free;
  Unsigned.Free;
  Wide.Free;
end;

procedure Trees;
var
  Tree: TIndexedAVLTree<Integer>;
  Sum: UInt32;
  I: Integer;
begin
  Tree := TIndexedAVLTree<Integer>.Create;
  for I := 1 to 3000 do
    if Next(3) = 0 then
      Tree.Remove(Next(500))
    else if not Tree.ContainsKey(Seed mod 500) then
      Tree.Add(Seed mod 500);
  Sum := 0;
  for I := 0 to Tree.Count - 1 do
    Mix(Sum, Tree.GetNodeAtIndex(I).Key);
  WriteLn(Tree.Count, ' ', Sum, ' ', Tree.NodeToIndex(Tree.FindHighest), ' ', Tree.FindLowest.Successor.Key);
  Tree.Free;
end;

procedure Strings;
var
  Counts: TDictionary<string, string>;
  List: TList<string>;
  Queue: TQueue<string>;
  Key: string;
  Sum: UInt32;
  I: Integer;
begin
  Counts := TDictionary<string, string>.Create;
  List := TList<string>.Create;
  Queue := TQueue<string>.Create;
  for I := 1 to 2000 do
  begin
    Key := IntToStr(Next(300));
    Counts.AddOrSetValue(Key, Key + '!');
    List.Insert(Next(List.Count + 1), Key);
    Queue.Enqueue(Key);
    if Next(2) = 0 then
    begin
      Counts.Remove(Queue.Dequeue);
      List.Delete(Next(List.Count));
    end;
  end;
  List.DeleteRange(5, 400);
  Sum := 0;
  for Key in Counts.Keys do
    Mix(Sum, StrToInt(Key));
  for Key in List do
    Mix(Sum, StrToInt(Key));
  for Key in Queue do
    Mix(Sum, StrToInt(Key));
  List.Sort;
  WriteLn(Counts.Count, ' ', List.First, ' ', List.Last, ' ', Sum);
  Counts.Free;
  List.Free;
  Queue.Free;
end;

begin
  Sorts;
  Trees;
  Strings;
end.
