// Loose file names, for programs that were written under DOS or Windows and now run among a workspace's files.
//
// The linker turns them on by putting kp_LocatedLoosely in the place of kp_Located. A path that exists is taken as it is.
// Any other is looked for without regard to case and with either kind of slash, from the current folder and then from
// the program's. One that starts at a drive or a backslash loses its leading folders until it is found, so that
// C:\TP\INPUT.TXT is input.txt. What is not found anywhere goes to the first of those places whose folder exists.

type
  TPathBuffer = array[0..MaxPathLen - 1] of Char;

var
  // The linker replaces it with the name of the main file's folder, ended by #0.
  kp_ProgramFolder: Char;

function PathExists(Path: PChar): Boolean;
var
  Info: kp_TStat;
begin
  if kp_IsWasm then Result := WasiStat(Path, Info, False) = 0
  else Result := LinuxStat(SysLStat, PtrInt(Path), Info) = 0;
end;

function SameButForCase(const A, B: AnsiString): Boolean;
var
  I: SizeInt;
begin
  Result := Length(A) = Length(B);
  for I := 1 to Length(A) do
    Result := Result and (UpCase(A[I]) = UpCase(B[I]));
end;

// Respells as much of Path as exists, and gives the number of its parts that do not.
function Respell(var Path: AnsiString): SizeInt;
var
  Slash: SizeInt;
  Folder, Name, Entry: AnsiString;
  Directory: kp_TDirectory;
begin
  if (Path = '') or PathExists(PChar(Path)) then Exit(0);
  Slash := Length(Path);
  while (Slash > 0) and (Path[Slash] <> '/') do
    Dec(Slash);
  Folder := Copy(Path, 1, Slash - 1);
  Name := Copy(Path, Slash + 1, Length(Path));
  Result := Respell(Folder);
  if Slash > 0 then Folder := Folder + '/';
  if (Result > 0) or not PathExists(PChar(Folder + '.')) then
    Inc(Result)
  else if (Name <> '') and not PathExists(PChar(Folder + Name)) then
  begin
    Result := 1;
    // Of several, the same one whatever the order of the listing.
    if kp_OpenDir(PChar(Folder + '.'), Directory) = 0 then
      while kp_ReadDir(Directory, Entry) do
        if SameButForCase(Entry, Name) and ((Result = 1) or (Entry > Name)) then
        begin
          Name := Entry;
          Result := 0;
        end;
    kp_CloseDir(Directory);
  end;
  Path := Folder + Name;
end;

// Turns backslashes round and drops a drive, even after ExpandFileName. True if Path started at a DOS root.
function FromDos(var Path: AnsiString): Boolean;
var
  I: SizeInt;
begin
  Result := Path[1] = '\';
  for I := 1 to Length(Path) do
    if Path[I] = '\' then Path[I] := '/';
  I := Pos(':', Path);
  if (I > 1) and (UpCase(Path[I - 1]) in ['A'..'Z']) and ((I = 2) or (Path[I - 2] = '/')) then
  begin
    Delete(Path, 1, I);
    Result := True;
  end;
  while Result and (Path <> '') and (Path[1] = '/') do
    Delete(Path, 1, 1);
  if Path = '' then Path := '.';
end;

procedure FindLoosely(Written: PChar; out Found: TPathBuffer);
var
  Path, Candidate, Best: AnsiString;
  IsFromRoot, IsBesideProgram: Boolean;
  Missing, Fewest, Slash: SizeInt;
begin
  Path := Written;
  IsFromRoot := FromDos(Path);
  Fewest := High(SizeInt);
  repeat
    for IsBesideProgram := False to (Path[1] <> '/') and (kp_ProgramFolder <> #0) do
    begin
      if IsBesideProgram then Candidate := AnsiString(PChar(@kp_ProgramFolder)) + '/' + Path else Candidate := Path;
      Missing := Respell(Candidate);
      if Missing < Fewest then
      begin
        Fewest := Missing;
        Best := Candidate;
      end;
    end;
    Slash := Pos('/', Path);
    Delete(Path, 1, Slash);
    if Path = '' then Path := '.';
  until not IsFromRoot or (Slash = 0);
  if Length(Best) >= MaxPathLen then Best := Written;
  kp_MemoryCopy(@Found, PChar(Best), Length(Best) + 1);
end;

// The path to give to the system, which may lie in Buffer.
function kp_Located(Path: PChar; out Buffer: TPathBuffer): PChar; noinline;
begin
  Result := Path;
end;

function kp_LocatedLoosely(Path: PChar; out Buffer: TPathBuffer): PChar; noinline;
begin
  if (Path = nil) or (Path^ = #0) or (StrLen(Path) >= MaxPathLen) or PathExists(Path) then Exit(Path);
  FindLoosely(Path, Buffer);
  Result := @Buffer[0];
end;
