// The generic lists and maps of fgl.
{$mode objfpc}{$H+}

uses SysUtils, Types, fgl;

type
  TNoisy = class(TInterfacedObject)
    Id: Integer;
    constructor Create(AId: Integer);
    destructor Destroy; override;
  end;

  TNumbers = specialize TFPGList<Integer>;
  TWords = specialize TFPGList<string>;
  TNoisyList = specialize TFPGObjectList<TNoisy>;
  TInterfaces = specialize TFPGInterfacedObjectList<IInterface>;
  TAges = specialize TFPGMap<string, Integer>;
  TNoisyMap = specialize TFPGMapObject<Integer, TNoisy>;

constructor TNoisy.Create(AId: Integer);
begin
  Id := AId;
end;

destructor TNoisy.Destroy;
begin
  Write('free', Id, ' ');
end;

function ByTens(const A, B: Integer): Integer;
begin
  Result := A div 10 - B div 10;
end;

function Backwards(const A, B: string): Integer;
begin
  Result := CompareText(B, A);
end;

procedure Show(L: TNumbers);
var
  N: Integer;
begin
  for N in L do
    Write(N, ' ');
  WriteLn('/', L.Count);
end;

procedure Show(M: TAges);
var
  I: Integer;
begin
  for I := 0 to M.Count - 1 do
    Write(M.Keys[I], M.Data[I], ' ');
  WriteLn;
end;

procedure Lists;
var
  L, Other: TNumbers;
  W: TWords;
  I, Old: Integer;
begin
  L := TNumbers.Create;
  for I := 1 to 200 do
  begin
    Old := L.Capacity;
    L.Add(I * 37 mod 50);
    if Old <> L.Capacity then
      Write(L.Capacity, ' ');
  end;
  L.Count := 30;
  L.Sort(@ByTens);
  Show(L);
  L.DeleteRange(3, 25);
  L.Insert(1, 0);
  L.Move(0, 3);
  L.Exchange(0, 1);
  L.First := 77;
  WriteLn(L.Extract(77), L.Extract(78), L.Remove(1000), L.Last);
  L.Count := 9;
  Show(L);
  L.Pack;
  Other := TNumbers.Create;
  Other.Assign(L);
  Other.AddList(L);
  Show(Other);
  Other.Free;
  L.Clear;
  WriteLn(L.Capacity, L.First, L.Last);
  L.Free;
  W := TWords.Create;
  W.Add('b');
  W.Add('C');
  W.Add('a' + IntToStr(1));
  W.Sort(@Backwards);
  WriteLn(W[0], W.IndexOf('a' + IntToStr(1)), W.Extract('b'), W.Count);
  W.Free;
end;

procedure Owners;
var
  L: TNoisyList;
  Refs: TInterfaces;
  M: TNoisyMap;
  I: Integer;
begin
  L := TNoisyList.Create;
  Refs := TInterfaces.Create;
  M := TNoisyMap.Create;
  for I := 1 to 5 do
  begin
    L.Add(TNoisy.Create(I));
    M.Add(I, TNoisy.Create(10 + I));
  end;
  Refs.Add(TNoisy.Create(20));
  L.Delete(0);
  L[0] := TNoisy.Create(6);
  L.Extract(L[1]);
  L.Count := 2;
  M.Remove(2);
  M[3] := TNoisy.Create(16);
  M.AddOrSetData(4, TNoisy.Create(17));
  WriteLn;
  L.Free;
  M.Free;
  Refs.Free;
  WriteLn;
end;

procedure Maps;
var
  M: TAges;
  At: Integer;
begin
  M := TAges.Create;
  M.Add('c', 1);
  M.Add('a', 2);
  M.Add('c', 3);
  M['b'] := 4;
  M.Add('z');
  Show(M);
  M.Sorted := True;
  Show(M);
  WriteLn(M.Duplicates, M.Add('a', 9), M.Find('c', At), At, M.Find('bb', At), At, M.IndexOfData(4),
    M.TryGetData('q', At), At, M.Remove('b'));
  M.Duplicates := dupAccept;
  WriteLn(M.Add('c', 7), M.IndexOf('c'));
  Show(M);
  M.Sorted := False;
  M.OnKeyCompare := @Backwards;
  M.InsertKeyData(0, 'B', 8);
  M.Sort;
  WriteLn(M['b']);
  Show(M);
  M.Free;
end;

procedure Fault(N: Integer);
var
  L: TNumbers;
  M: TAges;
  At: Integer;
begin
  L := TNumbers.Create;
  M := TAges.Create;
  M.Add('a', 1);
  M.Sorted := N > 5;
  try
    case N of
      0: L.Delete(0);
      1: L.Count := -1;
      2: L.Capacity := -1;
      3: L.First := 1;
      4: M.Find('a', At);
      5: L.Insert(1, 0);
      6:
        begin
          M.Duplicates := dupError;
          M.Add('a');
        end;
      7: M.InsertKey(0, 'b');
      8: M.Keys[0] := 'b';
      9: Write(M['q']);
    end;
    WriteLn(N, ' passes');
  except
    on E: Exception do
      WriteLn(N, ' ', E.ClassName, ': ', Copy(E.Message, 1, Pos('$', E.Message + '$') - 1));
  end;
  L.Free;
  M.Free;
end;

var
  I: Integer;

begin
  Lists;
  Owners;
  Maps;
  for I := 0 to 9 do
    Fault(I);
end.
