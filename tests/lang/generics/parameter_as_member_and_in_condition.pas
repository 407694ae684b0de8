{$mode objfpc}
type
  generic TBox<T> = object
    function Size: Integer;
  end;
  TWordBox = specialize TBox<Word>;
function TBox.Size: Integer;
begin
  Result := {$if SizeOf(T) > 0} 1 {$else} 0 {$endif};
end;
var Box: TWordBox;
begin
  WriteLn(SizeOf(TWordBox.T), ' ', Box.Size);
end.
