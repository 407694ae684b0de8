{ %RESULT=201 }
// A checked index is compared with both bounds of the array.
{$R+}
var Items: array[3..5] of Integer; I: Integer;
begin
  for I := 5 downto 0 do
  begin
    Items[I] := I; WriteLn(Items[I]);
  end;
end.
