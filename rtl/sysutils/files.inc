// Files by handle and by name, folders and searches.

function TRawbyteSearchRec.GetTimeStamp: TDateTime;
begin
  Result := FileDateToDateTime(Time);
end;

function TUnicodeSearchRec.GetTimeStamp: TDateTime;
begin
  Result := FileDateToDateTime(Time);
end;

function IsKind(const Info: kp_TStat; Kind: LongWord): Boolean;
begin
  Result := Info.Mode and kp_KindMask = Kind;
end;

function TryStat(const FileName: RawByteString; out Info: kp_TStat; FollowLink: Boolean): Boolean;
begin
  Result := Succeeded(kp_Stat(PChar(FileName), Info, FollowLink));
end;

function AttributesOf(const FileName: RawByteString; const Info: kp_TStat): LongInt;
var
  Name: RawByteString;
  Target: kp_TStat;
begin
  Result := faArchive;
  Name := ExtractFileName(FileName);
  if (Length(Name) >= 2) and (Name[1] = '.') and (Name[2] <> '.') then
    Inc(Result, faHidden);
  if Info.Mode and &200 = 0 then
    Inc(Result, faReadOnly);
  case Info.Mode and kp_KindMask of
    kp_KindRegular: ;
    kp_KindDirectory: Inc(Result, faDirectory);
    kp_KindLink:
      begin
        Inc(Result, faSymLink);
        if TryStat(FileName, Target, True) and IsKind(Target, kp_KindDirectory) then
          Inc(Result, faDirectory);
      end;
  else
    Inc(Result, faSysFile);
  end;
end;

// Locks an open file as the share mode asks; if another holds it, closes it and gives -1.
function Locked(Handle: THandle; Mode: Integer): THandle;
var
  Outcome: LongInt;
begin
  Result := Handle;
  if Handle < 0 then
    Exit;
  Outcome := kp_Lock(Handle, not (Mode and $F0 in [fmShareDenyWrite, fmShareDenyNone]));
  if Outcome = -kp_EAGAIN then
  begin
    kp_Close(Handle);
    Result := OrMinusOne(Outcome);
  end;
end;

function FileOpen(const FileName: UnicodeString; Mode: Integer): THandle;
begin
  Result := FileOpen(UTF8Encode(FileName), Mode);
end;

function FileOpen(const FileName: RawByteString; Mode: Integer): THandle;
var
  Info: kp_TStat;
begin
  Result := OrMinusOne(kp_Open(PChar(FileName), Mode and 3));
  if (Result >= 0) and (kp_StatHandle(Result, Info) = 0) and IsKind(Info, kp_KindDirectory) then
  begin
    kp_Close(Result);
    Result := OrMinusOne(-kp_EISDIR);
  end;
  Result := Locked(Result, Mode);
end;

function FileCreate(const FileName: UnicodeString): THandle;
begin
  Result := FileCreate(UTF8Encode(FileName));
end;

function FileCreate(const FileName: RawByteString): THandle;
begin
  Result := FileCreate(FileName, &666);
end;

function FileCreate(const FileName: UnicodeString; Rights: Integer): THandle;
begin
  Result := FileCreate(UTF8Encode(FileName), Rights);
end;

function FileCreate(const FileName: RawByteString; Rights: Integer): THandle;
begin
  Result := OrMinusOne(kp_Open(PChar(FileName), kp_OpenReadWrite or kp_OpenCreate or kp_OpenTruncate, Rights));
end;

function FileCreate(const FileName: UnicodeString; ShareMode, Rights: Integer): THandle;
begin
  Result := FileCreate(UTF8Encode(FileName), ShareMode, Rights);
end;

function FileCreate(const FileName: RawByteString; ShareMode, Rights: Integer): THandle;
begin
  // A file that another has locked must not be emptied.
  Result := Locked(OrMinusOne(kp_Open(PChar(FileName), kp_OpenReadWrite or kp_OpenCreate, Rights)), ShareMode);
  if Result >= 0 then
    kp_Truncate(Result, 0);
end;

function FileRead(Handle: THandle; out Buffer; Count: LongInt): LongInt;
begin
  Result := OrMinusOne(kp_Read(Handle, @Buffer, Count));
end;

function FileWrite(Handle: THandle; const Buffer; Count: LongInt): LongInt;
begin
  Result := OrMinusOne(kp_Write(Handle, @Buffer, Count));
end;

function FileSeek(Handle: THandle; Offset, Origin: LongInt): LongInt;
begin
  Result := OrMinusOne(kp_Seek(Handle, Offset, Origin));
end;

