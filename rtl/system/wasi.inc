// The platform layer's WASI side.
//
// WASI has no current directory. This file keeps one, starting at $PWD, makes each path absolute, and
// finds it under the preopened folder with the longest matching name.

type
  // A path as WASI wants it: relative to a preopened folder.
  TWasiPath = record
    Folder: LongInt;
    Start: TWasiAddress;
    Size: LongWord;
    Buffer: array[0..MaxPathLen - 1] of Char;
  end;

  TWasiListCall = (wlArguments, wlEnvironment);

var
  // Has no final slash, so the root is empty. Valid once WasiDirectoryChanged is set.
  WasiDirectory: array[0..MaxPathLen - 1] of Char;
  WasiDirectoryChanged: Boolean;
  WasiLists: array[TWasiListCall] of PPChar;

function Address32(P: Pointer): TWasiAddress; inline;
begin
  Result := TWasiAddress(PtrUInt(P));
end;

// Turns a WASI error number into a negated Linux one.
function FromWasi(Error: LongInt): LongInt;
const
  Linux: array[0..76] of Byte = (
    0, 7, 13, 98, 99, 97, 11, 114, 9, 74, 16, 125, 10, 103, 111, 104, 35, 89, 33, 122, 17, 14, 27, 113, 43, 84,
    115, 4, 22, 5, 106, 21, 40, 24, 31, 90, 72, 36, 100, 102, 101, 23, 105, 19, 2, 8, 37, 67, 12, 42, 92, 28,
    38, 107, 20, 39, 131, 88, 95, 25, 6, 75, 130, 1, 32, 71, 93, 91, 34, 30, 29, 3, 116, 110, 26, 18, 13);
begin
  if LongWord(Error) > High(Linux) then Result := -kp_EIO else Result := -LongInt(Linux[Error]);
end;

// Fetches the arguments or the environment once, and widens the 32-bit addresses in the list.
function WasiList(Call: TWasiListCall): PPChar;
var
  Count, Size: LongWord;
  I: SizeInt;
begin
  Result := WasiLists[Call];
  if Result <> nil then Exit;
  Count := 0;
  Size := 0;
  if Call = wlArguments then args_sizes_get(Address32(@Count), Address32(@Size))
  else environ_sizes_get(Address32(@Count), Address32(@Size));
  Result := kp_Keep(SysAllocMem((Count + 1) * SizeOf(PChar) + Size));
  if Call = wlArguments then args_get(Address32(Result), Address32(Result + Count + 1))
  else environ_get(Address32(Result), Address32(Result + Count + 1));
  for I := SizeInt(Count) - 1 downto 0 do
    Result[I] := PChar(PtrUInt(PLongWord(Result)[I]));
  WasiLists[Call] := Result;
end;

// Applies the components of Path to the absolute path of Size characters in Buffer. False if it gets too long.
function WalkPath(Buffer: PChar; var Size: SizeInt; Path: PChar): Boolean;
var
  Count: SizeInt;
