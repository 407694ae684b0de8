{$mode delphi}
type TList = array of Word;
var L: TList; P: ^TList;
procedure Second(var Open: array of Word); begin {$T+} WriteLn((@Open)^[1]) end;
begin
  L := [4, 5];
  P := @L;
  WriteLn(P[1]);
  Second(L);
end.