function FileSeek(Handle: THandle; Offset: Int64; Origin: LongInt): Int64;
begin
  Result := OrMinusOne(kp_Seek(Handle, Offset, Origin));
end;

function FileFlush(Handle: THandle): Boolean;
begin
  Result := Succeeded(kp_Sync(Handle));
end;

procedure FileClose(Handle: THandle);
begin
  Succeeded(kp_Close(Handle));
end;

function FileTruncate(Handle: THandle; Size: Int64): Boolean;
begin
  Result := Succeeded(kp_Truncate(Handle, Size));
end;

function GetFileHandle(var F: file): THandle;
begin
  Result := FileRec(F).Handle;
end;

function GetFileHandle(var F: Text): THandle;
begin
  Result := TextRec(F).Handle;
end;

function FileGetDate(Handle: THandle): LongInt;
var
  Info: kp_TStat;
begin
  Result := -1;
  if Succeeded(kp_StatHandle(Handle, Info)) then
    Result := Info.ModifyTime div kp_Second;
end;

function FileAge(const FileName: UnicodeString): LongInt;
begin
  Result := FileAge(UTF8Encode(FileName));
end;

function FileAge(const FileName: RawByteString): LongInt;
var
  Info: kp_TStat;
begin
  Result := -1;
  if TryStat(FileName, Info, True) and not IsKind(Info, kp_KindDirectory) then
    Result := Info.ModifyTime div kp_Second;
end;

function FileAge(const FileName: UnicodeString; out FileDateTime: TDateTime; FollowLink: Boolean): Boolean;
begin
  Result := FileAge(UTF8Encode(FileName), FileDateTime, FollowLink);
end;

function FileAge(const FileName: RawByteString; out FileDateTime: TDateTime; FollowLink: Boolean): Boolean;
var
  Info: kp_TStat;
begin
  Result := TryStat(FileName, Info, FollowLink) and not IsKind(Info, kp_KindDirectory);
  if Result then
    FileDateTime := LocalTimeAt(Info.ModifyTime div kp_Second * 1000);
end;

function FileSetDate(Handle: THandle; Age: LongInt): LongInt;
begin
  Result := -kp_SetHandleTimes(Handle, Int64(Age) * kp_Second, Int64(Age) * kp_Second);
end;

function FileSetDate(const FileName: UnicodeString; Age: LongInt): LongInt;
begin
  Result := FileSetDate(UTF8Encode(FileName), Age);
end;

function FileSetDate(const FileName: RawByteString; Age: LongInt): LongInt;
begin
  Result := -kp_SetTimes(PChar(FileName), Int64(Age) * kp_Second, Int64(Age) * kp_Second);
end;

function FileExists(const FileName: UnicodeString; FollowLink: Boolean): Boolean;
begin
  Result := FileExists(UTF8Encode(FileName), FollowLink);
end;

function FileExists(const FileName: RawByteString; FollowLink: Boolean): Boolean;
var
  Info: kp_TStat;
begin
  Result := (FileName <> '') and TryStat(FileName, Info, FollowLink) and not IsKind(Info, kp_KindDirectory);
end;

function DirectoryExists(const Directory: UnicodeString; FollowLink: Boolean): Boolean;
begin
  Result := DirectoryExists(UTF8Encode(Directory), FollowLink);
end;

function DirectoryExists(const Directory: RawByteString; FollowLink: Boolean): Boolean;
var
  Info: kp_TStat;
begin
  Result := (Directory <> '') and TryStat(Directory, Info, FollowLink) and
    (AttributesOf(Directory, Info) and faDirectory <> 0);
end;

function FileGetAttr(const FileName: UnicodeString): LongInt;
begin
  Result := FileGetAttr(UTF8Encode(FileName));
end;

function FileGetAttr(const FileName: RawByteString): LongInt;
var
  Info: kp_TStat;
begin
  Result := -1;
  if TryStat(FileName, Info, False) then
    Result := AttributesOf(FileName, Info);
end;

function FileSetAttr(const FileName: UnicodeString; Attr: LongInt): LongInt;
begin
  Result := FileSetAttr(UTF8Encode(FileName), Attr);
end;

function FileSetAttr(const FileName: RawByteString; Attr: LongInt): LongInt;
begin
  Result := -1;
end;

function FileIsReadOnly(const FileName: UnicodeString): Boolean;
begin
  Result := FileIsReadOnly(UTF8Encode(FileName));
end;

function FileIsReadOnly(const FileName: RawByteString): Boolean;
begin
  Result := not Succeeded(kp_Access(PChar(FileName), 2));
end;

function DeleteFile(const FileName: UnicodeString): Boolean;
begin
  Result := DeleteFile(UTF8Encode(FileName));
