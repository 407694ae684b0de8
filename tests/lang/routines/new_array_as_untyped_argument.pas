{$mode delphi}
type TNumbers = array of Byte;
procedure Show(const Numbers); begin WriteLn(Length(TNumbers(Numbers))) end;
begin
  Show(TNumbers.Create(1, 2));
end.
