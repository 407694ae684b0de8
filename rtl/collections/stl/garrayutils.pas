// Sorts, permutes and shuffles anything that can be indexed from 0.
unit GArrayUtils;

{$mode objfpc}{$H+}

interface

type
  // Routines that use the order of TCompare.c.
  generic TOrderingArrayUtils<TArr, TValue, TCompare> = class
  private
    class procedure MergeSort(var Arr: TArr; var Spare: array of TValue; Start, Stop: SizeInt);
    class procedure Exchange(var Arr: TArr; I, J: SizeInt);
  public
    // Sorts the first Size items; equal ones keep their order.
    class procedure Sort(var Arr: TArr; Size: SizeUInt);
    // Arranges the items in the next order, unless they are in the last.
    class function NextPermutation(var Arr: TArr; Size: SizeUInt): Boolean;
  end;

  // Routines that need no order.
  generic TArrayUtils<TArr, TValue> = class
    // Arranges the first Size items at random.
    class procedure RandomShuffle(Arr: TArr; Size: SizeUInt);
  end;

implementation

class procedure TOrderingArrayUtils.MergeSort(var Arr: TArr; var Spare: array of TValue; Start, Stop: SizeInt);
var
  Middle, Left, Right, I: SizeInt;
begin
  if Stop - Start < 2 then
    Exit;
  Middle := (Start + Stop) div 2;
  MergeSort(Arr, Spare, Start, Middle);
  MergeSort(Arr, Spare, Middle, Stop);
  for I := Start to Middle - 1 do
    Spare[I - Start] := Arr[I];
  Left := 0;
  Right := Middle;
  while Left < Middle - Start do
    if (Right < Stop) and TCompare.c(Arr[Right], Spare[Left]) then
    begin
      Arr[Start + Left + Right - Middle] := Arr[Right];
      Inc(Right);
    end
    else
    begin
      Arr[Start + Left + Right - Middle] := Spare[Left];
      Inc(Left);
    end;
end;

class procedure TOrderingArrayUtils.Exchange(var Arr: TArr; I, J: SizeInt);
var
  Saved: TValue;
begin
  Saved := Arr[I];
  Arr[I] := Arr[J];
  Arr[J] := Saved;
end;

class procedure TOrderingArrayUtils.Sort(var Arr: TArr; Size: SizeUInt);
var
  Spare: array of TValue;
begin
  Spare := nil;
  SetLength(Spare, Size div 2);
  MergeSort(Arr, Spare, 0, Size);
end;

class function TOrderingArrayUtils.NextPermutation(var Arr: TArr; Size: SizeUInt): Boolean;
var
  Pivot, Other: SizeInt;
begin
  Pivot := SizeInt(Size) - 2;
  while (Pivot >= 0) and not TCompare.c(Arr[Pivot], Arr[Pivot + 1]) do
    Dec(Pivot);
  Result := Pivot >= 0;
  if not Result then
    Exit;
  Other := Size - 1;
  while not TCompare.c(Arr[Pivot], Arr[Other]) do
    Dec(Other);
  Exchange(Arr, Pivot, Other);
  for Other := 1 to (SizeInt(Size) - 1 - Pivot) div 2 do
    Exchange(Arr, Pivot + Other, SizeInt(Size) - Other);
end;

class procedure TArrayUtils.RandomShuffle(Arr: TArr; Size: SizeUInt);
var
  I, Other: SizeInt;
  Saved: TValue;
begin
  for I := SizeInt(Size) - 1 downto 1 do
  begin
    Other := Random(Int64(I));
    Saved := Arr[I];
    Arr[I] := Arr[Other];
    Arr[Other] := Saved;
  end;
end;

end.
