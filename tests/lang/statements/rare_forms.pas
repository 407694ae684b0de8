{$mode objfpc}
type
  TRow = array[3..5] of Char;
  TSecret = class strict private procedure Hidden; end;
procedure TSecret.Hidden; begin end;
function Count(var A: array of Byte): Integer; begin Result := Length(A) end;
function Two: specialize TArray<Byte>; begin Result := [1, 2] end;
label First, Second;
var
  I: Integer;
begin
  for I in TRow do Write(I);
First:
  WriteLn(@First = @Second, @TSecret.Hidden <> nil, Count(Two), Ord(^ ));
Second:
end.
