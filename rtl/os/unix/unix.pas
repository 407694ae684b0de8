// Further Unix calls: the time zone, locks, the host's name, pipes and running programs.
unit Unix;

{$mode objfpc}{$H+}

interface

uses BaseUnix, UnixType;

{$i ../unixtypesh.inc}
{$i ../unixaliasesh.inc}

const
  // The modes of FpFlock.
  LOCK_SH = 1; LOCK_EX = 2; LOCK_NB = 4; LOCK_UN = 8;
  // Older names for the flags of FpOpen.
  Open_Accmode = 3; Open_RdOnly = 0; Open_WrOnly = 1; Open_RdWr = 2; Open_Creat = 64; Open_Excl = 128;
  Open_NoCtty = $100; Open_Trunc = $200; Open_Append = $400; Open_NonBlock = $800; Open_NDelay = $800;
  Open_Sync = $1000; Open_Direct = $4000; Open_LargeFile = $8000; Open_Directory = $10000; Open_NoFollow = $20000;
  // Older names for the arguments of FpWaitPid.
  Wait_NoHang = 1; Wait_UnTraced = 2; Wait_Any = -1; Wait_MyPGRP = 0; Wait_Clone = $80000000;
  // Older names for the bits of st_mode.
  STAT_IFMT = $F000; STAT_IFSOCK = $C000; STAT_IFLNK = $A000; STAT_IFREG = $8000; STAT_IFBLK = $6000;
  STAT_IFDIR = $4000; STAT_IFCHR = $2000; STAT_IFIFO = $1000; STAT_ISUID = $800; STAT_ISGID = $400; STAT_ISVTX = $200;
  STAT_IRWXO = 7; STAT_IROTH = 4; STAT_IWOTH = 2; STAT_IXOTH = 1; STAT_IRWXG = 56; STAT_IRGRP = 32; STAT_IWGRP = 16;
  STAT_IXGRP = 8; STAT_IRWXU = 448; STAT_IRUSR = $100; STAT_IWUSR = 128; STAT_IXUSR = 64;
  // Kinds of file system, in TStatFS.
  fs_old_ext2 = $EF51; fs_ext2 = $EF53; fs_ext = $137D; fs_iso = $9660; fs_minix = $137F; fs_minix_30 = $138F;
  fs_minux_V2 = $2468; fs_msdos = $4D44; fs_nfs = $6969; fs_proc = $9FA0; fs_xia = $12FD16D;
  // The request for a terminal's settings.
  IOCtl_TCGETS = $5401;
  // The ends of a pipe.
  P_IN = 1; P_OUT = 2;
  // The same as in BaseUnix.
  PROT_READ = 1; PROT_WRITE = 2; PROT_EXEC = 4; PROT_NONE = 0; MAP_SHARED = 1; MAP_PRIVATE = 2; MAP_TYPE = 15;
  MAP_FIXED = 16;
  MAP_FAILED = BaseUnix.MAP_FAILED;

type
  // Whether and when FSearch looks in the current directory.
  TFSearchOption = (NoCurrentDirectory, CurrentDirectoryFirst, CurrentDirectoryLast);
  // The abbreviations of standard time and, at True, of summer time.
  kp_TZoneNames = array[Boolean] of PChar;

// The seconds that local time is ahead of UTC.
function TzSeconds: LongInt;
// Whether it is summer time.
function TzDaylight: Boolean;
// The zone's abbreviations; nil for a kind of time that it lacks.
function TzName: kp_TZoneNames;
// Makes TzSeconds, TzDaylight and TzName speak of a moment, given in seconds since 1970.
procedure GetLocalTimezone(Timer: cint);
// The same. Leap seconds are not counted, so both results are zero.
procedure GetLocalTimezone(Timer: cint; var Leap_Correct, Leap_Hit: cint);
// Takes local time from a zone file, given by its path or by a name such as Europe/Berlin. No effect under WASI.
procedure ReadTimezoneFile(FN: string);
// The zone file that the environment chooses.
function GetTimezoneFile: string;
// Reads that file again, and makes TzSeconds and its kin speak of the present.
procedure ReReadLocalTime;
// Gets the time since 1970 UTC.
function FpGetTimeOfDay(Tp: PTimeVal; Tzp: PTimeZone): cint;

// The name of this machine; empty under WASI.
function GetHostName: string;
// The NIS domain of this machine; empty under WASI.
function GetDomainName: string;

// Sends an open file's data to the disk.
function FpFsync(Fd: cint): cint;
// Takes or gives up an advisory lock. Always succeeds under WASI.
function FpFlock(Fd, Mode: cint): cint;
// The same for a text file.
function FpFlock(var T: Text; Mode: cint): cint;
// The same for a binary file.
function FpFlock(var F: file; Mode: cint): cint;
// Describes the file system of a path. Fails under WASI.
function FpStatFS(Path: PChar; Info: PStatFS): cint;
// Describes the file system of a path. Fails under WASI.
function FpStatFS(const Path: AnsiString; Info: PStatFS): cint;
// Describes the file system of an open file. Fails under WASI.
function FpFStatFS(Fd: cint; Info: PStatFS): cint;
// The position in a directory's listing.
function TellDir(P: PDir): TOff;
// Goes back to a position that TellDir gave.
procedure SeekDir(P: PDir; Loc: TOff);
// The path of a file in one of the directories that ':' or ';' separates, or the empty string.
function FSearch(const Path: RawByteString; DirList: RawByteString;
  CurrentDirStrategy: TFSearchOption = CurrentDirectoryFirst): RawByteString;
