{$mode objfpc}
const Last = 2;
type TTag = Word;
procedure Run;
type
  generic TRow<T> = array[0..Last] of T;
  generic TTagged<T> = record Value: T; Tag: TTag end;
var Row: specialize TRow<Int64>; Tagged: specialize TTagged<Byte>;
begin
  WriteLn(SizeOf(Row), ' ', SizeOf(Tagged));
end;
begin Run end.
