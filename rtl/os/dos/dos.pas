// Turbo Pascal's routines for dates, directories, file names, the environment and other programs.
unit Dos;

{$mode objfpc}{$H-}{$I-}

interface

const
  // The longest path.
  FileNameLen = 255;
  // The attribute of a file that cannot be written.
  ReadOnly = $01;
  // The attribute of a file whose name starts with a dot.
  Hidden = $02;
  // The attribute of a device, pipe or socket.
  SysFile = $04;
  // The attribute of a disk's label; there are none.
  VolumeID = $08;
  // The attribute of a directory.
  Directory = $10;
  // The attribute of a file that awaits backup; none does.
  Archive = $20;
  // All attributes.
  AnyFile = $3F;
  // The bits of the 8086's flags register.
  FCarry = $1; FParity = $4; FAuxiliary = $10; FZero = $40; FSign = $80; FOverflow = $800;
  // The modes of a file variable.
  fmClosed = System.fmClosed; fmInput = System.fmInput; fmOutput = System.fmOutput; fmInOut = System.fmInOut;

type
  // A command line.
  ComStr = string[FileNameLen];
  // A path.
  PathStr = string[FileNameLen];
  // The directory part of a path.
  DirStr = string[FileNameLen];
  // The name part of a path.
  NameStr = string[FileNameLen];
  // The extension part of a path.
  ExtStr = string[FileNameLen];

  // The registers of the 8086, for Intr.
  Registers = packed record
    case Boolean of
      False: (AX, BX, CX, DX, BP, SI, DI, DS, ES, Flags: Word);
      True: (AL, AH, BL, BH, CL, CH, DL, DH: Byte);
  end;

  // A local date and time.
  DateTime = packed record
    Year, Month, Day, Hour, Min, Sec: Word;
  end;

  // A search for files, and the file last found.
  SearchRec = record
    Attr: Byte;
    Time: LongInt;
    Size: LongInt;
    Name: string[FileNameLen];
    Mode: Word;
    SearchSpec: string[FileNameLen];
    SearchAttr: Byte;
    NamePos: Word;
    DirPtr: Pointer;
  end;

var
  // The error of the last call: 0 for none, 18 when a search finds no more.
  DosError: SmallInt;

