// Ordered and hashed sets and maps, with the order in which they are visited.
{$mode objfpc}{$H+}
uses GSet, GMap, GHashMap, GHashSet, GUtil;
type
  TInts = specialize TSet<Integer, specialize TLess<Integer>>;
  TAges = specialize TMap<string, Integer, specialize TGreater<string>>;
  THasher = class
    class function Hash(A: Integer; N: SizeUInt): SizeUInt;
  end;
  TSquares = specialize THashmap<Integer, Integer, THasher>;
  TSeen = specialize THashSet<Integer, THasher>;
class function THasher.Hash(A: Integer; N: SizeUInt): SizeUInt;
begin
  Result := A div 3 mod N;
end;

var
  S: TInts;
  At: TInts.TIterator;
  M: TAges;
  Age: TAges.TIterator;
  H: TSquares;
  Member: TSeen.TIterator;
  Place: TSquares.TIterator;
  Seen: TSeen;
  I: Integer;
begin
  S := TInts.Create;
  WriteLn(S.Min = nil);
  for I := 1 to 200 do
    S.Insert(I * 37 mod 101);
  for I := 0 to 100 do
    if I mod 7 <> 0 then
      S.Delete(I);
  At := S.Max;
  repeat
    Write(At.Data, ' ');
  until not At.Prev;
  WriteLn(S.Size, ' ', At.Data);
  WriteLn(S.FindLess(14).Data, ' ', S.FindLessEqual(14).Data, ' ', S.FindGreater(14).Data, ' ',
    S.FindGreaterEqual(14).Data, ' ', S.Find(15) = nil);
  M := TAges.Create;
  M['ann'] := 3;
  M['cy'] := 5;
  M['bo'] := 4;
  M['ann'] := M['ann'] + 10;
  M.Delete('zed');
  Age := M.Min;
  repeat
    Age.Value := Age.Value * 2;
    Write(Age.Key, '=', Age.Value, ' ');
  until not Age.Next;
  WriteLn(M.TryGetValue('bo', I), I, M.TryGetValue('x', I));
  H := TSquares.Create;
  Seen := TSeen.Create;
  for I := 1 to 45 do
  begin
    H[I * 29 mod 211] := I;
    Seen.Insert(I * 29 mod 211);
  end;
  H.Delete(29);
  Seen.Delete(58);
  Place := H.Iterator;
  repeat
    Write(Place.Key, ' ');
  until not Place.Next;
  WriteLn;
  WriteLn(H.Contains(58), H.Size);
  Member := Seen.Iterator;
  repeat
    Write(Member.Data, ' ');
  until not Member.Next;
  WriteLn(Seen.Contains(58));
end.
