{ %OPT=--checked }
{ %RESULT=216 }
// A `const` parameter holds no count, so the array goes with the global's last reference.
type
  TNumbers = array of LongInt;
var
  Shared: TNumbers;

procedure Drop;
begin
  Shared := nil;
end;

procedure Show(const Numbers: TNumbers);
var
  I: LongInt;
begin
  for I := 0 to High(Numbers) do
  begin
    WriteLn(Numbers[I]);
    Drop;
  end;
end;

begin
  SetLength(Shared, 2);
  Show(Shared);
end.
