{$mode objfpc}
type
  generic TBox<T> = class
  type TState = (Empty, Full);
  var State: TState;
  end;
var
  Bytes: specialize TBox<Byte>;
  Words: specialize TBox<Word>;
begin
  Bytes := specialize TBox<Byte>.Create;
  Words := specialize TBox<Word>.Create;
  Bytes.State := Full;
  Words.State := Bytes.State;
  WriteLn(Words.State);
end.
