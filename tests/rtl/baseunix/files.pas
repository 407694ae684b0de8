// The calls for files and directories, and their error numbers.
{$mode objfpc}{$H+}
uses BaseUnix;
var
  Fd: cint;
  Info: Stat;
  Buffer: array[0..4] of Char = 'hello';
  Folder: PDir;
  Entry: PDirent;
begin
  FpMkDir('unix', &755);
  Fd := FpOpen('unix/a', O_RdWr or O_Creat, &644);
  WriteLn(FpWrite(Fd, Buffer, 5), ' ', FpLseek(Fd, -2, Seek_End));
  WriteLn(FpRead(Fd, Buffer, 5), ' ', Buffer[0]);
  FpClose(Fd);
  FpRename('unix/a', 'unix/b');
  Write(FpStat('unix/a', Info), ' ');
  WriteLn(FpGetErrno = ESysENOENT);
  FpStat('unix/b', Info);
  WriteLn(Info.st_size, ' ', FpS_ISREG(Info.st_mode), ' ', FpAccess('unix/b', R_OK), ' ', FpGetPid > 0);
  Folder := FpOpenDir('unix');
  repeat
    Entry := FpReadDir(Folder^);
    if (Entry <> nil) and (Entry^.d_name[0] <> '.') then WriteLn(PChar(@Entry^.d_name[0]));
  until Entry = nil;
  FpCloseDir(Folder^);
  FpUnlink('unix/b');
  WriteLn(FpRmDir('unix'));
end.
