// GetDir gives a name in the file system's code page, whatever the default one is.
{$codepage utf8}
uses CWString;
var
  Name, Current: UnicodeString;
begin
  DefaultSystemCodePage := CP_ASCII;
  Name := 'sœur';
  MkDir(Name);
  ChDir(Name);
  GetDir(0, Current);
  WriteLn(Copy(Current, Length(Current) - 3, 4) = Name);
  ChDir('..');
  RmDir(Name);
end.
