// A value cast converts an ordinal; a variable cast reinterprets its bytes.
type
  THalves = packed record Lower, Upper: Word; end;
  TQuad = array[0..3] of Byte;
var
  L: LongInt; S: ShortInt; C: Char;
begin
  L := $1234ABCD; S := -2;
  WriteLn(Byte(L), ' ', ShortInt(L), ' ', SmallInt(L), ' ', Word(S), ' ', Cardinal(S), ' ', QWord(S));
  WriteLn(THalves(L).Upper, ' ', TQuad(L)[1], ' ', Hi(L), ' ', Lo(L), ' ', Hi(Word(L)), ' ', Swap(Word(L)));
  THalves(L).Upper := $FFFF;
  Byte(C) := 65;
  Inc(Byte(C));
  WriteLn(L, ' ', C, ' ', Byte(300), ' ', Boolean(1), ' ', Odd(L), ' ', Abs(S), ' ', Sqr(S));
end.
