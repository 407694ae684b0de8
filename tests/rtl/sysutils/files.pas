// File names, files, folders and searches.
program files;
{$mode objfpc}{$H+}
uses SysUtils;

procedure List(const Mask: string; Attr: Integer);
var
  R: TSearchRec;
  Count, Attributes: Integer;
begin
  Count := 0;
  Attributes := 0;
  Write(Mask, ' ', FindFirst(Mask, Attr, R));
  if R.Name <> '' then
    repeat
      Inc(Count);
      Inc(Attributes, R.Attr);
    until FindNext(R) <> 0;
  FindClose(R);
  WriteLn(' ', Count, ' ', Attributes);
end;

var
  S: string;
  H: THandle;
  Buffer: array[0..3] of Char;
begin
  for S in TStringArray.Create('', '/', '/a', 'a/b.c.d', 'a.b/c', '/a/b/', '.rc', 'a/.rc', 'a\b.c', 'c:x.', '//h/s/f', 'a//b', '..') do
    WriteLn(S, ' => ', ExtractFilePath(S), '|', ExtractFileDir(S), '|', ExtractFileName(S), '|', ExtractFileExt(S), '|', ExtractFileDrive(S), '|',
      ChangeFileExt(S, '.x'), '|', IncludeTrailingPathDelimiter(S), '|', ExcludeTrailingPathDelimiter(S), '|', IncludeLeadingPathDelimiter(S), '|', SetDirSeparators(S));
  for S in TStringArray.Create('/a/./b/../c', '/a//b/', '/..', '/a/..', '/a/.', '//a', '/a\b', '/a/b/../', '/a/...') do
    Write(ExpandFileName(S), ' ');
  WriteLn(ExpandFileName('x') = IncludeTrailingPathDelimiter(GetCurrentDir) + 'x', ExpandFileName('') = IncludeTrailingPathDelimiter(GetCurrentDir));
  WriteLn(ExtractRelativePath('/a/b/', '/a/c/d.e'), ' ', ExtractRelativePath('/a/b', '/a/b/c'), ' ', ExtractRelativePath('/a/b/', '/a/b/'), ' ', 
    ConcatPaths(['a', '/b/', 'c']), ' ', ConcatPaths(['', 'a', '']));
  WriteLn(ForceDirectories('box/in/'), DirectoryExists('box/in'), FileExists('box'), CreateDir('box'), FileExists(''), DirectoryExists(''));
  H := FileCreate('box/a.txt');
  WriteLn(FileWrite(H, PChar('abcdef')^, 6), FileSeek(H, 2, fsFromBeginning), FileRead(H, Buffer, 4), Buffer, FileTruncate(H, 3), FileSeek(H, 0, fsFromEnd));
  FileClose(H);
  FileClose(FileCreate('box/.hidden'));
  WriteLn(GetFileAsString('box/a.txt'), ' ', FileGetAttr('box/a.txt'), ' ', FileGetAttr('box'), ' ', FileGetAttr('box/.hidden'), ' ', FileGetAttr('none'), ' ', FileOpen('box', fmOpenRead));
  WriteLn(FileSetDate('box/a.txt', 1000000000), ' ', FileAge('box/a.txt'), ' ', FileAge('none'), ' ', FileAge('box'), ' ', FileSetAttr('box/a.txt', 0));
  List('box/*.txt', faAnyFile); List('box/?.t*', 0); List('box/i*', 0); List('box/i*', faDirectory); List('box/.h*', 0); List('box/.h*', faHidden);
  List('box/a.txt', faAnyFile); List('box/in', 0); List('box/*.TXT', faAnyFile); List('none/*', faAnyFile); List('box/in/*', faAnyFile);
  WriteLn(FileSearch('a.txt', 'x:box'), ' ', FileSearch('a.txt', 'x;box/'), ' ', RenameFile('box/a.txt', 'box/b'), RemoveDir('box'));
  WriteLn(FileOpen('none', fmOpenRead), ' ', GetLastOSError, ' ', SysErrorMessage(GetLastOSError));
  try RaiseLastOSError(13); except on E: EOSError do WriteLn(E.ErrorCode, E.Message); end;
  try ForceDirectories(''); except on E: EInOutError do WriteLn(E.ErrorCode, E.Message); end;
  try GetFileContents('none'); except on E: Exception do WriteLn(E.ClassName, E.Message); end;
  WriteLn(DeleteFile('box/b'), DeleteFile('box/.hidden'), DeleteFile('box/b'), RemoveDir('box/in'), RemoveDir('box'));
end.
