{ Free Pascal lacks these four names. The results are what Turbo Pascal's manual describes. }
type
  PMark = ^Integer;
  PNode = ^TNode;
  TNode = record Next: PNode; Value: LongInt end;
var
  Outer: Pointer;
  Inner: PMark;
  Kept, Node: PNode;
  Start, Middle, I, Round: LongInt;
  Text: AnsiString;
  Numbers: array of LongInt;
begin
  New(Kept);
  Kept^.Value := 7;
  Start := MemAvail;
  Mark(Outer);
  WriteLn(MemAvail = Start, ' ', MaxAvail = MemAvail);
  for I := 1 to 1000 do New(Node);
  Middle := MemAvail;
  WriteLn(Start - Middle >= 1000 * SizeOf(TNode));
  Mark(Inner);
  for Round := 1 to 2 do
  begin
    for I := 1 to 5000 do
    begin
      GetMem(Node, I);
      if Odd(I) then FreeMem(Node, I);
    end;
    Release(Inner);
    WriteLn(MemAvail = Middle);
  end;
  Release(Outer);
  WriteLn(MemAvail = Start, ' ', Kept^.Value);

  Text := StringOfChar('x', 3);
  SetLength(Numbers, 1);
  Numbers[0] := 5;
  Release(Outer);
  for I := 1 to 100 do FillChar(GetMem(I)^, I, 0);
  WriteLn(Text, Numbers[0]);
  Release(Outer);
  Dispose(Kept);
end.
