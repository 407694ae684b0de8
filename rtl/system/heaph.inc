// The heap, and the memory manager through which a program may replace it.

type
  // How much memory the heap has and uses, in bytes.
  TFPCHeapStatus = record
    MaxHeapSize, MaxHeapUsed, CurrHeapSize, CurrHeapUsed, CurrHeapFree: PtrUInt;
  end;
  // Delphi's description of the heap, in bytes.
  THeapStatus = record
    TotalAddrSpace, TotalUncommitted, TotalCommitted, TotalAllocated, TotalFree: Cardinal;
    FreeSmall, FreeBig, Unused, Overhead, HeapErrorCode: Cardinal;
  end;
  // A pointer to a memory manager.
  PMemoryManager = ^TMemoryManager;
  // The routines that stand behind GetMem, FreeMem and the others.
  TMemoryManager = record
    NeedLock: Boolean;
    GetMem: function(Size: PtrUInt): Pointer;
    FreeMem: function(P: Pointer): PtrUInt;
    FreeMemSize: function(P: Pointer; Size: PtrUInt): PtrUInt;
    AllocMem: function(Size: PtrUInt): Pointer;
    ReAllocMem: function(var P: Pointer; Size: PtrUInt): Pointer;
    MemSize: function(P: Pointer): PtrUInt;
    InitThread: procedure;
    DoneThread: procedure;
    RelocateHeap: procedure;
    GetHeapStatus: function: THeapStatus;
    GetFPCHeapStatus: function: TFPCHeapStatus;
  end;

var
  // Whether running out of memory gives nil rather than error 203.
  ReturnNilIfGrowHeapFails: Boolean;
  // Has no effect: the heap keeps all its memory.
  MaxKeptOSChunks: DWord = 4;
  // Has no effect: the heap grows in proportion to its size.
  GrowHeapSizeSmall: PtrUInt = 256 * 1024;
  // Has no effect: the heap grows in proportion to its size.
  GrowHeapSize1: PtrUInt = 256 * 1024;
  // Has no effect: the heap grows in proportion to its size.
  GrowHeapSize2: PtrUInt = 1024 * 1024;

// GetMem of the built-in memory manager.
function SysGetMem(Size: PtrUInt): Pointer;
// MemSize of the built-in memory manager.
function SysMemSize(P: Pointer): PtrUInt; inline;
// FreeMem of the built-in memory manager.
function SysFreeMem(P: Pointer): PtrUInt;
// FreeMem with a size, of the built-in memory manager.
function SysFreeMemSize(P: Pointer; Size: PtrUInt): PtrUInt;
// AllocMem of the built-in memory manager.
function SysAllocMem(Size: PtrUInt): Pointer;
// Changes the size of a block of the built-in memory manager, if that can be done without moving it.
function SysTryResizeMem(var P: Pointer; Size: PtrUInt): Boolean;
// ReAllocMem of the built-in memory manager.
function SysReAllocMem(var P: Pointer; Size: PtrUInt): Pointer;
// GetFPCHeapStatus of the built-in memory manager.
function SysGetFPCHeapStatus: TFPCHeapStatus;
// GetHeapStatus of the built-in memory manager.
function SysGetHeapStatus: THeapStatus;
// Gets the memory manager in use.
procedure GetMemoryManager(var MemMgr: TMemoryManager);
// Installs a memory manager.
procedure SetMemoryManager(const MemMgr: TMemoryManager);
// Whether the memory manager in use is not the built-in one.
function IsMemoryManagerSet: Boolean;
// Allocates Size bytes.
function GetMem(Size: PtrUInt): Pointer;
// Allocates Size bytes and points P at them.
procedure GetMem(out P: Pointer; Size: PtrUInt); inline;
// Allocates Size bytes that are all zero.
function AllocMem(Size: PtrUInt): Pointer;
// Frees a block and returns its size. Accepts nil.
function FreeMem(P: Pointer): PtrUInt;
// Frees a block of Size bytes.
procedure FreeMem(P: Pointer; Size: PtrUInt);
// Changes the size of a block, which may move. Allocates if P is nil and frees if Size is zero.
function ReAllocMem(var P: Pointer; Size: PtrUInt): Pointer;
// The bytes that a block can hold, which may be more than were asked for.
function MemSize(P: Pointer): PtrUInt; inline;
// The same as GetMem.
function GetMemory(Size: PtrUInt): Pointer; cdecl;
// The same as GetMem.
procedure GetMemory(out P: Pointer; Size: PtrUInt);
// The same as FreeMem.
function FreeMemory(P: Pointer): PtrUInt; cdecl;
// The same as FreeMem.
procedure FreeMemory(P: Pointer; Size: PtrUInt);
// Like ReAllocMem, but only returns the new address.
function ReAllocMemory(P: Pointer; Size: PtrUInt): Pointer; cdecl;
// How much memory the heap has and uses.
function GetFPCHeapStatus: TFPCHeapStatus;
// How much memory the heap has and uses, in Delphi's terms.
function GetHeapStatus: THeapStatus;
