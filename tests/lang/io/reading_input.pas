// Numbers skip blanks and line ends; strings and characters do not.
var A, B: Integer; D: Double; C: Char; S: string; Three: string[3];
begin
  Read(A, B, D, C); ReadLn(S);
  WriteLn(A, ' ', B, D:5:1, ' [', C, '] ', S, ' ', Eoln);
  ReadLn;
  Read(Three, C); ReadLn;
  WriteLn(Three, ' ', C);
  while not SeekEof do
  begin
    Read(A); WriteLn(A, ' ', SeekEoln);
  end;
  Read(C);
  WriteLn(Ord(C), ' ', Eof);
end.
