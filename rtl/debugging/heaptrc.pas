// Lists, when the program ends, the memory that it has not freed, by the line that allocated it.
//
// A program that uses this unit, or is compiled with -gh, gets System's checked heap.
unit HeapTrc;

{$mode objfpc}{$H-}{$I-}

interface

type
  // Fills in the extra information of a new block.
  TFillExtraInfoProc = procedure(P: Pointer);
  // Prints the extra information of a leaked block.
  TDisplayExtraInfoProc = procedure(var PText: Text; P: Pointer);

const
  // Has no effect: a block remembers one line.
  TraceSize = 16;

var
  // Whether leaks are listed at the end.
  UseHeapTrace: Boolean = True;
  // Has no effect: every check is made.
  QuickTrace: Boolean = True;
  // Whether a bad free stops the program, rather than being ignored.
  HaltOnError: Boolean = True;
  // Whether leaks make the exit code 203.
  HaltOnNotReleased: Boolean = False;
  // Has no effect: the blocks freed last are always kept.
  KeepReleased: Boolean = False;
  // Has no effect: a block always has a tail, which is checked when it is freed.
  Add_Tail: Boolean = True;
  // Has no effect: a tail's size follows from that of its block.
  Tail_Size: LongInt = SizeOf(PtrUInt);
  // Has no effect: the heap's own records are checked in another way.
  UseCRC: Boolean = True;
  // Whether the list shows the bytes of each leaked block.
  PrintLeakedBlock: Boolean = False;
  // Has no effect: the report of a bad free names lines instead.
  PrintFaultyBlock: Boolean = False;
  // The most bytes of a block that are shown.
  MaxPrintedBlockLength: SmallInt = 128;
  // Whether the end of a program without leaks is silent.
  GlobalSkipIfNoLeaks: Boolean = False;

// Lists the blocks that are in use.
procedure DumpHeap;
// Lists the blocks that are in use; with SkipIfNoLeaks, only if there are any.
procedure DumpHeap(SkipIfNoLeaks: Boolean);
// Gives each block allocated from now on Size bytes of extra information, which the list shows.
procedure SetHeapExtraInfo(Size: PtrUInt; FillProc: TFillExtraInfoProc; DisplayProc: TDisplayExtraInfoProc);
// Appends the list to a file rather than to standard error.
procedure SetHeapTraceOutput(const Name: string);
// Writes the list to an open text file.
procedure SetHeapTraceOutput(var ATextOutput: Text);
// Stops the program if P points into the heap, but not into a block in use.
procedure CheckPointer(P: Pointer);

implementation

const
  LeakExitCode = 203;
  UnhandledExitCode = 217;
  MaxLines = 500;

type
  PNote = ^TNote;
  // The program's own bytes follow.
  TNote = record
    Display: TDisplayExtraInfoProc;
  end;

  TLineTally = record
    Line: kp_PLine;
    Tally: kp_TTally;
  end;

  TLeaks = record
    Total: kp_TTally;
    // In the order of files and lines.
    Lines: array[0..MaxLines - 1] of TLineTally;
    LineCount: SizeInt;
    // What Lines has no room for.
    Others: kp_TTally;
  end;

var
  OutputName: string;
  OutputText: ^Text;
  ExtraSize: PtrUInt;
  FillExtra: TFillExtraInfoProc;
  DisplayExtra: TDisplayExtraInfoProc;

procedure Count(var Tally: kp_TTally; Size: SizeUInt);
begin
  Inc(Tally.Blocks);
  Inc(Tally.Bytes, Size);
end;

function ComesBefore(A, B: kp_PLine): Boolean;
var
  Order: SizeInt;
begin
  Order := CompareChar0(A^.FileName, B^.FileName, -1);
  Result := (Order < 0) or ((Order = 0) and (A^.Number < B^.Number));
end;

procedure AddLeak(var Leaks: TLeaks; const Block: kp_TCheckedBlock);
var
  I: SizeInt;