// The same with Unicode names.
function FSearch(const Path: UnicodeString; DirList: UnicodeString;
  CurrentDirStrategy: TFSearchOption = CurrentDirectoryFirst): UnicodeString;

{$i programsh.inc}

implementation

uses Syscall, UnixUtil, kpHandleFiles;

{$i programs.inc}

var
  NamedZones: array[Boolean] of kp_TZone;

function TzSeconds: LongInt;
begin
  Result := UnixUtil.TzSeconds;
end;

function TzDaylight: Boolean;
begin
  Result := kp_CurrentZone.IsSummer;
end;

function TzName: kp_TZoneNames;
const
  Season = 91 * 86400;
var
  Moment: Int64;
  Seasons: Integer;
  Zone: kp_TZone;
begin
  Result := Default(kp_TZoneNames);
  Moment := kp_ZoneMoment;
  if Moment = Low(Moment) then Moment := FpTime;
  for Seasons := 3 downto 0 do
  begin
    Zone := kp_LocalZone(Moment - Seasons * Season);
    NamedZones[Zone.IsSummer] := Zone;
    Result[Zone.IsSummer] := NamedZones[Zone.IsSummer].Name;
  end;
end;

procedure GetLocalTimezone(Timer: cint);
begin
  kp_ZoneMoment := Timer;
end;

procedure GetLocalTimezone(Timer: cint; var Leap_Correct, Leap_Hit: cint);
begin
  GetLocalTimezone(Timer);
  Leap_Correct := 0;
  Leap_Hit := 0;
end;

procedure ReadTimezoneFile(FN: string);
begin
  if FN = '' then FN := GetTimezoneFile;
  if not kp_IsWasm then kp_ChooseZone(PChar(FN));
end;

function GetTimezoneFile: string;
begin
  Result := kp_ZonePath(kp_GetEnv('TZ'));
end;

procedure ReReadLocalTime;
begin
  kp_ZoneMoment := Low(Int64);
  if not kp_IsWasm then kp_ChooseZone(kp_GetEnv('TZ'));
end;

function FpGetTimeOfDay(Tp: PTimeVal; Tzp: PTimeZone): cint;
var
  Clock: Int64;
begin
  Clock := kp_Clock;
  if Tp <> nil then
  begin
    Tp^.tv_sec := Clock div kp_Second;
    Tp^.tv_usec := Clock mod kp_Second div 1000;
  end;
  if Tzp <> nil then FillChar(Tzp^, SizeOf(Tzp^), 0);
  Result := 0;
end;

function SystemNames: UtsName;
begin
  if FpUname(Result) < 0 then Result := Default(UtsName);
end;

function GetHostName: string;
begin
  Result := SystemNames.Nodename;
end;

function GetDomainName: string;
begin
  Result := SystemNames.Domain;
end;

function FpFsync(Fd: cint): cint;
begin
  Result := kp_UnixResult(kp_Sync(Fd));
end;

function FpFlock(Fd, Mode: cint): cint;
begin
  if kp_IsWasm then Result := 0 else Result := Do_SysCall(syscall_nr_flock, Fd, Mode);
end;

function FpFlock(var T: Text; Mode: cint): cint;
begin
  Result := FpFlock(TextRec(T).Handle, Mode);
end;

function FpFlock(var F: file; Mode: cint): cint;
begin
  Result := FpFlock(FileRec(F).Handle, Mode);
end;

function FpStatFS(Path: PChar; Info: PStatFS): cint;
begin
  Result := Do_SysCall(syscall_nr_statfs, PtrInt(Path), PtrInt(Info));
end;

function FpStatFS(const Path: AnsiString; Info: PStatFS): cint;
begin
  Result := FpStatFS(PChar(Path), Info);
end;

function FpFStatFS(Fd: cint; Info: PStatFS): cint;
begin
  Result := Do_SysCall(syscall_nr_fstatfs, Fd, PtrInt(Info));
end;

function TellDir(P: PDir): TOff;
begin
  if P = nil then Result := kp_UnixResult(-ESysEBADF) else Result := P^.kp_State.Place;
end;

procedure SeekDir(P: PDir; Loc: TOff);
begin
  if P = nil then FpSetErrno(ESysEBADF) else kp_SeekDir(P^.kp_State, Loc);
end;

function IsFile(const Path: RawByteString): Boolean;
var
  Info: Stat;
begin
  Result := (FpStat(Path, Info) = 0) and not FpS_ISDIR(Info.st_mode);
end;

function FSearch(const Path: RawByteString; DirList: RawByteString; CurrentDirStrategy: TFSearchOption): RawByteString;
var
  C: Char;
begin
  Result := '';
  if Copy(Path, 1, 1) = '/' then Exit;
  if CurrentDirStrategy = CurrentDirectoryFirst then DirList := ':' + DirList
  else if CurrentDirStrategy = CurrentDirectoryLast then DirList := DirList + ':';
  for C in DirList + ':' do
    if C in [':', ';'] then
    begin
      if (Result <> '') and (Result[Length(Result)] <> '/') then Result := Result + '/';
      if IsFile(Result + Path) then Exit(Result + Path);
      Result := '';
    end
    else
      Result := Result + C;
end;

function FSearch(const Path: UnicodeString; DirList: UnicodeString; CurrentDirStrategy: TFSearchOption): UnicodeString;
begin
  Result := UnicodeString(FSearch(ToSingleByteFileSystemEncodedFileName(Path),
    ToSingleByteFileSystemEncodedFileName(DirList), CurrentDirStrategy));
end;

end.
