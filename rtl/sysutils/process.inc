// The running program: its environment, arguments, name and folders.

var
  TerminateProcs: array of TTerminateProc;

function GetEnvironmentVariable(const EnvVar: string): string;
begin
  Result := StrPas(kp_GetEnv(PChar(EnvVar)));
end;

function GetEnvironmentVariable(const EnvVar: UnicodeString): UnicodeString;
begin
  Result := UTF8Decode(StrPas(kp_GetEnv(PChar(UTF8Encode(EnvVar)))));
end;

function GetEnvironmentVariableCount: Integer;
var
  List: PPChar;
begin
  List := kp_Environment;
  Result := 0;
  while List[Result] <> nil do
    Inc(Result);
end;

function GetEnvironmentString(Index: Integer): string;
begin
  Result := '';
  if (Index >= 1) and (Index <= GetEnvironmentVariableCount) then
    Result := kp_Environment[Index - 1];
end;

function FindCmdLineSwitch(const Switch: string; const Chars: TSysCharSet; IgnoreCase: Boolean): Boolean;
var
  I: Integer;
  Argument: string;
begin
  for I := 1 to ParamCount do
  begin
    Argument := ParamStr(I);
    if (Argument <> '') and (Argument[1] in Chars) and (Length(Argument) = Length(Switch) + 1) and
      Argument.EndsWith(Switch, IgnoreCase) then
      Exit(True);
  end;
  Result := False;
end;

function FindCmdLineSwitch(const Switch: string; IgnoreCase: Boolean): Boolean;
begin
  Result := FindCmdLineSwitch(Switch, SwitchChars, IgnoreCase);
end;

function FindCmdLineSwitch(const Switch: string): Boolean;
begin
  Result := FindCmdLineSwitch(Switch, SwitchChars, False);
end;

function ExecuteProcess(const Path: RawByteString; const ComLine: array of RawByteString;
  Flags: TExecuteFlags): Integer;
var
  Arguments: array of PChar;
  Error: EOSError;
  I: Integer;
begin
  Arguments := nil;
  SetLength(Arguments, Length(ComLine) + 2);
  Arguments[0] := PChar(Path);
  for I := 0 to High(ComLine) do
    Arguments[I + 1] := PChar(ComLine[I]);
  Result := kp_RunProcess(PChar(Path), PPChar(Arguments));
  if (Result >= 0) and (Result <> 127) then
    Exit;
  Error := EOSError.CreateFmt(SExecuteProcessFailed, [Path, Abs(Result)]);
  Error.ErrorCode := Abs(Result);
  raise Error;
end;

function ExecuteProcess(const Path: UnicodeString; const ComLine: array of UnicodeString;
  Flags: TExecuteFlags): Integer;
var
  Arguments: array of RawByteString;
  I: Integer;
begin
  Arguments := nil;
  SetLength(Arguments, Length(ComLine));
  for I := 0 to High(ComLine) do
    Arguments[I] := UTF8Encode(ComLine[I]);
  Result := ExecuteProcess(UTF8Encode(Path), Arguments, Flags);
end;

function ExecuteProcess(const Path, ComLine: UnicodeString; Flags: TExecuteFlags): Integer;
begin
  Result := ExecuteProcess(UTF8Encode(Path), UTF8Encode(ComLine), Flags);
end;

function ExecuteProcess(const Path, ComLine: RawByteString; Flags: TExecuteFlags): Integer;
var
  Parts: TStringArray;
  Arguments: array of RawByteString;
  I: Integer;
begin
  Parts := string(ComLine).Split([' ', #9, #10], '"', '"', TStringSplitOptions.ExcludeEmpty);
  Arguments := nil;
  SetLength(Arguments, Length(Parts));
  for I := 0 to High(Parts) do
    Arguments[I] := Parts[I].DeQuotedString('"');
  Result := ExecuteProcess(Path, Arguments, Flags);
end;

procedure Beep;
begin
  if Assigned(OnBeep) then
    OnBeep();
end;

procedure AddTerminateProc(TermProc: TTerminateProc);
begin
  SetLength(TerminateProcs, Length(TerminateProcs) + 1);
  TerminateProcs[High(TerminateProcs)] := TermProc;
end;

function CallTerminateProcs: Boolean;
var
  I: Integer;
begin
  for I := High(TerminateProcs) downto 0 do
    if not TerminateProcs[I]() then
      Exit(False);
  Result := True;
end;

function VendorName: string;
begin
  Result := '';
  if Assigned(OnGetVendorName) then
    Result := OnGetVendorName();
end;

function ApplicationName: string;
begin
  if Assigned(OnGetApplicationName) then
    Result := OnGetApplicationName()
  else
    Result := ChangeFileExt(ExtractFileName(ParamStr(0)), '');
end;

// The folder in the first of the variables that is set, or else Fallback.
function FolderFromEnvironment(const Names: array of string; const Fallback: string): string;
var
  Name: string;
begin
  for Name in Names do
    if GetEnvironmentVariable(Name) <> '' then
      Exit(IncludeTrailingPathDelimiter(GetEnvironmentVariable(Name)));
  Result := Fallback;
end;

function GetTempDir(Global: Boolean): string;
begin
  if Assigned(OnGetTempDir) then
    Result := IncludeTrailingPathDelimiter(OnGetTempDir(Global))
  else
    Result := FolderFromEnvironment(['TEMP', 'TMP', 'TMPDIR'], '/tmp/');
end;

function GetTempDir: string;
begin
  Result := GetTempDir(True);
end;

function GetTempFileName(const Dir, Prefix: string): string;
var
  Stem: string;
  Number: Integer;
begin
  if Assigned(OnGetTempFile) then
    Exit(OnGetTempFile(Dir, Prefix));
  Stem := IncludeTrailingPathDelimiter(BoolToStr(Dir = '', GetTempDir, Dir)) + BoolToStr(Prefix = '', 'TMP', Prefix);
  Number := 0;
  repeat
    Result := Stem + IntToStr(Number).PadLeft(5, '0') + '.tmp';
    Inc(Number);
  until FileGetAttr(Result) = -1;
end;

function GetTempFileName: string;
begin
  Result := GetTempFileName('', '');
end;

function GetTempFileName(Dir, Prefix: PChar; Unique: DWord; TempFileName: PChar): DWord;
begin
  Result := StrLen(StrPCopy(TempFileName, GetTempFileName(StrPas(Dir), StrPas(Prefix))));
end;

function GetUserDir: string;
begin
  Result := FolderFromEnvironment(['HOME'], GetTempDir(False));
end;

function ConfigRoot(Global: Boolean): string;
begin
  if Global then
    Result := IncludeTrailingPathDelimiter(SysConfigDir)
  else
    Result := FolderFromEnvironment(['XDG_CONFIG_HOME'], GetUserDir + '.config/');
end;

function GetAppConfigDir(Global: Boolean): string;
begin
  Result := ConfigRoot(Global);
  if VendorName <> '' then
    Result := IncludeTrailingPathDelimiter(Result + VendorName);
  Result := IncludeTrailingPathDelimiter(Result + ApplicationName);
end;

function GetAppConfigFile(Global, SubDir: Boolean): string;
begin
  Result := BoolToStr(SubDir, GetAppConfigDir(Global), ConfigRoot(Global)) + ApplicationName + ConfigExtension;
end;

function GetAppConfigFile(Global: Boolean): string;
begin
  Result := GetAppConfigFile(Global, False);
end;

function GetModuleName(Module: PtrUInt): string;
begin
  Result := '';
end;