end;

function DeleteFile(const FileName: RawByteString): Boolean;
begin
  Result := Succeeded(kp_Unlink(PChar(FileName)));
end;

function RenameFile(const OldName, NewName: UnicodeString): Boolean;
begin
  Result := RenameFile(UTF8Encode(OldName), UTF8Encode(NewName));
end;

function RenameFile(const OldName, NewName: RawByteString): Boolean;
begin
  Result := Succeeded(kp_Rename(PChar(OldName), PChar(NewName)));
end;

function FileGetSymLinkTarget(const FileName: RawByteString; out SymLinkRec: TRawbyteSymLinkRec): Boolean;
var
  Target: string;
  Info: kp_TStat;
begin
  SymLinkRec := Default(TRawbyteSymLinkRec);
  Result := Succeeded(kp_ReadLink(PChar(FileName), Target)) and TryStat(FileName, Info, True);
  if not Result then
    Exit;
  SymLinkRec.TargetName := Target;
  SymLinkRec.Size := Info.Size;
  SymLinkRec.Attr := AttributesOf(Target, Info);
  SymLinkRec.Mode := Info.Mode;
  SymLinkRec.TimeStamp := FileDateToDateTime(Info.ModifyTime div kp_Second);
end;

function FileGetSymLinkTarget(const FileName: UnicodeString; out SymLinkRec: TUnicodeSymLinkRec): Boolean;
var
  Link: TRawbyteSymLinkRec;
begin
  Result := FileGetSymLinkTarget(UTF8Encode(FileName), Link);
  SymLinkRec.TargetName := UTF8Decode(Link.TargetName);
  SymLinkRec.Size := Link.Size;
  SymLinkRec.Attr := Link.Attr;
  SymLinkRec.Mode := Link.Mode;
  SymLinkRec.TimeStamp := Link.TimeStamp;
end;

function FileGetSymLinkTarget(const FileName: RawByteString; out TargetName: RawByteString): Boolean;
var
  Link: TRawbyteSymLinkRec;
begin
  Result := FileGetSymLinkTarget(FileName, Link);
  TargetName := Link.TargetName;
end;

function FileGetSymLinkTarget(const FileName: UnicodeString; out TargetName: UnicodeString): Boolean;
var
  Link: TUnicodeSymLinkRec;
begin
  Result := FileGetSymLinkTarget(FileName, Link);
  TargetName := Link.TargetName;
end;

function GetFileContents(Handle: THandle): TBytes;
var
  Used, Count: SizeInt;
begin
  Result := nil;
  Used := 0;
  repeat
    if Used = Length(Result) then
      SetLength(Result, Larger(Used * 2, 16384));
    Count := kp_Read(Handle, @Result[Used], Length(Result) - Used);
    if not Succeeded(Count) then
      RaiseLastOSError;
    Inc(Used, Count);
  until Count = 0;
  SetLength(Result, Used);
end;

function GetFileContents(const FileName: UnicodeString): TBytes;
begin
  Result := GetFileContents(UTF8Encode(FileName));
end;

function GetFileContents(const FileName: RawByteString): TBytes;
var
  Handle: THandle;
begin
  Handle := FileOpen(FileName, fmOpenRead or fmShareDenyWrite);
  if Handle < 0 then
    raise EFileNotFoundException.Create(SFileNotFound);
  try
    Result := GetFileContents(Handle);
  finally
    FileClose(Handle);
  end;
end;

function GetFileAsString(const FileName: RawByteString): RawByteString;
var
  Bytes: TBytes;
begin
  Bytes := GetFileContents(FileName);
  SetString(Result, PChar(Bytes), Length(Bytes));
end;

function GetFileAsString(const FileName: RawByteString; Encoding: TEncoding): RawByteString;
begin
  Result := Encoding.GetAnsiString(GetFileContents(FileName));
end;

function GetFileAsString(const FileName: UnicodeString): UnicodeString;
begin
  Result := GetFileAsString(FileName, TEncoding.Default);
end;

function GetFileAsString(const FileName: UnicodeString; Encoding: TEncoding): UnicodeString;
begin
  Result := Encoding.GetString(GetFileContents(FileName));
end;

type
  TSearchState = record
    Directory: kp_TDirectory;
    Folder, Mask: RawByteString;
    Attr: LongInt;
  end;
  PSearchState = ^TSearchState;

function MatchesMask(Name, Mask: PChar): Boolean;
var
  RetryName, RetryMask: PChar;
