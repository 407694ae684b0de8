// Taking file names apart and putting them together.

// The position of the last character that ends a folder or a drive, or 0.
function EndOfPath(const FileName: RawByteString): SizeInt;
begin
  Result := Length(FileName);
  while (Result > 0) and not (FileName[Result] in AllowDirectorySeparators) and
    not (FileName[Result] in AllowDriveSeparators) do
    Dec(Result);
end;

// The position of the extension's dot, or one past the end. A name that only starts with a dot has none.
function StartOfExtension(const FileName: RawByteString): SizeInt;
var
  First: SizeInt;
begin
  First := EndOfPath(FileName) + 1;
  for Result := Length(FileName) downto First + 1 do
    if FileName[Result] = ExtensionSeparator then
      Exit;
  Result := Length(FileName) + 1;
end;

// Joins bytes whatever the code pages, keeping that of A.
function Joined(const A, B: RawByteString): RawByteString;
begin
  if A = '' then
    Exit(B);
  Result := A;
  SetLength(Result, Length(A) + Length(B));
  Move(Pointer(B)^, PChar(Pointer(Result))[Length(A)], Length(B));
end;

// The names in a path, without empty ones.
function PathParts(const Path: RawByteString): TStringArray;
begin
  Result := string(SetDirSeparators(Path)).Split([PathDelim], TStringSplitOptions.ExcludeEmpty);
end;

function IsPathDelimiter(const Path: RawByteString; Index: Integer): Boolean;
begin
  Result := (Index > 0) and (Index <= Length(Path)) and (Path[Index] in AllowDirectorySeparators);
end;

function IsPathDelimiter(const Path: UnicodeString; Index: Integer): Boolean;
begin
  Result := (Index > 0) and (Index <= Length(Path)) and CharInSet(Path[Index], AllowDirectorySeparators);
end;

