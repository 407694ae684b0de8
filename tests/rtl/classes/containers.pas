// Pointer lists, bits, streams, collections and components.
{$mode objfpc}{$H+}

uses SysUtils, Classes;

type
  TLoudList = class(TList)
    procedure Notify(Ptr: Pointer; Action: TListNotification); override;
  end;

  TLoudCollection = class(TOwnedCollection)
    procedure Update(Item: TCollectionItem); override;
    procedure Notify(Item: TCollectionItem; Action: TCollectionNotification); override;
  end;

  TLoudComponent = class(TComponent)
    procedure Notification(Other: TComponent; Operation: TOperation); override;
    destructor Destroy; override;
  end;

  TBareStream = class(TStream);

procedure TLoudList.Notify(Ptr: Pointer; Action: TListNotification);
begin
  Write(Action, PtrInt(Ptr), ' ');
end;

procedure TLoudCollection.Update(Item: TCollectionItem);
begin
  Write('update', Ord(Item <> nil), ' ');
end;

procedure TLoudCollection.Notify(Item: TCollectionItem; Action: TCollectionNotification);
begin
  Write(Action, Item.ID, ' ');
end;

procedure TLoudComponent.Notification(Other: TComponent; Operation: TOperation);
begin
  Write(Name, ':', Operation, Other.Name, ' ');
  inherited;
end;

destructor TLoudComponent.Destroy;
begin
  Write('free', Name, ' ');
  inherited;
end;

procedure Show(L: TList);
var
  P: Pointer;
begin
  for P in L do
    Write(PtrInt(P), ' ');
  WriteLn('/', L.Count);
end;

function Filled(L: TList; const Items: array of PtrInt): TList;
var
  N: PtrInt;
begin
  for N in Items do
    L.Add(Pointer(N));
  Result := L;
end;

function ByTens(A, B: Pointer): Integer;
begin
  Result := PtrInt(A) div 10 - PtrInt(B) div 10;
end;

procedure Lists;
var
  L, A, B: TList;
  Op: TListAssignOp;
  I, Old: Integer;
begin
  L := Filled(TLoudList.Create, [1, 0, 2, 3, 4]);
  L[0] := Pointer(5);
  L[1] := nil;
  L.Insert(1, nil);
  L.Extract(Pointer(2));
  L.Extract(Pointer(9));
  L.Delete(1);
  L.Move(0, 2);
  L.Exchange(0, 1);
  Show(L);
  L.Pack;
  L.Count := 2;
  L.Count := 3;
  Show(L);
  L.Free;
  WriteLn;
  A := Filled(TList.Create, [2, 3, 6]);
  B := Filled(TList.Create, [6, 7, 2]);
  for Op in TListAssignOp do
  begin
    L := Filled(TList.Create, [1, 2, 3, 4]);
    L.Assign(A, Op);
    Show(L);
    L.Assign(A, Op, B);
    Show(L);
    L.Free;
  end;
  A.Free;
  B.Free;
  L := Filled(TList.Create, [31, 12, 33, 14, 25, 36, 17, 28, 19, 30, 11]);
  L.Sort(@ByTens);
  Show(L);
  L.Clear;
  WriteLn(L.First = nil, L.Last = nil);
  for I := 1 to 600 do
  begin
    Old := L.Capacity;
    L.Add(nil);
    if Old <> L.Capacity then
      Write(L.Capacity, ' ');
  end;
  for I := 1 to 600 do
  begin
    Old := L.Capacity;
    L.Delete(0);
    if Old <> L.Capacity then
      Write(L.Count, ':', L.Capacity, ' ');
  end;
  WriteLn;
  L.Free;
end;

procedure Bits;
var
  A, B: TBits;
  I: Integer;
begin
  A := TBits.Create(10);
  B := TBits.Create;
  A[0] := True;
  A[3] := True;
  A[40] := True;
  B.SetOn(3);
  B.SetOn(70);
  WriteLn(A.Size, ' ', B.Size, ' ', A.OpenBit, ' ', A.FindFirstBit(True), ' ', A.FindNextBit, ' ',
    A.FindNextBit, ' ', A.FindPrevBit, A.Equals(B));
  A.OrBits(B);
  Write(A.Size, ' ');
  A.XorBits(B);
  A.NotBits(B);
  for I := 0 to A.Size - 1 do
    if A[I] then
      Write(I, ' ');
  A.Size := 2;
  A[1] := True;
  A[0] := True;
  Write(A.OpenBit);
  A.Size := 50;
  WriteLn(A[40]);
  A.Clear(99);
  WriteLn(A.Size);
  A.Free;
  B.Free;
end;

procedure Streams;
var
  M: TMemoryStream;
  S: TStringStream;
  F: TFileStream;
  B: TBytesStream;
