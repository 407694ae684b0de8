// Reading and rewriting INI text under each option, typed values, and when files are written.
program settings;
{$mode objfpc}{$H+}
uses SysUtils, Classes, IniFiles;

const
  Source = '; top'#10'stray=1'#10#10'[One]'#10'; note'#10' a = 1 '#10'B="two"'#10'c=''3'''#10'junk'#10'=v'#10'e='#10'a=again'#10 +
    'long=x\'#10'  y'#10'#h=4 ; tail'#10#10'[ Two ]'#10'[]'#10'k=v'#10'[one]'#10'z=26'#10'[Bad'#10;
  Choices: array[0..5] of TIniFileOptions = ([], [ifoStripComments], [ifoStripInvalid], [ifoEscapeLineFeeds],
    [ifoCaseSensitive], [ifoStripQuotes]);

var
  Lines: TStringList;

procedure Show(const Title: string);
begin
  WriteLn(Title, ': ', StringReplace(Lines.Text, #10, '|', [rfReplaceAll]));
  Lines.Text := 'old';
end;

procedure ShowFile;
begin
  if FileExists('settings.ini') then
    Lines.LoadFromFile('settings.ini');
  Show('file');
end;

procedure Inspect(Options: TIniFileOptions);
var
  Stream: TStringStream;
  Ini: TIniFile;
begin
  Stream := TStringStream.Create(Source);
  Ini := TIniFile.Create(Stream, Options);
  WriteLn(Ini.StripQuotes, Ini.CacheUpdates, Ini.ReadString('one', 'A', '?'), Ini.ReadString('One', 'b', '?'), Ini.ReadString('One', 'c', '?'),
    Ini.ReadString('One', 'long', '?'), Ini.ReadString('One', '', '?'), Ini.ReadString('', 'k', '?'), Ini.ValueExists('One', 'e'),
    Ini.ValueExists('One', 'junk'), Ini.SectionExists(' Two '), Ini.SectionExists('One'));
  Ini.ReadSections(Lines); Show('sections');
  Ini.ReadSection('One', Lines); Show('keys');
  Ini.ReadSectionRaw('One', Lines); Show('raw');
  Ini.ReadSectionValues('One', Lines); Show('values');
  Ini.ReadSectionValues('One', Lines, []); Show('plain');
  Ini.ReadSectionValues('One', Lines, [svoIncludeComments, svoIncludeQuotes]); Show('full');
  Ini.WriteString('New', 'n', ' v ');
  Ini.WriteString('', 'n', 'v');
  Ini.DeleteKey('One', 'e');
  Ini.UpdateFile;
  Lines.Text := Stream.DataString; Show('text');
  WriteLn('<', Ini.ReadString('New', 'n', ''), '>');
  Ini.Free;
  Stream.Free;
end;

procedure WriteTyped(Ini: TCustomIniFile);
var
  Bytes: TStringStream;
  Moment: TDateTime;
begin
  Moment := EncodeDate(2020, 2, 3) + EncodeTime(4, 5, 6, 0);
  Ini.WriteInteger('T', 'i', -5);
  Ini.WriteInt64('T', 'l', 5000000000);
  Ini.WriteBool('T', 'b', True);
  Ini.WriteFloat('T', 'f', 1.25);
  Ini.WriteDate('T', 'd', Moment);
  Ini.WriteTime('T', 't', Moment);
  Ini.WriteDateTime('T', 'dt', Moment);
  Bytes := TStringStream.Create('Az'#255);
  Ini.WriteBinaryStream('T', 's', Bytes);
  Bytes.Size := 0;
  WriteLn(Ini.ReadBinaryStream('T', 's', Bytes), ' ', Bytes.Size, ' ', Bytes.Position, ' ', Ini.ReadInteger('T', 'l', 7), ' ', Ini.ReadInt64('T', 'f', 7),
    Ini.ReadBool('T', 'b', False), Ini.ReadBool('T', 'f', False), Ini.ReadBool('T', 'i', True), Ini.ReadFloat('T', 'f', 0): 5: 2,
    Ini.ReadDate('T', 'd', 0): 10: 3, Ini.ReadTime('T', 't', 0): 6: 3, Ini.ReadDateTime('T', 'dt', 0): 10: 3, Ini.ReadDate('T', 's', 1): 4: 1);
  Bytes.Free;
  ShowFile;
end;

var
  Options: TIniFileOptions;
  Ini: TIniFile;
  Memory: TMemIniFile;
  Hash: TStringHash;
  Hashed: THashedStringList;
begin
  Lines := TStringList.Create;
  for Options in Choices do
    Inspect(Options);
  Ini := TIniFile.Create('settings.ini');
  WriteLn(Ini.StripQuotes, Ini.CacheUpdates, Ini.WriteBOM, Ini.Encoding = nil);
  ShowFile;
  WriteTyped(Ini);
  Ini.Options := [ifoFormatSettingsActive, ifoWriteStringBoolean];
  WriteTyped(Ini);
  Ini.SetBoolStringValues(True, ['yes', 'on']);
  Ini.SetBoolStringValues(False, ['no']);
  WriteTyped(Ini);
  Ini.CacheUpdates := True;
  Ini.EraseSection('t');
  Ini.WriteString('A', 'k', '"v"');
  ShowFile;
  Ini.Free;
  ShowFile;
  Memory := TMemIniFile.Create('settings.ini');
  WriteLn(Memory.StripQuotes, Memory.CacheUpdates, Memory.ReadString('A', 'k', ''));
  Memory.WriteString('B', 'k', 'v');
  Memory.GetStrings(Lines); Show('memory');
  Memory.Free;
  ShowFile;
  Memory := TMemIniFile.Create('');
  Lines.Text := Source;
  Memory.SetStrings(Lines);
  Memory.GetStrings(Lines); Show('memory');
  Memory.Rename('settings.ini', True);
  Memory.ReadSections(Lines); Show('renamed');
  Memory.Clear;
  Memory.Free;
  ShowFile;
  DeleteFile('settings.ini');
  Hash := TStringHash.Create;
  Hash.Add('a', 1);
  Hash.Add('b', 2);
  WriteLn(Hash.ValueOf('A'), Hash.Modify('b', 3), Hash.Modify('c', 3), Hash.ValueOf('b'));
  try
    Hash.Add('a', 4);
  except
    WriteLn(ExceptObject.ClassName, Exception(ExceptObject).Message);
  end;
  WriteLn(Hash.ValueOf('a'));
  Hash.Remove('a');
  WriteLn(Hash.ValueOf('a'));
  Hash.Free;
  Hashed := THashedStringList.Create;
  Hashed.CommaText := 'x=1,Y,y';
  WriteLn(Hashed.IndexOf('y'), Hashed.IndexOfName('X'), Hashed.IndexOf('q'));
  Hashed.Delete(0);
  Hashed.CaseSensitive := True;
  WriteLn(Hashed.IndexOf('y'), Hashed.IndexOfName('x'));
  Hashed.Free;
  Lines.Free;
end.
