{ %OPT=--checked -gh }
// Blocks of every small size and some large ones are used to their edges, resized, and pass through quarantine.
{$mode objfpc}{$H+}
var
  Size, Round: LongInt;
  P: PByte;
  S: string;
begin
  HaltOnNotReleased := True;
  for Size := 1 to 3000 do
  begin
    P := AllocMem(Size);
    P[Size - 1] := 7;
    if IndexByte(P^, Size, 7) <> Size - 1 then Halt(1);
    ReAllocMem(P, Size + 9);
    P[Size + 8] := P[Size - 1];
    ReAllocMem(P, Size);
    if (P[Size - 1] <> 7) or (MemSize(P) <> Size) then Halt(2);
    FreeMem(P);
    S := S + 'x';
  end;
  for Round := 1 to 40 do
  begin
    P := GetMem(Round * 100000);
    FillChar(P^, Round * 100000, 1);
    FreeMem(P);
  end;
  if Length(S) <> 3000 then Halt(3);
end.
