// A for-in loop visits every item. Free Pascal 3.2.2 skips some, so the output is by reasoning.
{$mode objfpc}{$H+}
uses GSet, GMap, GHashMap, GHashSet, GUtil;
type
  TInts = specialize TSet<Integer, specialize TLess<Integer>>;
  TAges = specialize TMap<Char, Integer, specialize TLess<Char>>;
  THasher = class
    class function Hash(A: Integer; N: SizeUInt): SizeUInt;
  end;
  TSeen = specialize THashSet<Integer, THasher>;
class function THasher.Hash(A: Integer; N: SizeUInt): SizeUInt;
begin
  Result := A mod N;
end;

var
  S: TInts;
  M: TAges;
  Pair: TAges.TPair;
  Seen: TSeen;
  I: Integer;
begin
  S := TInts.Create;
  M := TAges.Create;
  Seen := TSeen.Create;
  for Pair in M do
    Write('none');
  for I := 3 downto 0 do
  begin
    S.Insert(I);
    M[Chr(97 + I)] := I;
    Seen.Insert(I);
  end;
  for I in S.Min do
    Write(I);
  for Pair in M do
    Write(Pair.Key);
  for I in Seen do
    Write(I);
  for I in Seen.Iterator do
    Write(I);
  WriteLn;
end.