function ChangeFileExt(const FileName, Extension: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(ChangeFileExt(UTF8Encode(FileName), UTF8Encode(Extension)));
end;

function ChangeFileExt(const FileName, Extension: RawByteString): RawByteString;
begin
  Result := Joined(Copy(FileName, 1, StartOfExtension(FileName) - 1), Extension);
end;

function ExtractFileExt(const FileName: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(ExtractFileExt(UTF8Encode(FileName)));
end;

function ExtractFileExt(const FileName: RawByteString): RawByteString;
begin
  Result := Copy(FileName, StartOfExtension(FileName), Length(FileName));
end;

function ExtractFilePath(const FileName: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(ExtractFilePath(UTF8Encode(FileName)));
end;

function ExtractFilePath(const FileName: RawByteString): RawByteString;
begin
  Result := Copy(FileName, 1, EndOfPath(FileName));
end;

function ExtractFileName(const FileName: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(ExtractFileName(UTF8Encode(FileName)));
end;

function ExtractFileName(const FileName: RawByteString): RawByteString;
begin
  Result := Copy(FileName, EndOfPath(FileName) + 1, Length(FileName));
end;

function ExtractFileDir(const FileName: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(ExtractFileDir(UTF8Encode(FileName)));
end;

function ExtractFileDir(const FileName: RawByteString): RawByteString;
var
  Last: SizeInt;
begin
  Last := EndOfPath(FileName);
  if (Last > 1) and IsPathDelimiter(FileName, Last) and (EndOfPath(Copy(FileName, Last - 1, 1)) = 0) then
    Dec(Last);
  Result := Copy(FileName, 1, Last);
end;

function ExtractFileDrive(const FileName: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(ExtractFileDrive(UTF8Encode(FileName)));
end;

function ExtractFileDrive(const FileName: RawByteString): RawByteString;
var
  Last, Seen: SizeInt;
begin
  Result := '';
  if (Length(FileName) >= 2) and (FileName[2] in AllowDriveSeparators) then
    Exit(Copy(FileName, 1, 2));
  if not IsPathDelimiter(FileName, 1) or not IsPathDelimiter(FileName, 2) then
    Exit;
  Seen := 0;
  for Last := 3 to Length(FileName) do
  begin
    Inc(Seen, Ord(IsPathDelimiter(FileName, Last)));
    if Seen = 2 then
      Exit(Copy(FileName, 1, Last - 1));
  end;
  Result := FileName;
end;

function ExtractShortPathName(const FileName: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(ExtractShortPathName(UTF8Encode(FileName)));
end;

function ExtractShortPathName(const FileName: RawByteString): RawByteString;
begin
  Result := FileName;
end;

function SetDirSeparators(const FileName: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(SetDirSeparators(UTF8Encode(FileName)));
end;

function SetDirSeparators(const FileName: RawByteString): RawByteString;
var
  I: SizeInt;
begin
  Result := FileName;
  for I := 1 to Length(FileName) do
    if (FileName[I] <> PathDelim) and (FileName[I] in AllowDirectorySeparators) then
      Result[I] := PathDelim;
end;

procedure DoDirSeparators(var FileName: RawByteString);
begin
  FileName := SetDirSeparators(FileName);
end;

procedure DoDirSeparators(var FileName: UnicodeString);
begin
  FileName := SetDirSeparators(FileName);
end;

function IncludeTrailingPathDelimiter(const Path: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(IncludeTrailingPathDelimiter(UTF8Encode(Path)));
end;

function IncludeTrailingPathDelimiter(const Path: RawByteString): RawByteString;
begin
  Result := Path;
  if not IsPathDelimiter(Path, Length(Path)) then
    Result := Joined(Path, PathDelim);
end;

function IncludeTrailingBackslash(const Path: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(IncludeTrailingBackslash(UTF8Encode(Path)));
end;

function IncludeTrailingBackslash(const Path: RawByteString): RawByteString;
begin
  Result := IncludeTrailingPathDelimiter(Path);
end;

function ExcludeTrailingPathDelimiter(const Path: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(ExcludeTrailingPathDelimiter(UTF8Encode(Path)));
end;

function ExcludeTrailingPathDelimiter(const Path: RawByteString): RawByteString;
begin
  Result := Copy(Path, 1, Length(Path) - Ord(IsPathDelimiter(Path, Length(Path))));
end;

function ExcludeTrailingBackslash(const Path: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(ExcludeTrailingBackslash(UTF8Encode(Path)));
end;

function ExcludeTrailingBackslash(const Path: RawByteString): RawByteString;
begin
  Result := ExcludeTrailingPathDelimiter(Path);
end;

function IncludeLeadingPathDelimiter(const Path: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(IncludeLeadingPathDelimiter(UTF8Encode(Path)));
end;

function IncludeLeadingPathDelimiter(const Path: RawByteString): RawByteString;
begin
  Result := Path;
  if not IsPathDelimiter(Path, 1) then
    Result := Joined(PathDelim, Path);
end;

function ExcludeLeadingPathDelimiter(const Path: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(ExcludeLeadingPathDelimiter(UTF8Encode(Path)));
end;

function ExcludeLeadingPathDelimiter(const Path: RawByteString): RawByteString;
begin
  Result := Copy(Path, 1 + Ord(IsPathDelimiter(Path, 1)), Length(Path));
end;

function ConcatPaths(const Paths: array of RawByteString): RawByteString;
var
  I: SizeInt;
begin
  Result := '';
  for I := 0 to High(Paths) do
    if I = 0 then
      Result := Paths[0]
    else
      Result := Joined(IncludeTrailingPathDelimiter(Result), ExcludeLeadingPathDelimiter(Paths[I]));
end;

function ConcatPaths(const Paths: array of UnicodeString): UnicodeString;
var
  I: SizeInt;
begin
  Result := '';
  for I := 0 to High(Paths) do
    if I = 0 then
      Result := Paths[0]
    else
      Result := IncludeTrailingPathDelimiter(Result) + ExcludeLeadingPathDelimiter(Paths[I]);
end;

function ExpandFileName(const FileName: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(ExpandFileName(UTF8Encode(FileName)));
end;

function ExpandFileName(const FileName: RawByteString): RawByteString;
var
  Path, Root, Part: string;
begin
  Path := SetDirSeparators(FileName);
  if ((Path = '~') or Path.StartsWith('~/')) and (GetEnvironmentVariable('HOME') <> '') then
    Path := ExcludeTrailingPathDelimiter(GetEnvironmentVariable('HOME')) + Copy(Path, 2, Length(Path));
  if not IsPathDelimiter(Path, 1) then
    Path := IncludeTrailingPathDelimiter(GetCurrentDir) + Path;
  Root := StringOfChar(PathDelim, 1 + Ord(IsPathDelimiter(Path, 2)));
  Result := Root;
  for Part in PathParts(Path) do
    if Part = '..' then
      SetLength(Result, Larger(EndOfPath(ExcludeTrailingPathDelimiter(Result)), Length(Root)))
    else if Part <> '.' then
      Result := Joined(Result, Part + PathDelim);
  if (Length(Result) > Length(Root)) and not IsPathDelimiter(Path, Length(Path)) then
    SetLength(Result, Length(Result) - 1);
end;

function ExpandUNCFileName(const FileName: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(ExpandUNCFileName(UTF8Encode(FileName)));
end;

function ExpandUNCFileName(const FileName: RawByteString): RawByteString;
begin
  Result := ExpandFileName(FileName);
end;

// Adds to Found and Count the files under Folder that are named Parts[Index..] in any case.
procedure FindAnyCase(const Folder: string; const Parts: TStringArray; Index: SizeInt; var Found: RawByteString;
  var Count: Integer);
var
  Search: TSearchRec;
begin
  if FindFirst(Folder + '*', faAnyFile, Search) = 0 then
    repeat
      if not SameText(Search.Name, Parts[Index]) then
        Continue;
      if Index < High(Parts) then
        FindAnyCase(Folder + Search.Name + PathDelim, Parts, Index + 1, Found, Count)
      else
      begin
        if Count = 0 then
          Found := Folder + Search.Name;
        Inc(Count);
      end;
    until FindNext(Search) <> 0;
  FindClose(Search);
end;

function ExpandFileNameCase(const FileName: UnicodeString; out MatchFound: TFilenameCaseMatch): UnicodeString;
begin
  Result := UTF8Decode(ExpandFileNameCase(UTF8Encode(FileName), MatchFound));
end;

function ExpandFileNameCase(const FileName: RawByteString; out MatchFound: TFilenameCaseMatch): RawByteString;
var
  Search: TSearchRec;
  Count: Integer;
begin
  Result := ExpandFileName(FileName);
  MatchFound := mkNone;
  if FileName = '' then
    Exit;
  if FindFirst(Result, faAnyFile, Search) = 0 then
  begin
    Result := Joined(ExtractFilePath(Result), Search.Name);
    MatchFound := mkExactMatch;
  end;
  FindClose(Search);
  Count := 0;
  if (MatchFound = mkNone) and (PathParts(Result) <> nil) then
    FindAnyCase(PathDelim, PathParts(Result), 0, Result, Count);
  if Count = 1 then
    MatchFound := mkSingleMatch
  else if Count > 1 then
    MatchFound := mkAmbiguous;
end;

function ExtractRelativePath(const BaseName, DestName: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(ExtractRelativePath(UTF8Encode(BaseName), UTF8Encode(DestName)));
end;

function ExtractRelativePath(const BaseName, DestName: RawByteString): RawByteString;
var
  From, Dest: TStringArray;
  Shared, I: SizeInt;
begin
  if not SameText(ExtractFileDrive(BaseName), ExtractFileDrive(DestName)) then
    Exit(DestName);
  From := PathParts(ExtractFilePath(BaseName));
  Dest := PathParts(ExtractFilePath(DestName));
  Shared := 0;
  while (Shared < Smaller(Length(From), Length(Dest))) and SameFileName(From[Shared], Dest[Shared]) do
    Inc(Shared);
  Result := '';
  for I := Shared to High(From) do
    Result := Joined(Result, '..' + PathDelim);
  for I := Shared to High(Dest) do
    Result := Joined(Result, Dest[I] + PathDelim);
  Result := Joined(Result, ExtractFileName(DestName));
end;

function GetDirs(var DirName: RawByteString; var Dirs: array of PChar): LongInt;
var
  I: SizeInt;
begin
  Result := 0;
  for I := 1 to Length(DirName) do
    if IsPathDelimiter(DirName, I) and (Result < Length(Dirs)) then
    begin
      DirName[I] := #0;
      Dirs[Result] := PChar(DirName) + I;
      Inc(Result);
    end;
end;

function AnsiCompareFileName(const S1, S2: string): SizeInt;
begin
  Result := AnsiCompareStr(S1, S2);
end;

function SameFileName(const S1, S2: string): Boolean;
begin
  Result := AnsiCompareFileName(S1, S2) = 0;
end;

function AnsiLowerCaseFileName(const S: string): string;
begin
  Result := AnsiLowerCase(S);
end;

function AnsiUpperCaseFileName(const S: string): string;
begin
  Result := AnsiUpperCase(S);
end;
