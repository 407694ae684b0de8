// Blocks keep their contents through any mix of sizes, all memory comes back, and a manager sees each call.
{$mode objfpc}{$H+}
var
  Standard, Counting: TMemoryManager;
  Calls: Integer;

function CountedGetMem(Size: PtrUInt): Pointer;
begin
  Inc(Calls);
  Result := Standard.GetMem(Size);
end;

var
  Blocks: array[0..199] of PByte;
  Sizes: array[0..199] of Integer;
  Step, I, Damaged: Integer;
  Before: PtrUInt;
  P: PInteger;
begin
  Before := GetFPCHeapStatus.CurrHeapUsed;
  Damaged := 0;
  for Step := 1 to 20000 do
  begin
    I := Random(200);
    if (Blocks[I] <> nil) and ((Blocks[I][0] <> I) or (Blocks[I][Sizes[I] - 1] <> I)) then Inc(Damaged);
    Sizes[I] := 1 + Random(1 shl Random(16));
    if Odd(Step) then ReAllocMem(Blocks[I], 0);
    ReAllocMem(Blocks[I], Sizes[I]);
    FillChar(Blocks[I]^, Sizes[I], I);
  end;
  for I := 0 to 199 do FreeMem(Blocks[I]);
  WriteLn(Damaged, ' ', GetFPCHeapStatus.CurrHeapUsed - Before);

  GetMemoryManager(Standard);
  Counting := Standard;
  Counting.GetMem := @CountedGetMem;
  SetMemoryManager(Counting);
  New(P);
  Dispose(P);
  WriteLn(Calls, ' ', IsMemoryManagerSet);
  SetMemoryManager(Standard);

  ReturnNilIfGrowHeapFails := True;
  WriteLn(GetMem(PtrUInt(1) shl 60) = nil);
end.