// The day of the week: 0 for Sunday.
function WeekDay(Y, M, D: LongInt): LongInt;
// Gets today's date; WDay is 0 for Sunday.
procedure GetDate(var Year, Month, MDay, WDay: Word);
// Gets the time of day.
procedure GetTime(var Hour, Minute, Second, Sec100: Word);
// Has no effect, as for any user without privileges.
procedure SetDate(Year, Month, Day: Word);
// Has no effect, as for any user without privileges.
procedure SetTime(Hour, Minute, Second, Sec100: Word);
// The milliseconds since 1970.
function GetMsCount: Int64;
// Packs a date and time into a file's time stamp, to two seconds.
procedure PackTime(var T: DateTime; var P: LongInt);
// Unpacks a file's time stamp.
procedure UnpackTime(P: LongInt; var T: DateTime);
// Converts seconds since 1970 UTC to local time.
procedure UnixDateToDt(SecsPast: LongInt; var Dt: DateTime);
// Converts local time to seconds since 1970 UTC.
function DTToUnixDate(DT: DateTime): LongInt;
// The value of an environment variable, or the empty string.
function GetEnv(EnvVar: ShortString): ShortString;
// Splits a path into directory, name and extension.
procedure FSplit(Path: PathStr; var Dir: DirStr; var Name: NameStr; var Ext: ExtStr);
// The absolute form of a path, without `.` and `..`.
function FExpand(const Path: PathStr): PathStr;
// The path of a file in the current directory or one of DirList, or the empty string.
function FSearch(Path: PathStr; DirList: ShortString): PathStr;
// Leaves P as it is: files have one name.
function GetShortName(var P: ShortString): Boolean;
// Leaves P as it is: files have one name.
function GetLongName(var P: ShortString): Boolean;
// Ends a search.
procedure FindClose(var F: SearchRec);
// Finds the next file of a search; DosError is 18 if there is none.
procedure FindNext(var F: SearchRec);
// Finds the first file that fits Path, which may hold * and ?. Attr says which special files count too.
procedure FindFirst(const Path: PathStr; Attr: Word; var F: SearchRec);
// Gets the attributes of the file that a file variable names.
procedure GetFAttr(var F; var Attr: Word);
// Changes nothing, since attributes follow from a file's name and permissions, and sets DosError.
procedure SetFAttr(var F; Attr: Word);
// Gets the time stamp of an open file.
procedure GetFTime(var F; var Time: LongInt);
// Sets the time stamp of the file that a file variable names.
procedure SetFTime(var F; Time: LongInt);
// Makes the disk that holds Path a drive for DiskFree and DiskSize, and returns its number.
function AddDisk(const Path: ShortString): Byte;
// The free bytes on a drive, 0 being the current one; -1 if that is not known.
function DiskFree(Drive: Byte): Int64;
// The size in bytes of a drive, 0 being the current one; -1 if that is not known.
function DiskSize(Drive: Byte): Int64;
// The number of environment variables.
function EnvCount: LongInt;
// The environment variable in position Index, from 1, as 'NAME=value'.
function EnvStr(Index: LongInt): ShortString;
// Runs a program and waits for it. Double quotes keep an argument with blanks together.
procedure Exec(const Path: PathStr; const ComLine: ComStr);
// The exit code of the program that Exec ran last.
function DosExitCode: Word;
// A version of DOS, 7.0, with the major number in the low byte.
function DosVersion: Word;
// Gets what SetCBreak stored.
procedure GetCBreak(var BreakValue: Boolean);
// Stores a flag that has no effect.
procedure SetCBreak(BreakValue: Boolean);
// Gets what SetVerify stored.
procedure GetVerify(var Verify: Boolean);
// Stores a flag that has no effect.
procedure SetVerify(Verify: Boolean);
// Has no effect: there are no interrupts.
procedure SwapVectors;
// Gets nil: there are no interrupts.
procedure GetIntVec(IntNo: Byte; var Vector: Pointer);
// Has no effect: there are no interrupts.
procedure SetIntVec(IntNo: Byte; Vector: Pointer);
// Has no effect: programs cannot stay resident.
procedure Keep(ExitCode: Word);
// Calls an interrupt. Only $33, the mouse driver, is there, without its handlers (functions 12, 20 and 24).
// Any other ends the program with a message.
procedure Intr(IntNo: Byte; var Regs: Registers);

implementation

uses kpCalendar, kpMouse;

{$i interrupts.inc}