begin
  RetryName := nil;
  RetryMask := nil;
  while Name^ <> #0 do
    if Mask^ = '*' then
    begin
      Inc(Mask);
      RetryMask := Mask;
      RetryName := Name;
    end
    else if (Mask^ = Name^) or (Mask^ = '?') then
    begin
      Inc(Name);
      while (Mask^ = '?') and (Name^ in [#$80..#$BF]) do
        Inc(Name);
      Inc(Mask);
    end
    else if RetryMask = nil then
      Exit(False)
    else
    begin
      Inc(RetryName);
      Name := RetryName;
      Mask := RetryMask;
    end;
  while Mask^ = '*' do
    Inc(Mask);
  Result := Mask^ = #0;
end;

// Fills in Search if the file has no attributes beyond those wanted.
function TryDescribe(const Path: RawByteString; Wanted: LongInt; var Search: TRawbyteSearchRec): Boolean;
var
  Info: kp_TStat;
begin
  Result := TryStat(Path, Info, Wanted and faSymLink = 0) and
    (AttributesOf(Path, Info) and not (Wanted or faArchive or faReadOnly) = 0);
  if not Result then
    Exit;
  Search.Name := ExtractFileName(Path);
  Search.Attr := AttributesOf(Path, Info);
  Search.Size := Info.Size;
  Search.Time := Info.ModifyTime div kp_Second;
  Search.Mode := Info.Mode;
end;

function FindFirst(const Path: RawByteString; Attr: LongInt; out Search: TRawbyteSearchRec): LongInt;
var
  State: PSearchState;
begin
  Search := Default(TRawbyteSearchRec);
  if Path = '' then
    Exit(-1);
  if LastDelimiter('*?', Path) = 0 then
    Exit(Ord(TryDescribe(Path, Attr, Search)) - 1);
  New(State);
  State^.Folder := ExtractFilePath(Path);
  State^.Mask := ExtractFileName(Path);
  State^.Attr := Attr;
  if Succeeded(kp_OpenDir(PChar(Joined(State^.Folder, '.')), State^.Directory)) then
    Search.FindHandle := State
  else
    Dispose(State);
  Result := FindNext(Search);
  if Result <> 0 then
    FindClose(Search);
end;

function FindNext(var Search: TRawbyteSearchRec): LongInt;
var
  State: PSearchState;
  Name: string;
begin
  State := Search.FindHandle;
  while (State <> nil) and kp_ReadDir(State^.Directory, Name) do
    if MatchesMask(PChar(Name), PChar(State^.Mask)) and
      TryDescribe(Joined(State^.Folder, Name), State^.Attr, Search) then
      Exit(0);
  Result := -1;
end;

procedure EndSearch(var Handle: Pointer);
begin
  if Handle = nil then
    Exit;
  kp_CloseDir(PSearchState(Handle)^.Directory);
  Dispose(PSearchState(Handle));
  Handle := nil;
end;

procedure FindClose(var Search: TRawbyteSearchRec);
begin
  EndSearch(Search.FindHandle);
end;

procedure FindClose(var Search: TUnicodeSearchRec);
begin
  EndSearch(Search.FindHandle);
end;

procedure WidenSearch(const Source: TRawbyteSearchRec; var Dest: TUnicodeSearchRec);
begin
  Dest.Time := Source.Time;
  Dest.Size := Source.Size;
  Dest.Attr := Source.Attr;
  Dest.Name := UTF8Decode(Source.Name);
  Dest.FindHandle := Source.FindHandle;
  Dest.Mode := Source.Mode;
end;

function FindFirst(const Path: UnicodeString; Attr: LongInt; out Search: TUnicodeSearchRec): LongInt;
var
  Raw: TRawbyteSearchRec;
begin
  Result := FindFirst(UTF8Encode(Path), Attr, Raw);
  Search := Default(TUnicodeSearchRec);
  WidenSearch(Raw, Search);
end;

function FindNext(var Search: TUnicodeSearchRec): LongInt;
var
  Raw: TRawbyteSearchRec;
begin
  Raw.FindHandle := Search.FindHandle;
  Result := FindNext(Raw);
  if Result = 0 then
    WidenSearch(Raw, Search);
end;

function FileSearch(const Name, DirList: UnicodeString; Options: TFileSearchOptions): UnicodeString;
begin
  Result := UTF8Decode(FileSearch(UTF8Encode(Name), UTF8Encode(DirList), Options));
end;

function FileSearch(const Name, DirList: RawByteString; Options: TFileSearchOptions): RawByteString;
var
  Folder: string;
begin
  if (sfoImplicitCurrentDir in Options) and FileExists(Name) then
    Exit(Name);
  for Folder in string(DirList).Split([PathSep], TStringSplitOptions.ExcludeEmpty) do
  begin
    Result := Folder;
    if sfoStripQuotes in Options then
      Result := AnsiDequotedStr(Folder, '"');
    Result := Joined(IncludeTrailingPathDelimiter(SetDirSeparators(Result)), Name);
    if FileExists(Result) then
      Exit;
  end;
  Result := '';
end;

function FileSearch(const Name, DirList: UnicodeString; ImplicitCurrentDir: Boolean): UnicodeString;
begin
  Result := UTF8Decode(FileSearch(UTF8Encode(Name), UTF8Encode(DirList), ImplicitCurrentDir));
end;

function FileSearch(const Name, DirList: RawByteString; ImplicitCurrentDir: Boolean): RawByteString;
const
  Options: array[Boolean] of TFileSearchOptions = ([], [sfoImplicitCurrentDir]);
begin
  Result := FileSearch(Name, DirList, Options[ImplicitCurrentDir]);
end;

function ExeSearch(const Name: UnicodeString; const DirList: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(ExeSearch(UTF8Encode(Name), UTF8Encode(DirList)));
end;

function ExeSearch(const Name: RawByteString; const DirList: RawByteString): RawByteString;
begin
  if DirList = '' then
    Result := FileSearch(Name, GetEnvironmentVariable('PATH'), [])
  else
    Result := FileSearch(Name, DirList, []);
end;

function GetCurrentDir: AnsiString;
begin
  Result := kp_GetCwd;
end;

function SetCurrentDir(const NewDir: UnicodeString): Boolean;
begin
  Result := SetCurrentDir(UTF8Encode(NewDir));
end;

function SetCurrentDir(const NewDir: RawByteString): Boolean;
begin
  Result := (NewDir = '') or Succeeded(kp_ChDir(PChar(SetDirSeparators(NewDir))));
end;

function CreateDir(const NewDir: UnicodeString): Boolean;
begin
  Result := CreateDir(UTF8Encode(NewDir));
end;

function CreateDir(const NewDir: RawByteString): Boolean;
begin
  Result := (NewDir = '') or Succeeded(kp_MkDir(PChar(SetDirSeparators(NewDir))));
end;

function RemoveDir(const Dir: UnicodeString): Boolean;
begin
  Result := RemoveDir(UTF8Encode(Dir));
end;

function RemoveDir(const Dir: RawByteString): Boolean;
begin
  Result := (Dir = '') or Succeeded(kp_RmDir(PChar(SetDirSeparators(Dir))));
end;

function ForceDirectories(const Dir: UnicodeString): Boolean;
begin
  Result := ForceDirectories(UTF8Encode(Dir));
end;

function ForceDirectories(const Dir: RawByteString): Boolean;
var
  Path, Parent: RawByteString;
  Error: EInOutError;
begin
  if Dir = '' then
  begin
    Error := EInOutError.Create(SCannotCreateEmptyDir);
    Error.ErrorCode := 3;
    raise Error;
  end;
  Path := SetDirSeparators(Dir);
  if DirectoryExists(Path) then
    Exit(True);
  Parent := ExtractFilePath(ExcludeTrailingPathDelimiter(Path));
  Result := ((Parent = '') or (Parent <> Path) and ForceDirectories(Parent)) and
    (DirectoryExists(Path) or CreateDir(Path));
end;

var
  // Drive 0 is the current folder, 1 and 2 would be floppy disks and 3 is the root.
  AddedDisks: array[4..26] of string;
  DiskCount: Byte;

function AddDisk(const Path: string): Byte;
begin
  Result := Low(AddedDisks) + DiskCount;
  AddedDisks[Result] := Path;
  DiskCount := (DiskCount + 1) mod Length(AddedDisks);
end;

function DiskSpace(Drive: Byte; Whole: Boolean): Int64;
var
  Path: string;
  Total: Int64;
begin
  case Drive of
    0: Path := '.';
    3: Path := '/';
    Low(AddedDisks)..High(AddedDisks): Path := AddedDisks[Drive];
  else
    Path := '';
  end;
  if (Path = '') or not Succeeded(kp_DiskSpace(PChar(Path), Total, Result)) then
    Result := -1
  else if Whole then
    Result := Total;
end;

function DiskFree(Drive: Byte): Int64;
begin
  Result := DiskSpace(Drive, False);
end;

function DiskSize(Drive: Byte): Int64;
begin
  Result := DiskSpace(Drive, True);
end;

function GetDriveIDFromLetter(const Drive: UnicodeString): Byte;
begin
  Result := GetDriveIDFromLetter(UTF8Encode(Drive));
end;

function GetDriveIDFromLetter(const Drive: RawByteString): Byte;
begin
  Result := 0;
end;
