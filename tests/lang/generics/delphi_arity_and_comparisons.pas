// One name may have several arities, and < still compares.
{$mode delphi}
type
  TBox = record Value: Byte; end;
  TBox<T> = record
    Value: T;
    class function Wrap(const Item: T): TBox<T>; static;
    class operator Add(const A, B: TBox<T>): TBox<T>;
  end;
  TBox<A, B> = record First: TBox<A>; Rest: TArray<B>; end;

class function TBox<T>.Wrap(const Item: T): TBox<T>; begin Result.Value := Item; end;
class operator TBox<T>.Add(const A, B: TBox<T>): TBox<T>; begin Result.Value := A.Value + B.Value; end;
function Least<T>(A, B: T): T; begin if A < B then Result := A else Result := B; end;

var Two: TBox<string, Integer>; X, Y: Integer;
begin
  Two.First := TBox<string>.Wrap('ab'); Two.First := Two.First + Two.First;
  Two.Rest := [4, 3]; X := Two.Rest[0]; Y := Two.Rest[1];
  WriteLn(Two.First.Value, ' ', Least<Integer>(X, Y), ' ', X<Y, X>Y, ' ', SizeOf(TBox), SizeOf(TBox<Word>));
end.
