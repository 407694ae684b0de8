// Dynamic libraries, through the C library's loader.

function dlopen(Name: PChar; Flags: LongInt): Pointer; cdecl; external 'dl';
function dlsym(Lib: Pointer; Name: PChar): Pointer; cdecl; external 'dl';
function dlclose(Lib: Pointer): LongInt; cdecl; external 'dl';
function dlerror: PChar; cdecl; external 'dl';

function kp_OpenLibrary(Name: PChar; Flags: LongInt): Pointer;
begin
  if kp_IsWasm then Result := nil else Result := dlopen(Name, Flags);
end;

function kp_FindSymbol(Lib: Pointer; Name: PChar): Pointer;
begin
  if kp_IsWasm then Result := nil else Result := dlsym(Lib, Name);
end;

function kp_CloseLibrary(Lib: Pointer): LongInt;
begin
  if kp_IsWasm then Result := -1 else Result := dlclose(Lib);
end;

function kp_LibraryError: PChar;
begin
  if kp_IsWasm then Result := 'WebAssembly programs cannot load libraries' else Result := dlerror;
end;

function LoadLibrary(const Name: RawByteString): TLibHandle;
const
  BindLazily = 1;
begin
  Result := TLibHandle(kp_OpenLibrary(PChar(ToSingleByteFileSystemEncodedFileName(Name)), BindLazily));
end;

function LoadLibrary(const Name: UnicodeString): TLibHandle;
begin
  Result := LoadLibrary(ToSingleByteFileSystemEncodedFileName(Name));
end;

function SafeLoadLibrary(const Name: RawByteString): TLibHandle;
begin
  Result := LoadLibrary(Name);
end;

function SafeLoadLibrary(const Name: UnicodeString): TLibHandle;
begin
  Result := LoadLibrary(Name);
end;

function GetProcedureAddress(Lib: TLibHandle; const ProcName: AnsiString): Pointer;
begin
  Result := kp_FindSymbol(Pointer(Lib), PChar(ProcName));
end;

function GetProcedureAddress(Lib: TLibHandle; Ordinal: TOrdinalEntry): Pointer;
begin
  Result := nil;
end;

function GetProcAddress(Lib: TLibHandle; const ProcName: AnsiString): Pointer;
begin
  Result := GetProcedureAddress(Lib, ProcName);
end;

function UnloadLibrary(Lib: TLibHandle): Boolean;
begin
  Result := (Lib <> NilHandle) and (kp_CloseLibrary(Pointer(Lib)) = 0);
end;

function FreeLibrary(Lib: TLibHandle): Boolean;
begin
  Result := UnloadLibrary(Lib);
end;

function GetLoadErrorStr: AnsiString;
begin
  Result := kp_LibraryError;
end;
