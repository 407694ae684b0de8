// The object lists, stacks, queues and hash tables of Contnrs.
{$mode objfpc}{$H+}

uses SysUtils, Classes, Contnrs;

type
  TNoisy = class(TComponent)
    destructor Destroy; override;
    procedure Visit(Item: string; const Key: string; var Continue: Boolean);
  end;

destructor TNoisy.Destroy;
begin
  Write('free', Tag, ' ');
  inherited;
end;

procedure TNoisy.Visit(Item: string; const Key: string; var Continue: Boolean);
begin
  Write(Key, '=', Item, ' ');
  Continue := Key <> 'stop';
end;

function Noisy(Tag: Integer): TNoisy;
begin
  Result := TNoisy.Create(nil);
  Result.Tag := Tag;
end;

procedure Lists;
var
  L: TObjectList;
  F: TFPObjectList;
  C: TComponentList;
  K: TClassList;
  I: Integer;
begin
  L := TObjectList.Create;
  F := TFPObjectList.Create;
  C := TComponentList.Create;
  for I := 1 to 5 do
  begin
    L.Add(Noisy(I));
    F.Add(Noisy(10 + I));
    C.Add(Noisy(20 + I));
  end;
  L.Delete(0);
  L[0] := Noisy(6);
  L.Extract(L.Last);
  F.Remove(F.First);
  F[0] := Noisy(16);
  F.Count := 3;
  C[1].Free;
  C.Delete(0);
  WriteLn(C.Count, L.FindInstanceOf(TComponent, False, 1), F.FindInstanceOf(TComponent, True, 0));
  L.Free;
  F.Free;
  C.Free;
  K := TClassList.Create;
  K.Add(TList);
  WriteLn(K.First.ClassName, K.IndexOf(TObject));
  K.Free;
end;

procedure Ordered;
var
  S: TStack;
  Q: TQueue;
  I: PtrInt;
begin
  S := TStack.Create;
  Q := TQueue.Create;
  for I := 0 to 3 do
  begin
    S.Push(Pointer(I));
    Q.Push(Pointer(I));
  end;
  WriteLn(S.Count, S.AtLeast(4), PtrInt(S.Peek), PtrInt(Q.Peek));
  for I := 0 to 4 do
    Write(PtrInt(S.Pop), PtrInt(Q.Pop), ' ');
  WriteLn(Q.Peek = nil);
  S.Free;
  Q.Free;
end;

procedure HashLists;
var
  H: TFPHashList;
  O: TFPHashObjectList;
  Item: TFPHashObject;
  I: PtrInt;
begin
  H := TFPHashList.Create;
  for I := 1 to 100 do
    H.Add('k' + IntToStr(I mod 90), Pointer(I));
  H.Add('none', nil);
  WriteLn(PtrInt(H.Find('k5')), ' ', H.FindIndexOf('K5'), ' ', H.FindIndexOf('none'), ' ', H.NameOfIndex(3),
    ' ', H.Rename('k20', 'new'), ' ', H.FindIndexOf('new'), ' ', H.FindIndexOf('k20'));
  H.Delete(0);
  H[1] := nil;
  H.Pack;
  WriteLn(H.Count, ' ', H.FindIndexOf('k30'), ' ', H.Remove(Pointer(50)), H.Find('k50') = nil);
  H.Free;
  O := TFPHashObjectList.Create;
  O.Add('a', Noisy(1));
  O.Add('c', Noisy(2));
  Item := TFPHashObject.Create(O, 'b');
  Item.Rename('bb');
  O.Delete(0);
  WriteLn(Item.Name, O.Find('bb') = Item, O.FindIndexOf('b'));
  O.Free;
  WriteLn;
end;

procedure HashTables;
var
  T: TFPStringHashTable;
  O: TFPObjectHashTable;
  Visitor: TNoisy;
  I: Integer;
begin
  Visitor := Noisy(0);
  T := TFPStringHashTable.Create;
  Write(T.HashTableSize, ' ');
  for I := 1 to 9 do
    T['key' + IntToStr(I * I)] := IntToStr(I);
  WriteLn(T.Iterate(@Visitor.Visit));
  T.HashTableSize := 5;
  T.Delete('key4');
  T.Delete('nope');
  T.Add('stop', 'here');
  WriteLn(T.Iterate(@Visitor.Visit), T.Count, ' ', T.HashTableSize, T['nope'], T.Find('key9').Key, ' ',
    T.VoidSlots, ' ', T.MaxChainLength, ' ', T.NumberOfCollisions, ' ', T.Density, ' ', T.LoadFactor:0:3,
    ' ', T.AVGChainLen:0:3);
  try
    T.Add('stop', '');
  except
    on E: Exception do
      WriteLn(E.ClassName, E.Message);
  end;
  try
    T.HashFunction := @RSHash;
  except
    on E: Exception do
      WriteLn(E.ClassName, E.Message);
  end;
  T.Clear;
  WriteLn(T.IsEmpty);
  T.Free;
  WriteLn(RSHash('', 1000), ' ', RSHash('a', 1000000), ' ', RSHash('ab', 1000000), ' ',
    RSHash('hello world', 1000000));
  O := TFPObjectHashTable.CreateWith(10, @RSHash);
  O.Add('a', Noisy(1));
  O['b'] := Noisy(2);
  O['a'] := Noisy(3);
  O.Delete('b');
  O.Free;
  Visitor.Free;
  WriteLn;
end;

procedure Buckets;
var
  B: TBucketList;
  Data: Pointer;
begin
  B := TBucketList.Create;
  B.Add(Pointer(1), Pointer(2));
  B.Data[Pointer(1)] := Pointer(3);
  WriteLn(B.Find(Pointer(1), Data), PtrInt(Data), B.Exists(nil));
  try
    B.Add(Pointer(1), nil);
  except
    on E: Exception do
      WriteLn(E.ClassName, E.Message);
  end;
  try
    Data := B.Data[nil];
  except
    on E: Exception do
      WriteLn(E.ClassName, E.Message);
  end;
  WriteLn(PtrInt(B.Remove(Pointer(1))), PtrInt(B.Remove(Pointer(1))));
  B.Free;
end;

begin
  Lists;
  Ordered;
  HashLists;
  HashTables;
  Buckets;
end.
