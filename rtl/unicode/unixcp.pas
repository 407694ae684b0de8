// The Unix names of code pages, and the code page of the locale.
unit UnixCP;

{$mode objfpc}{$H+}

interface

type
  // A name of a code page.
  TUnixCpData = record
    CP: Word;
    Name: AnsiString;
  end;

{$i codepages/names.inc}

// The index of a code page's first name in UnixCpMap, or -1.
function GetCodepageData(CP: TSystemCodePage): LongInt;
// The code page of a name, or CP_NONE. Case, hyphens and underscores do not matter.
function GetCodepageByName(CPName: RawByteString): TSystemCodePage;
// The code page that LC_ALL, LC_CTYPE or LANG names, or else UTF-8.
function GetSystemCodepage: TSystemCodePage;

implementation

function GetCodepageData(CP: TSystemCodePage): LongInt;
begin
  for Result := 0 to UnixCpMapLimit do
    if UnixCpMap[Result].CP = CP then Exit;
  Result := -1;
end;

function Simplified(const Name: RawByteString): ShortString;
var
  C: Char;
begin
  Result := '';
  for C in Name do
    if not (C in ['-', '_']) then Result := Result + LowerCase(C);
end;

function GetCodepageByName(CPName: RawByteString): TSystemCodePage;
var
  Wanted: ShortString;
  I: Integer;
begin
  Wanted := Simplified(CPName);
  for I := 0 to UnixCpMapLimit do
    if Simplified(UnixCpMap[I].Name) = Wanted then Exit(UnixCpMap[I].CP);
  Result := CP_NONE;
end;

function GetSystemCodepage: TSystemCodePage;
var
  Locale: AnsiString;
begin
  Locale := kp_GetEnv('LC_ALL');
  if Locale = '' then Locale := kp_GetEnv('LC_CTYPE');
  if Locale = '' then Locale := kp_GetEnv('LANG');
  // A locale is language.codeset@variant.
  SetLength(Locale, Pos('@', Locale + '@') - 1);
  Delete(Locale, 1, Pos('.', Locale + '.'));
  Result := GetCodepageByName(Locale);
  if Result = CP_NONE then Result := CP_UTF8;
end;

end.
