// File names, searches and time stamps.
uses Dos;

procedure Split(const Path: PathStr);
var
  Dir: DirStr;
  Name: NameStr;
  Ext: ExtStr;
begin
  FSplit(Path, Dir, Name, Ext);
  WriteLn(Dir, '|', Name, '|', Ext);
end;

var
  F: Text;
  Found: SearchRec;
  When: DateTime;
  Stamp: LongInt;
  Attr: Word;
begin
  Split('a/b.c.d'); Split('a.b/c'); Split('.x');
  WriteLn(FExpand('/a/../b/./c/'), ' ', FExpand('/..'), ' ', WeekDay(2024, 2, 29));
  MkDir('found');
  Assign(F, 'found/note.txt');
  Rewrite(F); Write(F, 'hello'); Close(F);
  with When do
  begin
    Year := 2000; Month := 2; Day := 29; Hour := 13; Min := 14; Sec := 16;
  end;
  PackTime(When, Stamp);
  SetFTime(F, Stamp);
  FindFirst('found/n?t*.t*', Archive, Found);
  UnpackTime(Found.Time, When);
  WriteLn(DosError, ' ', Found.Name, ' ', Found.Size, ' ', When.Year, '-', When.Month, '-', When.Day, ' ', When.Min);
  FindNext(Found);
  WriteLn(DosError);
  FindClose(Found);
  FindFirst('found', AnyFile, Found);
  WriteLn(Found.Attr, ' ', FSearch('note.txt', 'nowhere;found'));
  FindClose(Found);
  Erase(F);
  GetFAttr(F, Attr);
  WriteLn(DosError);
  RmDir('found');
end.
