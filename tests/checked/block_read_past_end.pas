{ %OPT=--checked }
{ %RESULT=216 }
var
  F: file;
  P: Pointer;
  Done: LongInt;
  Data: array[1..20] of Byte;
begin
  FillChar(Data, SizeOf(Data), 1);
  Assign(F, 'data.bin');
  Rewrite(F, 1);
  BlockWrite(F, Data, 20);
  GetMem(P, 10);
  Seek(F, 10);
  BlockRead(F, P^, 100, Done);
  WriteLn(Done);
  Seek(F, 0);
  BlockRead(F, P^, 100, Done);
end.
