// Enumerations count, print, read and may leave gaps.
type
  TColour = (Red, Green, DarkBlue);
  TGaps = (Below = -2, Next, Ten = 10, Eleven);
  TCool = Green..DarkBlue;
var
  C: TColour; G: TGaps; S: string; Code: Word;
begin
  for C := High(C) downto Low(C) do
    WriteLn(Ord(C), ' ', C, '|', C:7, '|');
  G := Next;
  WriteLn(G, ' ', Ord(G), ' ', Ord(Eleven), ' ', Low(TGaps), ' ', Low(TCool), ' ', SizeOf(TCool));
  C := Red;
  Inc(C, 2);
  Str(Pred(C), S);
  WriteLn(S, ' ', Succ(Red), ' ', TColour(2) = C);
  Val('gReEn', C, Code);
  WriteLn(C, ' ', Code);
end.
