// The command line, the process and its directories.

var
  // What the program has put in the place of the system's values.
  OwnArgC: LongInt = -1;
  OwnArgV, OwnEnvP: PPChar;

function kp_GetArgC: LongInt;
begin
  if OwnArgC < 0 then Result := kp_ArgumentCount else Result := OwnArgC;
end;

procedure kp_SetArgC(Count: LongInt);
begin
  OwnArgC := Count;
end;

function kp_GetArgV: PPChar;
begin
  if OwnArgV = nil then Result := kp_Arguments else Result := OwnArgV;
end;

procedure kp_SetArgV(List: PPChar);
begin
  OwnArgV := List;
end;

function kp_GetEnvP: PPChar;
begin
  if OwnEnvP = nil then Result := kp_Environment else Result := OwnEnvP;
end;

procedure kp_SetEnvP(List: PPChar);
begin
  OwnEnvP := List;
end;

function ParamCount: LongInt;
begin
  Result := Larger(ArgC - 1, 0);
end;

function kp_Argument(Index: LongInt): AnsiString;
begin
  if not kp_IsWasm then
    if (Index = 0) and (kp_ReadLink('/proc/self/exe', Result) = 0) then Exit;
  if (Index >= 0) and (Index < ArgC) then Result := ArgV[Index] else Result := '';
end;

function ParamStr(L: LongInt): ShortString;
begin
  Result := kp_Argument(L);
end;

var
  CommandLine: AnsiString;

function CmdLine: PChar;
var
  I: SizeInt;
  Argument: AnsiString;
begin
  if CommandLine = '' then
    for I := 0 to ArgC - 1 do
    begin
      Argument := ArgV[I];
      if Pos(' ', Argument) > 0 then Argument := '"' + Argument + '"';
      if I > 0 then CommandLine := CommandLine + ' ';
      CommandLine := CommandLine + Argument;
    end;
  Result := PChar(CommandLine);
end;

function Get_CmdLine: PChar;
begin
  Result := CmdLine;
end;

function StringToPPChar(P: PChar; Reserved: SmallInt): PPChar;
var
  Count: SizeInt;
  Ends: set of Char;
begin
  Result := AllocMem((Reserved + StrLen(P) div 2 + 2) * SizeOf(PChar));
  Count := Reserved;
  while P^ <> #0 do
  begin
    Ends := [#0, #9, #10, ' '];
    if not (P^ in Ends) then
    begin
      if P^ = '"' then
      begin
        Ends := [#0, '"'];
        Inc(P);
      end;
      Result[Count] := P;
      Inc(Count);
      while not (P^ in Ends) do
        Inc(P);
      if P^ = #0 then Break;
    end;
    P^ := #0;
    Inc(P);
  end;
end;

function StringToPPChar(var S: AnsiString; Reserved: SmallInt): PPChar;
begin
  UniqueString(S);
  Result := StringToPPChar(PChar(S), Reserved);
end;

function ArrayStringToPPChar(const S: array of AnsiString; Reserved: LongInt): PPChar;
var
  I: SizeInt;
begin
  if Length(S) = 0 then Exit(nil);
  Result := AllocMem((Reserved + Length(S) + 1) * SizeOf(PChar));
  for I := 0 to High(S) do
    Result[Reserved + I] := PChar(S[I]);
end;

function GetProcessID: SizeUInt;
begin
  Result := kp_ProcessId;
end;

function SysSetCtrlBreakHandler(Handler: TCtrlBreakHandler): TCtrlBreakHandler;
begin
  Result := TCtrlBreakHandler(Pointer(-1));
end;

procedure MkDir(const S: RawByteString);
begin
  if (S <> '') and (InOutRes = 0) then Checked(kp_MkDir(PChar(ToSingleByteFileSystemEncodedFileName(S))));
end;

procedure RmDir(const S: RawByteString);
const
  IsCurrentDirectory = 16;
begin
  if (S = '') or (InOutRes <> 0) then Exit;
  if S = '.' then InOutRes := IsCurrentDirectory
  else Checked(kp_RmDir(PChar(ToSingleByteFileSystemEncodedFileName(S))));
end;

procedure ChDir(const S: RawByteString);
begin
  if (S = '') or (InOutRes <> 0) then Exit;
  Checked(kp_ChDir(PChar(ToSingleByteFileSystemEncodedFileName(S))));
  if InOutRes = IoFileNotFound then InOutRes := IoPathNotFound;
end;

procedure MkDir(const S: ShortString);
begin
  MkDir(AnsiString(S));
end;

procedure MkDir(const S: UnicodeString);
begin
  MkDir(ToSingleByteFileSystemEncodedFileName(S));
end;

procedure RmDir(const S: ShortString);
begin
  RmDir(AnsiString(S));
end;

procedure RmDir(const S: UnicodeString);
begin
  RmDir(ToSingleByteFileSystemEncodedFileName(S));
end;

procedure ChDir(const S: ShortString);
begin
  ChDir(AnsiString(S));
end;

procedure ChDir(const S: UnicodeString);
begin
  ChDir(ToSingleByteFileSystemEncodedFileName(S));
end;

procedure GetDir(DriveNr: Byte; var Dir: RawByteString);
begin
  Dir := kp_GetCwd;
  SetCodePage(Dir, DefaultFileSystemCodePage, False);
end;

procedure GetDir(DriveNr: Byte; var Dir: OpenString);
begin
  Dir := kp_GetCwd;
end;

procedure GetDir(DriveNr: Byte; var Dir: UnicodeString);
var
  Bytes: RawByteString;
begin
  GetDir(DriveNr, Bytes);
  Dir := UnicodeString(Bytes);
end;

procedure GetDir(DriveNr: Byte; var Dir: AnsiString);
begin
  Dir := kp_GetCwd;
end;
