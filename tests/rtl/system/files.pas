// Text and typed files, in a directory of their own.
{$mode objfpc}{$H+}
type
  TPair = record
    Key: LongInt;
    Value: Double;
  end;
var
  T: Text;
  F: file of TPair;
  Pair: TPair;
  I, N, Sum: LongInt;
  Folder: string;
begin
  MkDir('work');
  ChDir('work');
  GetDir(0, Folder);
  WriteLn(Copy(Folder, Length(Folder) - 4, 5));
  Assign(T, 'numbers.txt');
  Rewrite(T);
  for I := 1 to 30000 do Write(T, I, ' ');
  Close(T);
  Append(T);
  WriteLn(T, -1);
  Close(T);
  Rename(T, '../work/./renamed.txt');
  Reset(T);
  Sum := 0;
  while not SeekEOF(T) do
  begin
    Read(T, N);
    Inc(Sum, N);
  end;
  Close(T);
  Erase(T);
  WriteLn(Sum);

  Assign(F, 'pairs.bin');
  Rewrite(F);
  for I := 0 to 4 do
  begin
    Pair.Key := I;
    Pair.Value := I / 2;
    Write(F, Pair);
  end;
  Reset(F);
  Seek(F, 3);
  Read(F, Pair);
  WriteLn(Pair.Key, Pair.Value:4:1, ' ', FilePos(F), ' ', FileSize(F), ' ', EOF(F));
  Truncate(F);
  WriteLn(FileSize(F), ' ', EOF(F));
  Close(F);
  Erase(F);
  ChDir('..');
  RmDir('work');
end.
