// A listing stays whole while its files are deleted, describes its entries, and can go back.
{$mode objfpc}{$H+}
uses BaseUnix, Unix, SysUtils;
var
  I, Deleted: Integer;
  Found: TSearchRec;
  Folder: PDir;
  Entry: PDirent;
  Place: TOff;
  Name: string;
begin
  CreateDir('many');
  for I := 1 to 400 do
    FileClose(FileCreate(Format('many/a file with quite a long name %d', [I])));
  Folder := FpOpenDir('many');
  Place := TellDir(Folder);
  Name := FpReadDir(Folder^)^.d_name;
  for I := 1 to 200 do
    FpReadDir(Folder^);
  SeekDir(Folder, Place);
  WriteLn(FpReadDir(Folder^)^.d_name = Name);
  repeat
    Entry := FpReadDir(Folder^);
  until Entry^.d_name[0] = 'a';
  // Some file systems do not tell the kind.
  WriteLn(Entry^.d_type in [0, 8], ' ', Entry^.d_fileno <> 0);
  FpCloseDir(Folder^);
  Deleted := 0;
  if FindFirst('many/a*', faAnyFile, Found) = 0 then
    repeat
      Inc(Deleted, Ord(DeleteFile('many/' + Found.Name)));
    until FindNext(Found) <> 0;
  FindClose(Found);
  WriteLn(Deleted, ' ', RemoveDir('many'));
  WriteLn(FpRmDir('many'), ' ', GetLastOSError, ' ', SizeOf(Stat));
end.
