// Numbers skip blanks and line ends; lines end in LF, CR LF or CR, and the last needs no end.
{$mode objfpc}{$H+}{$I-}
var
  A, B: LongInt;
  D: Double;
  Short: string[3];
  Line: string;
  C: Char;
begin
  Read(A, B, D);
  WriteLn(A, ' ', B, ' ', D:0:2, ' ', SeekEOLn);
  ReadLn;
  ReadLn(Short, Line);
  WriteLn(Short, '|', Line);
  ReadLn(A);
  B := IOResult;
  WriteLn(B);
  while not EOF do
  begin
    ReadLn(Line);
    WriteLn('[', Line, ']');
  end;
  Read(C, A);
  WriteLn(Ord(C), ' ', A);
  ReadStr('7 rest', A, Line);
  WriteLn(A, Line);
end.
