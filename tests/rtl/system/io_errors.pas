// The IOResult of each misuse of a file.
{$mode objfpc}{$I-}
procedure Report(const What: string);
var
  Code: Word;
begin
  Code := IOResult;
  WriteLn(What, ' ', Code);
end;

var
  T: Text;
  F: file;
  I: Integer;
  Buffer: array[0..15] of Byte;
begin
  Reset(T); Report('not assigned');
  Assign(T, 'errors.tmp');
  Reset(T); Report('missing');
  Append(T); Report('append to missing');
  Write(T, 1); Report('not open');
  Rewrite(T);
  Read(T, I); Report('read from output');
  Erase(T); Report('erase while open');
  Write(T, 'abc');
  Reset(T);
  Write(T, 1); Report('write to input');
  Close(T);
  Close(T); Report('close twice');
  Assign(F, 'errors.tmp');
  Reset(F, 2);
  BlockRead(F, Buffer, 2); Report('short read');
  Close(F);
  Erase(F); Report('erase');
  MkDir('folder'); MkDir('folder'); Report('folder exists');
  RmDir('folder'); ChDir('folder'); Report('folder missing');
end.