begin
  if Path^ = '/' then Size := 0;
  while Path^ <> #0 do
  begin
    Count := 0;
    while not (Path[Count] in [#0, '/']) do
      Inc(Count);
    if (Count = 2) and (Path[0] = '.') and (Path[1] = '.') then
      while Size > 0 do
      begin
        Dec(Size);
        if Buffer[Size] = '/' then Break;
      end
    else if (Count > 1) or ((Count = 1) and (Path^ <> '.')) then
    begin
      if Size + Count + 2 >= MaxPathLen then Exit(False);
      Buffer[Size] := '/';
      kp_MemoryCopy(Buffer + Size + 1, Path, Count);
      Inc(Size, Count + 1);
    end;
    Inc(Path, Count + Ord(Path[Count] = '/'));
  end;
  Buffer[Size] := #0;
  Result := True;
end;

function StartDirectory(Buffer: PChar): SizeInt;
var
  Directory: PChar;
begin
  Result := 0;
  Buffer^ := #0;
  Directory := kp_GetEnv('PWD');
  if Directory <> nil then WalkPath(Buffer, Result, Directory);
end;

function CurrentDirectory(Buffer: PChar): SizeInt;
begin
  if not WasiDirectoryChanged then Exit(StartDirectory(Buffer));
  Result := StrLen(@WasiDirectory[0]);
  kp_MemoryCopy(Buffer, @WasiDirectory, Result + 1);
end;

// The length of a preopened folder's absolute name if Path lies in that folder, else -1.
function PreopenPrefix(Folder: LongInt; NameLength: LongWord; Path: PChar): SizeInt;
var
  Name, FullName: array[0..MaxPathLen - 1] of Char;
begin
  if (NameLength >= MaxPathLen) or (fd_prestat_dir_name(Folder, Address32(@Name), NameLength) <> 0) then Exit(-1);
  Name[NameLength] := #0;
  Result := StartDirectory(@FullName[0]);
  if not WalkPath(@FullName[0], Result, @Name[0]) or (CompareByte(FullName, Path^, Result) <> 0) or
    not (Path[Result] in [#0, '/']) then
    Result := -1;
end;

function ResolvePath(Path: PChar; out Resolved: TWasiPath): LongInt;
var
  Size, Prefix, Longest: SizeInt;
  Folder: LongInt;
  Preopen: TWasiPreopen;
  Buffer: PChar;
begin
  if (Path = nil) or (Path^ = #0) then Exit(-kp_ENOENT);
  Buffer := @Resolved.Buffer[0];
  Size := CurrentDirectory(Buffer);
  if not WalkPath(Buffer, Size, Path) then Exit(-kp_ENAMETOOLONG);
  Longest := -1;
  Folder := StdErrorHandle + 1;
  while fd_prestat_get(Folder, Address32(@Preopen)) = 0 do
  begin
    Prefix := PreopenPrefix(Folder, Preopen.NameLength, Buffer);
    if Prefix > Longest then
    begin
      Longest := Prefix;
      Resolved.Folder := Folder;
    end;
    Inc(Folder);
  end;
  if Longest < 0 then Exit(-kp_ENOENT);
  if Longest = Size then
  begin
    Buffer[Size + 1] := '.';
    Inc(Size, 2);
  end;
  Resolved.Start := Address32(Buffer + Longest + 1);
  Resolved.Size := Size - Longest - 1;
  Result := 0;
end;

function WasiOpen(Path: PChar; Flags: LongInt): LongInt;
const
  ReadRight = 1 shl 1;
  WriteRights = 1 shl 6 or 1 shl 8 or 1 shl 22;
  // Seek, set flags, sync, tell, read a directory, get status, set times, poll.
  CommonRights = $3C or 1 shl 14 or 1 shl 21 or 1 shl 23 or 1 shl 27;
  AccessRights: array[0..3] of LongWord = (ReadRight, WriteRights, ReadRight or WriteRights, 0);
var
  P: TWasiPath;
  OpenFlags, Handle: LongInt;
begin
  Result := ResolvePath(Path, P);
  if Result < 0 then Exit;
  OpenFlags := Ord(Flags and kp_OpenCreate <> 0) or Ord(Flags and kp_OpenDirectory <> 0) shl 1 or
    Ord(Flags and kp_OpenExclusive <> 0) shl 2 or Ord(Flags and kp_OpenTruncate <> 0) shl 3;
  Result := FromWasi(path_open(P.Folder, WasiFollowLinks, P.Start, P.Size, OpenFlags,
    CommonRights or AccessRights[Flags and 3], 0, Ord(Flags and kp_OpenAppend <> 0), Address32(@Handle)));
  if Result = 0 then Result := Handle;
end;

function WasiTransfer(Handle: LongInt; Buffer: Pointer; Count: SizeInt; Writing: Boolean): SizeInt;
var
  Vector: TWasiVector;
  Done: LongWord;
begin
  Vector.Address := Address32(Buffer);
  Vector.Size := Smaller(Count, MaxLongint);
  if Writing then Result := fd_write(Handle, Address32(@Vector), 1, Address32(@Done))
  else Result := fd_read(Handle, Address32(@Vector), 1, Address32(@Done));
  if Result = 0 then Result := Done else Result := FromWasi(Result);
end;

procedure ConvertWasiStat(const Source: TWasiStat; out Info: kp_TStat);
const
  Modes: array[0..7] of Word = (kp_KindPipe or &600, kp_KindBlockDevice or &600, kp_KindCharDevice or &600,
    kp_KindDirectory or &755, kp_KindRegular or &644, kp_KindSocket or &600, kp_KindSocket or &600,
    kp_KindLink or &777);
begin
  Info.Device := Source.Device;
  Info.Inode := Source.Inode;
  Info.Links := Source.Links;
  Info.Size := Source.Size;
  Info.AccessTime := Source.AccessTime;
  Info.ModifyTime := Source.ModifyTime;
  Info.ChangeTime := Source.ChangeTime;
  Info.Mode := Modes[Source.Kind and 7];
  Info.User := 0;
  Info.Group := 0;
end;

function WasiStat(Path: PChar; out Info: kp_TStat; FollowLinks: Boolean): LongInt;
var
  P: TWasiPath;
  Source: TWasiStat;
begin
  Result := ResolvePath(Path, P);
  if Result = 0 then
    Result := FromWasi(path_filestat_get(P.Folder, Ord(FollowLinks), P.Start, P.Size, Address32(@Source)));
  if Result = 0 then ConvertWasiStat(Source, Info);
end;

function WasiChDir(Path: PChar): LongInt;
var
  Info: kp_TStat;
  Size: SizeInt;
begin
  Result := WasiStat(Path, Info, True);
  if Result < 0 then Exit;
  if Info.Mode and kp_KindMask <> kp_KindDirectory then Exit(-kp_ENOTDIR);
  Size := CurrentDirectory(@WasiDirectory[0]);
  WalkPath(@WasiDirectory[0], Size, Path);
  WasiDirectoryChanged := True;
end;

function WasiGetCwd(Buffer: PChar): SizeInt;
begin
  Result := Larger(CurrentDirectory(Buffer), 1);
  Buffer^ := '/';
end;

// Takes the whole listing in one call. Hosts count entries to continue one, and so skip some after a file is deleted.
function WasiListDir(var Directory: kp_TDirectory): LongInt;
var
  Size, Used: LongWord;
begin
  Size := 4096;
  repeat
    Size := 4 * Size;
    SysFreeMem(Directory.Listing);
    Directory.Listing := kp_Keep(SysGetMem(Size));
    Result := FromWasi(fd_readdir(Directory.Handle, Address32(Directory.Listing), Size, 0, Address32(@Used)));
  until (Result < 0) or (Used < Size);
  if Result = 0 then Directory.Filled := Used;
end;

function WasiReadDir(var Directory: kp_TDirectory; out Name: AnsiString): Boolean;
const
  Kinds: array[0..7] of Byte = (0, 6, 2, 4, 8, 12, 12, 10);
var
  Entry: PWasiEntry;
begin
  Entry := PWasiEntry(Directory.Listing + Directory.Place);
  Result := (Directory.Place >= 0) and (Directory.Place + SizeOf(TWasiEntry) <= Directory.Filled) and
    (Directory.Place + SizeOf(TWasiEntry) + Entry^.NameLength <= Directory.Filled);
  if not Result then Exit;
  SetString(Name, PChar(Entry + 1), Entry^.NameLength);
  Directory.Inode := Entry^.Inode;
  Directory.Kind := Kinds[Entry^.Kind and 7];
  Inc(Directory.Place, SizeOf(TWasiEntry) + Entry^.NameLength);
end;

// Waits for input on Handle, unless that is negative, and for a time, unless that is. True if there is input.
function WasiWait(Handle: LongInt; Nanoseconds: Int64): Boolean;
const
  MonotonicClock = 1;
  ReadTag = 1;
var
  Subscriptions: array[0..1] of TWasiSubscription;
  Events: array[0..1] of TWasiEvent;
  Count, Ready: LongWord;
begin
  kp_MemoryFill(@Subscriptions, 0, SizeOf(Subscriptions));
  Count := 0;
  if Handle >= 0 then
  begin
    Subscriptions[0].UserData := ReadTag;
    Subscriptions[0].Tag := ReadTag;
    Subscriptions[0].ClockOrHandle := Handle;
    Inc(Count);
  end;
  if Nanoseconds >= 0 then
  begin
    Subscriptions[Count].ClockOrHandle := MonotonicClock;
    Subscriptions[Count].Timeout := Nanoseconds;
    Inc(Count);
  end;
  // What cannot be polled, such as a plain file, does not block a read either.
  if poll_oneoff(Address32(@Subscriptions), Address32(@Events), Count, Address32(@Ready)) <> 0 then Exit(True);
  Result := ((Ready > 0) and (Events[0].UserData = ReadTag)) or (Ready > 1);
end;

// Gives the heap at least Size more bytes, and sets Size to how many. Nil if there are none.
function WasiGrowHeap(var Size: SizeUInt): Pointer;
const
  PageSize = 65536;
var
  Pages: Int64;
begin
  if Size > High(LongWord) then Exit(nil);
  Size := Align(Size, PageSize);
  Pages := kp_MemoryGrow(Size div PageSize);
  if Pages < 0 then Result := nil else Result := Pointer(Pages * PageSize);
end;
