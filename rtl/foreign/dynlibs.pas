// The names for loading libraries, which System declares.
unit DynLibs;

{$mode objfpc}{$H+}

interface

type
  // A dynamic library.
  TLibHandle = System.TLibHandle;
  // The same as TLibHandle.
  HModule = TLibHandle;

const
  // No library.
  NilHandle = System.NilHandle;
  // The extension of a library's file.
  SharedSuffix = System.SharedSuffix;

// The same as in System.
function LoadLibrary(const Name: RawByteString): TLibHandle;
// The same as in System.
function SafeLoadLibrary(const Name: RawByteString): TLibHandle;
// The same as in System.
function GetLoadErrorStr: string;
// The same as in System.
function GetProcedureAddress(Lib: TLibHandle; const ProcName: AnsiString): Pointer;
// The same as in System.
function GetProcAddress(Lib: TLibHandle; const ProcName: AnsiString): Pointer;
// The same as in System.
function UnloadLibrary(Lib: TLibHandle): Boolean;
// The same as in System.
function FreeLibrary(Lib: TLibHandle): Boolean;
// The same as in System.
function LoadLibrary(const Name: UnicodeString): TLibHandle;
// The same as in System.
function SafeLoadLibrary(const Name: UnicodeString): TLibHandle;
// The same as in System.
function GetProcedureAddress(Lib: TLibHandle; Ordinal: TOrdinalEntry): Pointer;

implementation

function LoadLibrary(const Name: RawByteString): TLibHandle;
begin
  Result := System.LoadLibrary(Name);
end;

function SafeLoadLibrary(const Name: RawByteString): TLibHandle;
begin
  Result := System.SafeLoadLibrary(Name);
end;

function GetLoadErrorStr: string;
begin
  Result := System.GetLoadErrorStr;
end;

function GetProcedureAddress(Lib: TLibHandle; const ProcName: AnsiString): Pointer;
begin
  Result := System.GetProcedureAddress(Lib, ProcName);
end;

function GetProcAddress(Lib: TLibHandle; const ProcName: AnsiString): Pointer;
begin
  Result := System.GetProcAddress(Lib, ProcName);
end;

function UnloadLibrary(Lib: TLibHandle): Boolean;
begin
  Result := System.UnloadLibrary(Lib);
end;

function FreeLibrary(Lib: TLibHandle): Boolean;
begin
  Result := System.FreeLibrary(Lib);
end;

function LoadLibrary(const Name: UnicodeString): TLibHandle;
begin
  Result := System.LoadLibrary(Name);
end;

function SafeLoadLibrary(const Name: UnicodeString): TLibHandle;
begin
  Result := System.SafeLoadLibrary(Name);
end;

function GetProcedureAddress(Lib: TLibHandle; Ordinal: TOrdinalEntry): Pointer;
begin
  Result := System.GetProcedureAddress(Lib, Ordinal);
end;

end.