begin
  Count(Leaks.Total, Block.Size);
  I := 0;
  while (I < Leaks.LineCount) and (Leaks.Lines[I].Line <> Block.AllocatedAt) do
    Inc(I);
  if I = MaxLines then
  begin
    Count(Leaks.Others, Block.Size);
    Exit;
  end;
  if I = Leaks.LineCount then
  begin
    while (I > 0) and ComesBefore(Block.AllocatedAt, Leaks.Lines[I - 1].Line) do
    begin
      Leaks.Lines[I] := Leaks.Lines[I - 1];
      Dec(I);
    end;
    Leaks.Lines[I] := Default(TLineTally);
    Leaks.Lines[I].Line := Block.AllocatedAt;
    Inc(Leaks.LineCount);
  end;
  Count(Leaks.Lines[I].Tally, Block.Size);
end;

// What the library has allocated for itself is no leak of the program's. Nor, while the program's routines are under
// way, as at a Halt, are strings and dynamic arrays: their variables may hold them.
function IsLeak(Block: kp_PCheckedBlock): Boolean;
begin
  Result := (Block^.AllocatedAt <> nil) and not (Block^.IsCounted and (kp_CurrentLine <> nil));
end;

procedure FindLeaks(out Leaks: TLeaks);
var
  Block: kp_PCheckedBlock;
begin
  FillChar(Leaks, SizeOf(Leaks), 0);
  Block := kp_NextBlock(nil);
  while Block <> nil do
  begin
    if IsLeak(Block) then AddLeak(Leaks, Block^);
    Block := kp_NextBlock(Block);
  end;
end;

procedure WriteTally(var F: Text; const Tally: kp_TTally);
const
  Endings: array[Boolean] of string[1] = ('s', '');
begin
  Write(F, '  ', Tally.Bytes, ' byte', Endings[Tally.Bytes = 1], ' in ', Tally.Blocks, ' block');
  Write(F, Endings[Tally.Blocks = 1], ' allocated at ');
end;

procedure WriteContents(var F: Text; Block: kp_PCheckedBlock);
var
  I: SizeInt;
begin
  Write(F, '   ');
  for I := 0 to MaxPrintedBlockLength - 1 do
    if SizeUInt(I) < Block^.Size then Write(F, ' ', HexStr(PByte(Block + 1)[I], 2));
  WriteLn(F);
end;

procedure WriteDetails(var F: Text; Line: kp_PLine);
var
  Block: kp_PCheckedBlock;
  Note: PNote;
begin
  Block := kp_NextBlock(nil);
  while Block <> nil do
  begin
    if IsLeak(Block) and (Block^.AllocatedAt = Line) then
    begin
      if PrintLeakedBlock then WriteContents(F, Block);
      Note := Block^.Note;
      if (Note <> nil) and Assigned(Note^.Display) then Note^.Display(F, Note + 1);
    end;
    Block := kp_NextBlock(Block);
  end;
end;

// The first lines are those that scripts written for fpc look for.
procedure WriteLeaks(var F: Text; const Leaks: TLeaks);
var
  I: SizeInt;
begin
  WriteLn(F, 'Heap dump by heaptrc unit');
  WriteLn(F, kp_Allocated.Blocks, ' memory blocks allocated : ', kp_Allocated.Bytes);
  Write(F, kp_Allocated.Blocks - Leaks.Total.Blocks, ' memory blocks freed     : ');
  WriteLn(F, kp_Allocated.Bytes - Leaks.Total.Bytes);
  WriteLn(F, Leaks.Total.Blocks, ' unfreed memory blocks : ', Leaks.Total.Bytes);
  for I := 0 to Leaks.LineCount - 1 do
    with Leaks.Lines[I] do
    begin
      WriteTally(F, Tally);
      WriteLn(F, PChar(@Line^.FileName), '(', Line^.Number, ')');
      if PrintLeakedBlock or Assigned(kp_MakeNote) then WriteDetails(F, Line);
    end;
  if Leaks.Others.Blocks > 0 then
  begin
    WriteTally(F, Leaks.Others);
    WriteLn(F, 'other lines');
  end;
  Flush(F);
