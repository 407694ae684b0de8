// C's interface to the dynamic linker. Under WASI nothing loads, and dlerror says so.
unit dl;

{$mode objfpc}

interface

const
  // The library that has these routines.
  LibDL = 'dl';
  // The flags of dlopen.
  RTLD_LAZY = 1; RTLD_NOW = 2; RTLD_BINDING_MASK = 3; RTLD_NOLOAD = 4; RTLD_LOCAL = 0; RTLD_GLOBAL = $100;
  // In place of a library: the first definition of a symbol, or the next after the caller's.
  RTLD_DEFAULT = nil; RTLD_NEXT = Pointer(-1);
  // The request of dlinfo for a plink_map.
  RTLD_DI_LINKMAP = 2;

type
  // The file and the symbol that an address belongs to.
  dl_info = record
    dli_fname: PChar;
    dli_fbase: Pointer;
    dli_sname: PChar;
    dli_saddr: Pointer;
  end;
  // A pointer to a dl_info.
  Pdl_info = ^dl_info;
  // A pointer to a link_map.
  plink_map = ^link_map;
  // An entry of the list of loaded libraries.
  link_map = record
    l_addr: Pointer;
    l_name: PChar;
    l_ld: Pointer;
    l_next, l_prev: plink_map;
  end;

// Loads a library, or gives nil.
function dlopen(Name: PChar; Flags: LongInt): Pointer; cdecl;
// The address of a library's symbol, or nil.
function dlsym(Lib: Pointer; Name: PChar): Pointer; cdecl;
// The same with the library as a number.
function dlsym(Lib: PtrInt; Name: PChar): Pointer; cdecl;
// The address of one version of a symbol, or nil.
function dlvsym(Lib: Pointer; Name, Version: PChar): Pointer; cdecl;
// Unloads a library. Zero means success.
function dlclose(Lib: Pointer): LongInt; cdecl;
// The same with the library as a number.
function dlclose(Lib: PtrInt): LongInt; cdecl;
// Why the last call failed, or nil if that has been asked already.
function dlerror: PChar; cdecl;
// Describes an address. Zero means failure.
function dladdr(Lib: Pointer; Info: Pdl_info): LongInt; cdecl;
// Answers a request about a library. Zero means success.
function dlinfo(Lib: Pointer; Request: LongInt; Info: Pointer): LongInt; cdecl;

implementation

function CFindVersion(Lib: Pointer; Name, Version: PChar): Pointer; cdecl; external LibDL name 'dlvsym';
function CDescribeAddress(Address: Pointer; Info: Pdl_info): LongInt; cdecl; external LibDL name 'dladdr';
function CDescribeLibrary(Lib: Pointer; Request: LongInt; Info: Pointer): LongInt; cdecl; external LibDL name 'dlinfo';

function dlopen(Name: PChar; Flags: LongInt): Pointer; cdecl;
begin
  Result := kp_OpenLibrary(Name, Flags);
end;

function dlsym(Lib: Pointer; Name: PChar): Pointer; cdecl;
begin
  Result := kp_FindSymbol(Lib, Name);
end;

function dlsym(Lib: PtrInt; Name: PChar): Pointer; cdecl;
begin
  Result := dlsym(Pointer(Lib), Name);
end;

function dlvsym(Lib: Pointer; Name, Version: PChar): Pointer; cdecl;
begin
  if kp_IsWasm then Result := nil else Result := CFindVersion(Lib, Name, Version);
end;

function dlclose(Lib: Pointer): LongInt; cdecl;
begin
  Result := kp_CloseLibrary(Lib);
end;

function dlclose(Lib: PtrInt): LongInt; cdecl;
begin
  Result := dlclose(Pointer(Lib));
end;

function dlerror: PChar; cdecl;
begin
  Result := kp_LibraryError;
end;

function dladdr(Lib: Pointer; Info: Pdl_info): LongInt; cdecl;
begin
  if kp_IsWasm then Result := 0 else Result := CDescribeAddress(Lib, Info);
end;

function dlinfo(Lib: Pointer; Request: LongInt; Info: Pointer): LongInt; cdecl;
begin
  if kp_IsWasm then Result := -1 else Result := CDescribeLibrary(Lib, Request, Info);
end;

end.
