// Mark and Release. The first Mark puts a memory manager in front of the one in use, which logs each block with a
// serial number. A mark is the next number, made odd so that it is the address of no block.

const
  NominalHeapSize = 256 * 1024 * 1024;
  NoEntry = -1;

type
  PLogEntry = ^TLogEntry;
  // The log is also a hash table by address, with a bucket at each entry.
  TLogEntry = record
    // Nil once the block is freed.
    Block: Pointer;
    Serial: SizeUInt;
    NextInBucket, FirstInBucket: SizeInt;
  end;

var
  Unlogged: TMemoryManager;
  BlockLog: PLogEntry;
  LogCount, LogCapacity: SizeInt;
  NextSerial: SizeUInt;
  // What the log takes of the heap, which MemAvail leaves out.
  LogBytes: SizeInt;
  // Nil, and so compiled away, in a program without Mark.
  KeepFromRelease: procedure(P: Pointer);

// For the blocks whose life the compiler or the library manages, which Release must leave alone.
function GetUnmarked(Size: SizeUInt): Pointer; inline;
begin
  Result := kp_GetMem(Size);
  if Assigned(KeepFromRelease) then KeepFromRelease(Result);
end;

function BucketOf(P: Pointer): PSizeInt;
begin
  Result := @BlockLog[PtrUInt(P) * 2654435761 shr 20 and (LogCapacity - 1)].FirstInBucket;
end;

// The link that holds the index of a block's entry, or else NoEntry.
function LinkTo(P: Pointer): PSizeInt;
begin
  Result := BucketOf(P);
  while (Result^ <> NoEntry) and (BlockLog[Result^].Block <> P) do
    Result := @BlockLog[Result^].NextInBucket;
end;

procedure AppendToLog(P: Pointer; Serial: SizeUInt);
begin
  BlockLog[LogCount].Block := P;
  BlockLog[LogCount].Serial := Serial;
  BlockLog[LogCount].NextInBucket := BucketOf(P)^;
  BucketOf(P)^ := LogCount;
  Inc(LogCount);
end;

procedure StrikeFromLog(P: Pointer);
var
  Link: PSizeInt;
begin
  Link := LinkTo(P);
  if Link^ = NoEntry then Exit;
  BlockLog[Link^].Block := nil;
  Link^ := BlockLog[Link^].NextInBucket;
  while (LogCount > 0) and (BlockLog[LogCount - 1].Block = nil) do
    Dec(LogCount);
end;

// Moves the blocks that are still in use to a log with room for as many again.
procedure RenewLog;
var
  Old: PLogEntry;
  OldCount, InUse, I: SizeInt;
begin
  Old := BlockLog;
  OldCount := LogCount;
  InUse := 0;
  for I := 0 to OldCount - 1 do
    Inc(InUse, Ord(Old[I].Block <> nil));
  LogCapacity := 64;
  while LogCapacity < 2 * InUse do
    LogCapacity := 2 * LogCapacity;
  Dec(LogBytes, SysGetFPCHeapStatus.CurrHeapUsed);
  BlockLog := kp_Keep(SysGetMem(LogCapacity * SizeOf(TLogEntry)));
  if BlockLog = nil then RunError(203);
  LogCount := 0;
  for I := 0 to LogCapacity - 1 do
    BlockLog[I].FirstInBucket := NoEntry;
  for I := 0 to OldCount - 1 do
    if Old[I].Block <> nil then AppendToLog(Old[I].Block, Old[I].Serial);
  SysFreeMem(Old);
  Inc(LogBytes, SysGetFPCHeapStatus.CurrHeapUsed);
end;

function LoggedGetMem(Size: PtrUInt): Pointer;
begin
  if LogCount = LogCapacity then RenewLog;
  Result := Unlogged.GetMem(Size);
  if Result <> nil then AppendToLog(Result, NextSerial);
  Inc(NextSerial);
end;

function LoggedFreeMem(P: Pointer): PtrUInt;
begin
  StrikeFromLog(P);
  Result := Unlogged.FreeMem(P);
end;

function LoggedFreeMemSize(P: Pointer; Size: PtrUInt): PtrUInt;
begin
  if Size > 0 then StrikeFromLog(P);
  Result := Unlogged.FreeMemSize(P, Size);
end;

function LoggedReAllocMem(var P: Pointer; Size: PtrUInt): Pointer;
begin
  StrikeFromLog(P);
  Result := Unlogged.ReAllocMem(P, Size);
end;

procedure StartLogging;
var
  Manager: TMemoryManager;
begin
  RenewLog;
  KeepFromRelease := @StrikeFromLog;
  GetMemoryManager(Unlogged);
  Manager := Unlogged;
  Manager.GetMem := @LoggedGetMem;
  Manager.FreeMem := @LoggedFreeMem;
  Manager.FreeMemSize := @LoggedFreeMemSize;
  Manager.ReAllocMem := @LoggedReAllocMem;
  SetMemoryManager(Manager);
end;

procedure MarkHeap(out P: Pointer);
begin
  if BlockLog = nil then StartLogging;
  P := Pointer(2 * NextSerial + 1);
end;

// As in Turbo Pascal, a block may stand for the mark just before it.
procedure ReleaseHeap(P: Pointer);
var
  First: SizeUInt;
begin
  if BlockLog = nil then Exit;
  if Odd(PtrUInt(P)) then First := PtrUInt(P) shr 1
  else if LinkTo(P)^ <> NoEntry then First := BlockLog[LinkTo(P)^].Serial
  else Exit;
  while (LogCount > 0) and (BlockLog[LogCount - 1].Serial >= First) do
    LoggedFreeMem(BlockLog[LogCount - 1].Block);
end;

function kp_GetMark: kp_TMark;
begin
  Result := @MarkHeap;
end;

function kp_GetRelease: kp_TRelease;
begin
  Result := @ReleaseHeap;
end;

function kp_GetMemAvail: LongInt;
begin
  Result := Larger(NominalHeapSize + LogBytes - SizeInt(SysGetFPCHeapStatus.CurrHeapUsed), 0);
end;