begin
  M := TMemoryStream.Create;
  M.WriteAnsiString('hello');
  M.WriteWord(258);
  M.WriteQWord(7);
  M.Position := 0;
  WriteLn(M.ReadAnsiString, M.ReadByte, ' ', M.Seek(-8, soEnd), ' ', M.ReadDWord, ' ', M.Size);
  M.Position := 30;
  M.WriteByte(1);
  Write(M.Size, ' ');
  M.Size := 4;
  WriteLn(M.Position, ' ', M.Seek(-9, soCurrent));
  S := TStringStream.Create('abcdef');
  Write(S.Position, S.ReadString(2));
  S.WriteString('X');
  Write(S.ReadString(99), S.DataString);
  S.WriteAnsiString('yz');
  S.Position := 1;
  WriteLn(S.ReadAnsiString(2), S.UnicodeDataString, S.OwnsEncoding);
  F := TFileStream.Create('containers.tmp', fmCreate);
  WriteLn(F.CopyFrom(S, 0));
  F.Size := 5;
  WriteLn(F.Position, F.FileName);
  F.Free;
  M.LoadFromFile('containers.tmp');
  WriteLn(M.Size, ' ', M.Position);
  DeleteFile('containers.tmp');
  S.Free;
  S := TStringStream.Create('hi', TEncoding.Unicode, False);
  WriteLn(S.Size, S.DataString);
  S.Free;
  S := TStringStream.Create(#$C3#$A9#$FF);
  WriteLn(S.Size, Length(S.DataString));
  S.Free;
  B := TBytesStream.Create([1, 2]);
  B.Seek(0, soEnd);
  B.WriteByte(3);
  WriteLn(B.Size, ' ', Length(B.Bytes), ' ', B.Bytes[2]);
  B.Free;
  M.Free;
end;

procedure Components;
var
  A, B, C: TComponent;
  Items, Copied: TCollection;
begin
  A := TLoudComponent.Create(nil);
  A.Name := 'A';
  B := TLoudComponent.Create(A);
  B.Name := 'B';
  C := TLoudComponent.Create(A);
  C.Name := 'C';
  C.ComponentIndex := 0;
  WriteLn(B.ComponentIndex, A.FindComponent('b').Name, A.ComponentIndex, B.GetNamePath,
    FindNestedComponent(A, 'C').Name);
  A.RemoveComponent(C);
  C.FreeNotification(B);
  WriteLn;
  Items := TLoudCollection.Create(A, TCollectionItem);
  Items.Add;
  Items.Add;
  Items.Insert(0);
  WriteLn;
  Items.Items[0].Index := 2;
  Write('exchange ');
  Items.Exchange(0, 1);
  Write('move ');
  Items.Move(0, 1);
  WriteLn(Items.FindItemID(2).GetNamePath, Items.Items[0].DisplayName);
  Items.Delete(0);
  Items.Items[0].Free;
  WriteLn;
  Items.Clear;
  Write(Items.Add.ID);
  Copied := TLoudCollection.Create(nil, TCollectionItem);
  Items.Items[0].Collection := Copied;
  WriteLn;
  Copied.Free;
  Items.Free;
  WriteLn;
  A.Free;
  C.Free;
  WriteLn;
end;

procedure Utilities;
var
  L: TStringList;
  Hex: string;
  Interfaces: IInterfaceList;
begin
  L := TStringList.Create;
  WriteLn(ExtractStrings([','], [' '], ' a, b c ,,"x,y" z,''q'''#10'r', L), L.CommaText);
  L.Clear;
  WriteLn(ExtractStrings([','], [], 'a,,b,', L, True), L.CommaText);
  L.Free;
  SetLength(Hex, 4);
  BinToHex('Az', PChar(Hex), 2);
  WriteLn(Hex, HexToBin('41zz', PChar(Hex), 2), Hex);
  Interfaces := TInterfaceList.Create;
  Interfaces.Add(TInterfacedObject.Create);
  WriteLn(Interfaces.IndexOf(Interfaces.Last), Interfaces.Remove(Interfaces[0]), Interfaces.Count,
    Bounds(1, 2, 3, 4).Right);
end;

procedure Fault(N: Integer);
var
  L: TList;
  B: TBits;
  S: TStream;
  C: TComponent;
  T: TThreadList;
  I: IInterfaceList;
begin
  L := Filled(TList.Create, [1]);
  B := TBits.Create(4);
  S := TBareStream.Create;
  C := TComponent.Create(nil);
  T := TThreadList.Create;
  I := TInterfaceList.Create;
  try
    case N of
      0: L.Delete(1);
      1: L.Capacity := 0;
      2: L.Count := -1;
      3: L.Insert(2, nil);
      4: Write(B[4]);
      5: Write(B.Get(-1));
      6: B.Size := -1;
      7: S.ReadByte;
      8: S.WriteByte(1);
      9: S.Position := 1;
      10:
        begin
          S.Free;
          S := TMemoryStream.Create;
          S.ReadByte;
        end;
      11: C.Name := '1x';
      12:
        begin
          TComponent.Create(C).Name := 'x';
          TComponent.Create(C).Name := 'X';
        end;
      13: C.Assign(C);
      14: C.FPOAttachObserver(B);
      15: FindClass('TNope');
      16:
        begin
          T.Duplicates := dupError;
          T.Add(nil);
          T.Add(nil);
        end;
      17: I.First;
      18: I.Delete(2);
      19: L.Move(0, 1);
      20: Write(C.Components[0] = nil);
      21: TCollection.Create(TCollectionItem).Delete(0);
      22: I.Last;
      23: C.Name := 'a.b';
    end;
    WriteLn(N, ' passes');
  except
    on E: Exception do
      WriteLn(N, ' ', E.ClassName, ': ', E.Message);
  end;
  L.Free;
  B.Free;
  S.Free;
  C.Free;
  T.Free;
end;

var
  I: Integer;

begin
  Lists;
  Bits;
  Streams;
  Components;
  Utilities;
  for I := 0 to 23 do
    Fault(I);
end.
