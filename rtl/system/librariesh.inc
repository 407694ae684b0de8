// Dynamic libraries. A native program that can load one is linked with the C library. Under WASI none loads.

type
  // A dynamic library.
  TLibHandle = PtrInt;
  // The number of a library's routine.
  TOrdinalEntry = SizeUInt;

const
  // No library.
  NilHandle = TLibHandle(0);
  // The extension of a library's file.
  SharedSuffix = 'so';

// Loads a library, or gives NilHandle.
function LoadLibrary(const Name: RawByteString): TLibHandle;
// Loads a library, or gives NilHandle.
function LoadLibrary(const Name: UnicodeString): TLibHandle;
// The same as LoadLibrary.
function SafeLoadLibrary(const Name: RawByteString): TLibHandle;
// The same as LoadLibrary.
function SafeLoadLibrary(const Name: UnicodeString): TLibHandle;
// The address of a library's routine or variable, or nil.
function GetProcedureAddress(Lib: TLibHandle; const ProcName: AnsiString): Pointer;
// Gives nil: the libraries of Linux do not number their routines.
function GetProcedureAddress(Lib: TLibHandle; Ordinal: TOrdinalEntry): Pointer;
// The same as GetProcedureAddress.
function GetProcAddress(Lib: TLibHandle; const ProcName: AnsiString): Pointer;
// Unloads a library, and tells whether that worked.
function UnloadLibrary(Lib: TLibHandle): Boolean;
// The same as UnloadLibrary.
function FreeLibrary(Lib: TLibHandle): Boolean;
// Why the last of these calls failed.
function GetLoadErrorStr: AnsiString;

// C's dlopen, on both targets.
function kp_OpenLibrary(Name: PChar; Flags: LongInt): Pointer;
// C's dlsym, on both targets.
function kp_FindSymbol(Lib: Pointer; Name: PChar): Pointer;
// C's dlclose, on both targets.
function kp_CloseLibrary(Lib: Pointer): LongInt;
// C's dlerror, on both targets.
function kp_LibraryError: PChar;