const
  FileNotFound = 2;
  PathNotFound = 3;
  AccessDenied = 5;
  InvalidHandle = 6;
  CannotRun = 8;
  NoMoreFiles = 18;
  Separators = ['/', '\'];

type
  PDirectory = ^kp_TDirectory;

var
  LastExitCode: Word;
  BreakFlag: Boolean = True;
  VerifyFlag: Boolean = True;
  Disks: array[4..26] of AnsiString;
  DisksAdded: Byte;

{ Dates and times }

function WeekDay(Y, M, D: LongInt): LongInt;
begin
  Result := FromSeconds(ToSeconds(Y, M, D, 0, 0, 0)).WeekDay;
end;

procedure GetDate(var Year, Month, MDay, WDay: Word);
var
  Time: TCalendarTime;
begin
  Time := LocalTime(kp_Clock div kp_Second);
  Year := Time.Year;
  Month := Time.Month;
  MDay := Time.Day;
  WDay := Time.WeekDay;
end;

procedure GetTime(var Hour, Minute, Second, Sec100: Word);
var
  Clock: Int64;
  Time: TCalendarTime;
begin
  Clock := kp_Clock;
  Time := LocalTime(Clock div kp_Second);
  Hour := Time.Hour;
  Minute := Time.Minute;
  Second := Time.Second;
  Sec100 := Clock div (kp_Second div 100) mod 100;
end;

procedure SetDate(Year, Month, Day: Word);
begin
end;

procedure SetTime(Hour, Minute, Second, Sec100: Word);
begin
end;

function GetMsCount: Int64;
begin
  Result := kp_Clock div (kp_Second div 1000);
end;

procedure PackTime(var T: DateTime; var P: LongInt);
begin
  P := LongInt((T.Year - 1980) shl 25 + T.Month shl 21 + T.Day shl 16 + T.Hour shl 11 + T.Min shl 5 + T.Sec shr 1);
end;

procedure UnpackTime(P: LongInt; var T: DateTime);
begin
  T.Year := P shr 25 and 127 + 1980;
  T.Month := P shr 21 and 15;
  T.Day := P shr 16 and 31;
  T.Hour := P shr 11 and 31;
  T.Min := P shr 5 and 63;
  T.Sec := P and 31 * 2;
end;

procedure UnixDateToDt(SecsPast: LongInt; var Dt: DateTime);
var
  Time: TCalendarTime;
begin
  Time := LocalTime(SecsPast);
  Dt.Year := Time.Year;
  Dt.Month := Time.Month;
  Dt.Day := Time.Day;
  Dt.Hour := Time.Hour;
  Dt.Min := Time.Minute;
  Dt.Sec := Time.Second;
end;

function DTToUnixDate(DT: DateTime): LongInt;
var
  Seconds: Int64;
begin
  Seconds := ToSeconds(DT.Year, DT.Month, DT.Day, DT.Hour, DT.Min, DT.Sec);
  Result := Seconds - kp_LocalOffset(Seconds - kp_LocalOffset(Seconds));
end;

function TimeStampOf(const Info: kp_TStat): LongInt;
var
  Time: DateTime;
begin
  UnixDateToDt(Info.ModifyTime div kp_Second, Time);
  PackTime(Time, Result);
end;

{ File names }

function WithSlashes(const Path: AnsiString): AnsiString;
var
  I: SizeInt;
begin
  Result := Path;
  for I := 1 to Length(Result) do
    if Result[I] in Separators then Result[I] := '/';
end;

// The position of the last C in S, or zero.
function LastPos(C: Char; const S: AnsiString): SizeInt;
begin
  Result := Length(S);
  while (Result > 0) and (S[Result] <> C) do
    Dec(Result);
end;

// Removes from S, and returns, all before the first Separator, which is removed too.
function TakePart(var S: AnsiString; Separator: Char): AnsiString;
begin
  Result := Copy(S, 1, Pos(Separator, S + Separator) - 1);
  Delete(S, 1, Length(Result) + 1);
end;

function GetEnv(EnvVar: ShortString): ShortString;
begin
  Result := StrPas(kp_GetEnv(PChar(AnsiString(EnvVar))));
end;

procedure FSplit(Path: PathStr; var Dir: DirStr; var Name: NameStr; var Ext: ExtStr);
var
  Dot: SizeInt;
begin
  Path := WithSlashes(Path);
  Dir := Copy(Path, 1, LastPos('/', Path));
  Delete(Path, 1, Length(Dir));
  Dot := LastPos('.', Path);
  if Dot = 0 then Dot := Length(Path) + 1;
  Name := Copy(Path, 1, Dot - 1);
  Ext := Copy(Path, Dot, FileNameLen);
end;

function FExpand(const Path: PathStr): PathStr;
var
  Rest, Part, Whole: AnsiString;
  EndsInSlash: Boolean;
begin
  Rest := WithSlashes(Path);
  if (Rest = '~') or (Copy(Rest, 1, 2) = '~/') then Rest := GetEnv('HOME') + Copy(Rest, 2, FileNameLen);
  if Copy(Rest, 1, 1) <> '/' then Rest := kp_GetCwd + '/' + Rest;
  EndsInSlash := Rest[Length(Rest)] = '/';
  Whole := '';
  while Rest <> '' do
  begin
    Part := TakePart(Rest, '/');
    if Part = '..' then SetLength(Whole, LastPos('/', Whole) - 1)
    else if (Part <> '') and (Part <> '.') then Whole := Whole + '/' + Part;
  end;
  if EndsInSlash or (Whole = '') then Whole := Whole + '/';
  Result := Whole;
end;

function FSearch(Path: PathStr; DirList: ShortString): PathStr;
var
  Rest, Folder: AnsiString;
  Info: kp_TStat;
  I: SizeInt;
begin
  for I := 1 to Length(DirList) do
    if DirList[I] = ';' then DirList[I] := PathSeparator;
  Rest := PathSeparator + DirList;
  while Rest <> '' do
  begin
    Folder := TakePart(Rest, PathSeparator);
    if (Folder <> '') and not (Folder[Length(Folder)] in Separators) then Folder := Folder + '/';
    Result := Folder + Path;
    if (kp_Stat(PChar(WithSlashes(Result)), Info) = 0) and (Info.Mode and kp_KindMask <> kp_KindDirectory) then Exit;
  end;
  Result := '';
end;

function GetShortName(var P: ShortString): Boolean;
begin
  Result := True;
end;

function GetLongName(var P: ShortString): Boolean;
begin
  Result := True;
end;

{ Searching }

// Whether Name fits Pattern, in which * stands for any text and ? for any character.
function Matches(Pattern, Name: PChar): Boolean;
var
  AfterStar, Retry: PChar;
begin
  AfterStar := nil;
  Retry := nil;
  while (Name^ <> #0) or (Pattern^ = '*') do
    if Pattern^ = '*' then
    begin
      Inc(Pattern);
      AfterStar := Pattern;
      Retry := Name;
    end
    else if (Pattern^ = '?') or (Pattern^ = Name^) then
    begin
      Inc(Pattern);
      Inc(Name);
    end
    else if AfterStar = nil then
      Exit(False)
    else
    begin
      Inc(Retry);
      Pattern := AfterStar;
      Name := Retry;
    end;
  Result := Pattern^ = #0;
end;

function AttributesOf(const Path: AnsiString; const Info: kp_TStat): Word;
begin
  case Info.Mode and kp_KindMask of
    kp_KindRegular: Result := 0;
    kp_KindDirectory: Result := Directory;
  else
    Result := SysFile;
  end;
  if Info.Mode and &200 = 0 then Result := Result or ReadOnly;
  if Copy(Path, LastPos('/', Path) + 1, 1) = '.' then Result := Result or Hidden;
end;

// Describes the named file in F, if it exists and has no attribute that was not asked for.
function Accept(var F: SearchRec; const Name: AnsiString): Boolean;
var
  Info: kp_TStat;
begin
  Result := (kp_Stat(PChar(Copy(AnsiString(F.SearchSpec), 1, F.NamePos) + Name), Info) = 0) and
    (AttributesOf(Name, Info) and not (F.SearchAttr or ReadOnly or Archive) = 0);
  if not Result then Exit;
  F.Name := Name;
  F.Attr := AttributesOf(Name, Info);
  F.Size := LongInt(Info.Size);
  F.Mode := Info.Mode;
  F.Time := TimeStampOf(Info);
end;

procedure FindClose(var F: SearchRec);
begin
  if F.DirPtr = nil then Exit;
  kp_CloseDir(PDirectory(F.DirPtr)^);
  Dispose(PDirectory(F.DirPtr));
  F.DirPtr := nil;
end;

procedure FindNext(var F: SearchRec);
var
  Name, Pattern: AnsiString;
begin
  DosError := 0;
  Pattern := Copy(F.SearchSpec, F.NamePos + 1, FileNameLen);
  while (F.DirPtr <> nil) and kp_ReadDir(PDirectory(F.DirPtr)^, Name) do
    if Matches(PChar(Pattern), PChar(Name)) and Accept(F, Name) then Exit;
  FindClose(F);
  DosError := NoMoreFiles;
end;

procedure FindFirst(const Path: PathStr; Attr: Word; var F: SearchRec);
begin
  FillChar(F, SizeOf(F), 0);
  F.SearchSpec := WithSlashes(Path);
  F.SearchAttr := Byte(Attr);
  F.NamePos := LastPos('/', F.SearchSpec);
  if Path = '' then
    DosError := PathNotFound
  else if Pos('*', Path) + Pos('?', Path) = 0 then
    DosError := NoMoreFiles * Ord(not Accept(F, Copy(F.SearchSpec, F.NamePos + 1, FileNameLen)))
  else
  begin
    New(PDirectory(F.DirPtr));
    if kp_OpenDir(PChar(Copy(AnsiString(F.SearchSpec), 1, F.NamePos) + '.'), PDirectory(F.DirPtr)^) < 0 then FindClose(F);
    FindNext(F);
  end;
end;

{ File variables. Text and binary ones keep their handle and name in the same places. }

procedure GetFAttr(var F; var Attr: Word);
var
  Info: kp_TStat;
  Path: AnsiString;
begin
  Path := kp_FileName(FileRec(F).Name);
  DosError := PathNotFound * Ord(kp_Stat(PChar(Path), Info) < 0);
  if DosError = 0 then Attr := AttributesOf(Path, Info) else Attr := 0;
end;

procedure SetFAttr(var F; Attr: Word);
begin
  if Attr and VolumeID <> 0 then DosError := AccessDenied
  else if kp_Access(PChar(kp_FileName(FileRec(F).Name)), 0) < 0 then DosError := PathNotFound
  else DosError := 0;
end;

procedure GetFTime(var F; var Time: LongInt);
var
  Info: kp_TStat;
begin
  DosError := InvalidHandle * Ord(kp_StatHandle(FileRec(F).Handle, Info) < 0);
  if DosError = 0 then Time := TimeStampOf(Info) else Time := 0;
end;

procedure SetFTime(var F; Time: LongInt);
var
  Parts: DateTime;
begin
  UnpackTime(Time, Parts);
  DosError := PathNotFound *
    Ord(kp_SetTimes(PChar(kp_FileName(FileRec(F).Name)), kp_Clock, Int64(DTToUnixDate(Parts)) * kp_Second) < 0);
end;

{ Disks }

function AddDisk(const Path: ShortString): Byte;
begin
  Result := Low(Disks) + DisksAdded;
  Disks[Result] := Path;
  DisksAdded := (DisksAdded + 1) mod Length(Disks);
end;

function MeasureDisk(Drive: Byte; WantTotal: Boolean): Int64;
var
  Path: AnsiString;
  Total, Available: Int64;
begin
  case Drive of
    0: Path := '.';
    3: Path := '/';
    Low(Disks)..High(Disks): Path := Disks[Drive];
  else
    Path := '';
  end;
  if kp_DiskSpace(PChar(Path), Total, Available) < 0 then Result := -1
  else if WantTotal then Result := Total
  else Result := Available;
end;

function DiskFree(Drive: Byte): Int64;
begin
  Result := MeasureDisk(Drive, False);
end;

function DiskSize(Drive: Byte): Int64;
begin
  Result := MeasureDisk(Drive, True);
end;

{ The process }

function EnvCount: LongInt;
begin
  Result := IndexQWord(kp_Environment^, -1, 0);
end;

function EnvStr(Index: LongInt): ShortString;
begin
  if (Index < 1) or (Index > EnvCount) then Result := '' else Result := StrPas(kp_Environment[Index - 1]);
end;

procedure Exec(const Path: PathStr; const ComLine: ComStr);
const
  CouldNotStart = 127;
var
  Words: AnsiString;
  Arguments: array[0..FileNameLen] of PChar;
  Count, I, Outcome: LongInt;
  Quoted: Boolean;
  C: Char;
begin
  Words := AnsiString(Path) + #0;
  Quoted := False;
  for C in ComLine do
    if C = '"' then Quoted := not Quoted
    else if (C <= ' ') and not Quoted then Words := Words + #0
    else Words := Words + C;
  Count := 0;
  for I := 1 to Length(Words) do
    if (Words[I] <> #0) and ((I = 1) or (Words[I - 1] = #0)) then
    begin
      Arguments[Count] := PChar(Words) + I - 1;
      Inc(Count);
    end;
  Arguments[Count] := nil;
  Outcome := kp_RunProcess(PChar(Words), @Arguments[0]);
  if Outcome < 0 then LastExitCode := CouldNotStart else LastExitCode := Outcome;
  if Path = '' then DosError := FileNotFound else DosError := CannotRun * Ord(LastExitCode = CouldNotStart);
end;

function DosExitCode: Word;
begin
  Result := LastExitCode;
end;

function DosVersion: Word;
begin
  Result := 7;
end;

procedure GetCBreak(var BreakValue: Boolean);
begin
  BreakValue := BreakFlag;
end;

procedure SetCBreak(BreakValue: Boolean);
begin
  BreakFlag := BreakValue;
end;

procedure GetVerify(var Verify: Boolean);
begin
  Verify := VerifyFlag;
end;

procedure SetVerify(Verify: Boolean);
begin
  VerifyFlag := Verify;
end;

procedure SwapVectors;
begin
end;

procedure GetIntVec(IntNo: Byte; var Vector: Pointer);
begin
  Vector := nil;
end;

procedure SetIntVec(IntNo: Byte; Vector: Pointer);
begin
end;

procedure Keep(ExitCode: Word);
begin
end;

end.
