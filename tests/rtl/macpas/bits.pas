{$mode macpas}
{ Four-character codes and bit operations as routines. }
program Bits;
var
  L: LongInt;
begin
  L := 12;
  BSet(L, 0);
  BClr(L, 2);
  WriteLn(L, ' ', BTst(L, 3), ' ', BSL(L, 2), ' ', BRotR(L, 1), ' ', BNot(L), ' ', HexStr(FOUR_CHAR_CODE('ABCD'), 8));
end.
