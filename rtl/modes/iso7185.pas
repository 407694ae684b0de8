// What mode iso adds to System: Get, Put, Page, files without names, and rounding away from zero.
unit ISO7185;

{$mode objfpc}{$H+}{$I-}

interface

const
  // The greatest Integer.
  MaxInt = MaxLongint;

type
  // The default integer, of 32 bits.
  Integer = LongInt;

// Empties a file and opens it for writing. One without a name gets a temporary file.
procedure Rewrite(var T: Text); iocheck;
// Opens a file for reading from its start.
procedure Reset(var T: Text); iocheck;
// Empties a file and opens it for writing. One without a name gets a temporary file.
procedure Rewrite(var F: TypedFile; kp_Size: LongInt = 0); iocheck;
// Opens a file for reading, with its first record in the buffer variable.
procedure Reset(var F: TypedFile; kp_Size: LongInt = 0); iocheck;
// Rewrite, of the file with that name.
procedure Rewrite(var T: Text; const FileName: ShortString); iocheck;
// Rewrite, of the file with that name.
procedure Rewrite(var F: TypedFile; const FileName: ShortString; kp_Size: LongInt = 0); iocheck;
// Reset, of the file with that name.
procedure Reset(var T: Text; const FileName: ShortString); iocheck;
// Reset, of the file with that name.
procedure Reset(var F: TypedFile; const FileName: ShortString; kp_Size: LongInt = 0); iocheck;
// Whether nothing is left to read; always so while writing.
function Eof(var T: Text): Boolean; iocheck;
// Eof of Input.
function Eof: Boolean;
// Whether the buffer variable is past the last record.
function Eof(var F: TypedFile): Boolean;
// Whether nothing is left to read on this line.
function Eoln(var T: Text): Boolean; iocheck;
// Eoln of Input.
function Eoln: Boolean;
// Starts a new page.
procedure Page(var T: Text); iocheck;
// Moves the buffer variable to the next character.
procedure Get(var T: Text); iocheck;
// Writes the buffer variable.
procedure Put(var T: Text); iocheck;
// Page of Output.
procedure Page; iocheck;
// Get of Input.
procedure Get; iocheck;
// Put of Output.
procedure Put; iocheck;
// Moves the buffer variable to the next record.
procedure Get(var F: TypedFile); iocheck;
// Writes the buffer variable.
procedure Put(var F: TypedFile); iocheck;
// Moves the buffer variable to the record with that number, counted from zero.
procedure Seek(var F: TypedFile; Pos: Int64); iocheck;
// The number, from zero, of the record in the buffer variable.
function FilePos(var F: TypedFile): Int64; iocheck;
// The nearest whole number; a half goes away from zero.
function Round(D: ValReal): Int64;

implementation

var
  TemporaryFiles: array of AnsiString;

// Creates an empty file that is removed when the program ends. WASI may grant no folder but the current one.
function NewTemporaryFile: AnsiString;
const
  Folders: array[0..1] of AnsiString = ('/tmp/', '');
var
  Folder: AnsiString;
  Noise: QWord;
  Handle: LongInt;
begin
  kp_RandomBytes(@Noise, SizeOf(Noise));
  for Folder in Folders do
  begin
    if Folder = '' then Result := kp_GetCwd + '/' else Result := Folder;
    Result := Result + 'pascal-' + HexStr(Noise, 16) + '.tmp';
    Handle := kp_Open(PChar(Result), kp_OpenWrite or kp_OpenCreate or kp_OpenExclusive, &600);
    if Handle >= 0 then Break;
  end;
  if Handle < 0 then Exit;
  kp_Close(Handle);
  SetLength(TemporaryFiles, Length(TemporaryFiles) + 1);
  TemporaryFiles[High(TemporaryFiles)] := Result;
end;

procedure RemoveTemporaryFiles;
var
  Name: AnsiString;
begin
  for Name in TemporaryFiles do
    kp_Unlink(PChar(Name));
end;

function IsAssigned(Mode: LongInt): Boolean;
begin
  Result := (Mode >= fmClosed) and (Mode <= fmInOut);
end;

procedure Rewrite(var T: Text);
begin
  if not IsAssigned(TextRec(T).Mode) then Assign(T, NewTemporaryFile);
  System.Rewrite(T);
end;

procedure Reset(var T: Text);
begin
  // Standard input cannot go back, and must keep what it has read ahead.
  if (TextRec(T).Mode = fmInput) and (TextRec(T).Handle = StdInputHandle) then Exit;
  if not IsAssigned(TextRec(T).Mode) then Assign(T, NewTemporaryFile);
  System.Reset(T);
end;

procedure Rewrite(var F: TypedFile; kp_Size: LongInt);
begin
  if not IsAssigned(FileRec(F).Mode) then Assign(F, NewTemporaryFile);
  System.Rewrite(F, kp_Size);
  kp_IsoHasElement(F)^ := True;
end;

procedure Reset(var F: TypedFile; kp_Size: LongInt);
begin
  if not IsAssigned(FileRec(F).Mode) then Assign(F, NewTemporaryFile);
  System.Reset(F, kp_Size);
  kp_IsoGet(F);
end;

procedure Rewrite(var T: Text; const FileName: ShortString);
begin
  kp_IsoDoneText(T);
  Assign(T, FileName);
  Rewrite(T);
end;

procedure Rewrite(var F: TypedFile; const FileName: ShortString; kp_Size: LongInt);
begin
  kp_IsoDoneTyped(F);
  Assign(F, FileName);
  Rewrite(F, kp_Size);
end;

procedure Reset(var T: Text; const FileName: ShortString);
begin
  kp_IsoDoneText(T);
  Assign(T, FileName);
  Reset(T);
end;

procedure Reset(var F: TypedFile; const FileName: ShortString; kp_Size: LongInt);
begin
  kp_IsoDoneTyped(F);
  Assign(F, FileName);
  Reset(F, kp_Size);
end;

function Eof(var T: Text): Boolean;
begin
  Result := (TextRec(T).Mode = fmOutput) or System.EOF(T);
end;

function Eof: Boolean;
begin
  Result := Eof(Input);
end;

function Eof(var F: TypedFile): Boolean;
begin
  Result := not kp_IsoHasElement(F)^;
end;

function Eoln(var T: Text): Boolean;
begin
  Result := System.EOLn(T);
end;

function Eoln: Boolean;
begin
  Result := Eoln(Input);
end;

procedure Page(var T: Text);
begin
  Write(T, #12);
end;

procedure Get(var T: Text);
begin
  kp_IsoReadChar(T);
end;

procedure Put(var T: Text);
begin
  Write(T, kp_IsoTextBuffer(T)^);
end;

procedure Page;
begin
  Page(Output);
end;

procedure Get;
begin
  Get(Input);
end;

procedure Put;
begin
  Put(Output);
end;

procedure Get(var F: TypedFile);
begin
  kp_IsoGet(F);
end;

procedure Put(var F: TypedFile);
begin
  kp_WriteTyped(F, kp_IsoTypedBuffer(F)^, FileRec(F).RecSize);
end;

procedure Seek(var F: TypedFile; Pos: Int64);
begin
  System.Seek(F, Pos);
  kp_IsoGet(F);
end;

function FilePos(var F: TypedFile): Int64;
begin
  Result := System.FilePos(F);
  if kp_IsoHasElement(F)^ and (Result > 0) then Dec(Result);
end;

function Round(D: ValReal): Int64;
begin
  if D >= 0 then Result := Trunc(D + 0.5) else Result := Trunc(D - 0.5);
end;

finalization
  RemoveTemporaryFiles;
end.