end;

function OpenLog(var Log: Text): Boolean;
begin
  Assign(Log, OutputName);
  Append(Log);
  if IOResult <> 0 then Rewrite(Log);
  Result := IOResult = 0;
  if not Result then WriteLn(StdErr, 'HeapTrc cannot write to ', OutputName);
end;

// Tells whether there are leaks.
function Dump(SkipIfNoLeaks: Boolean): Boolean;
var
  Leaks: TLeaks;
  Log: Text;
  PendingError: Word;
begin
  FindLeaks(Leaks);
  Result := Leaks.Total.Blocks > 0;
  if SkipIfNoLeaks and not Result then Exit;
  PendingError := IOResult;
  kp_FlushStdIO;
  if OutputText <> nil then
    WriteLeaks(OutputText^, Leaks)
  else if (OutputName <> '') and OpenLog(Log) then
  begin
    WriteLeaks(Log, Leaks);
    Close(Log);
  end
  else
    WriteLeaks(StdErr, Leaks);
  InOutRes := PendingError;
end;

procedure DumpHeap;
begin
  Dump(GlobalSkipIfNoLeaks);
end;

procedure DumpHeap(SkipIfNoLeaks: Boolean);
begin
  Dump(SkipIfNoLeaks);
end;

// A program that an error has stopped had no chance to free its memory.
procedure DumpAtEnd;
begin
  if not UseHeapTrace or (ErrorCode <> 0) or ((RaiseList <> nil) and (ExitCode = UnhandledExitCode)) then Exit;
  if Dump(GlobalSkipIfNoLeaks) and HaltOnNotReleased then ExitCode := LeakExitCode;
end;

function MakeNote: Pointer;
begin
  Result := AllocMem(SizeOf(TNote) + ExtraSize);
  PNote(Result)^.Display := DisplayExtra;
  if Assigned(FillExtra) then FillExtra(PNote(Result) + 1);
end;

procedure SetHeapExtraInfo(Size: PtrUInt; FillProc: TFillExtraInfoProc; DisplayProc: TDisplayExtraInfoProc);
begin
  ExtraSize := Size;
  FillExtra := FillProc;
  DisplayExtra := DisplayProc;
  kp_MakeNote := @MakeNote;
end;

procedure SetHeapTraceOutput(const Name: string);
begin
  OutputName := Name;
  OutputText := nil;
end;

procedure SetHeapTraceOutput(var ATextOutput: Text);
begin
  OutputText := @ATextOutput;
end;

procedure CheckPointer(P: Pointer);
begin
  kp_CheckPointer(P);
end;

procedure ReadEnvironment;
var
  Options, Lower: string;
  Start: SizeInt;
begin
  Options := StrPas(kp_GetEnv('HEAPTRC'));
  Lower := LowerCase(Options);
  Start := Pos('log=', Lower);
  if Start > 0 then
  begin
    OutputName := Copy(Options, Start + 4, Pos(' ', Copy(Options, Start + 4, 255) + ' ') - 1);
    Delete(Lower, Start, 4 + Length(OutputName));
  end;
  UseHeapTrace := Pos('disabled', Lower) = 0;
  HaltOnError := Pos('nohalt', Lower) = 0;
  KeepReleased := Pos('keepreleased', Lower) > 0;
  HaltOnNotReleased := Pos('haltonnotreleased', Lower) > 0;
  GlobalSkipIfNoLeaks := Pos('skipifnoleaks', Lower) > 0;
end;

initialization
  ReadEnvironment;
  kp_StopsAtBadFree := @HaltOnError;
  kp_AfterUnits := @DumpAtEnd;
end.
