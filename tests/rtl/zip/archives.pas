// An archive made of a file and a stream, listed and unpacked.
{$mode objfpc}{$H+}
uses Classes, SysUtils, Zipper;
var
  Lines: TStringList;
  Held: TStream;
  I: Integer;
begin
  Lines := TStringList.Create;
  Lines.Text := StringOfChar('z', 500);
  Lines.SaveToFile('one.txt');
  Held := TStringStream.Create('second file');
  with TZipper.Create do
  begin
    FileName := 'both.zip';
    FileComment := 'note';
    Entries.AddFileEntry('one.txt');
    Entries.AddFileEntry(Held, 'deep/two.txt').DateTime := EncodeDate(2020, 2, 29) + 0.5;
    ZipAllFiles;
    Free;
  end;
  with TUnZipper.Create do
  begin
    FileName := 'both.zip';
    OutputPath := 'unpacked';
    Examine;
    for I := 0 to Entries.Count - 1 do
      WriteLn(Entries[I].ArchiveFileName, ' ', Entries[I].Size, ' ', HexStr(Entries[I].CRC32, 8),
        Entries[I].IsDirectory);
    WriteLn(FileComment, FormatDateTime(' yyyy-mm-dd hh', Entries[1].DateTime));
    UnZipAllFiles;
    Lines.LoadFromFile('unpacked/deep/two.txt');
    Write(Lines.Text);
    FileName := 'one.txt';
    try
      Examine;
    except
      on E: EZipError do
        WriteLn(E.Message);
    end;
    Free;
  end;
end.
