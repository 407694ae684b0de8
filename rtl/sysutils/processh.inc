// Declarations: the running program: its environment, arguments, name and folders.

type
  // Options of ExecuteProcess.
  TExecuteFlags = set of (ExecInheritsHandles);
  // Says whether the program may end.
  TTerminateProc = function: Boolean;
  // Makes a sound.
  TBeepHandler = procedure;
  // Gives the maker's name.
  TGetVendorNameEvent = function: string;
  // Gives the program's name.
  TGetAppNameEvent = function: string;
  // Gives the folder for temporary files.
  TGetTempDirEvent = function(Global: Boolean): string;
  // Gives the name of a temporary file.
  TGetTempFileEvent = function(const Dir, Prefix: string): string;

const
  // What a command-line switch starts with.
  SwitchChars = ['-'];
  // The extension of a settings file.
  ConfigExtension: string = '.cfg';
  // The folder of settings for all users.
  SysConfigDir: string = '/etc';

var
  // What Beep calls.
  OnBeep: TBeepHandler;
  // Replaces VendorName.
  OnGetVendorName: TGetVendorNameEvent;
  // Replaces ApplicationName.
  OnGetApplicationName: TGetAppNameEvent;
  // Replaces GetTempDir.
  OnGetTempDir: TGetTempDirEvent;
  // Replaces GetTempFileName.
  OnGetTempFile: TGetTempFileEvent;

// The value of an environment variable, or ''.
function GetEnvironmentVariable(const EnvVar: string): string;
// The value of an environment variable, or ''.
function GetEnvironmentVariable(const EnvVar: UnicodeString): UnicodeString;
// The number of environment variables.
function GetEnvironmentVariableCount: Integer;
// An environment variable as NAME=value, counting from 1.
function GetEnvironmentString(Index: Integer): string;
// Whether the command line has a switch that starts with one of Chars.
function FindCmdLineSwitch(const Switch: string; const Chars: TSysCharSet; IgnoreCase: Boolean): Boolean;
// Whether the command line has a switch.
function FindCmdLineSwitch(const Switch: string; IgnoreCase: Boolean): Boolean;
// Whether the command line has a switch.
function FindCmdLineSwitch(const Switch: string): Boolean;
// Runs a program and returns its exit code, or raises EOSError. WebAssembly cannot start programs.
function ExecuteProcess(const Path: RawByteString; const ComLine: array of RawByteString;
  Flags: TExecuteFlags = []): Integer;
// The same for a path and arguments in UTF-16.
function ExecuteProcess(const Path: UnicodeString; const ComLine: array of UnicodeString;
  Flags: TExecuteFlags = []): Integer;
// Runs a program with arguments that are separated by spaces, or in double quotes.
function ExecuteProcess(const Path, ComLine: RawByteString; Flags: TExecuteFlags = []): Integer;
// Runs a program with arguments that are separated by spaces, or in double quotes.
function ExecuteProcess(const Path, ComLine: UnicodeString; Flags: TExecuteFlags = []): Integer;
// Calls OnBeep, if it is set.
procedure Beep;
// Adds a function for CallTerminateProcs to ask.
procedure AddTerminateProc(TermProc: TTerminateProc);
// Asks the added functions, the latest first, until one says that the program may not end.
function CallTerminateProcs: Boolean;
// The name of the program's maker, or ''.
function VendorName: string;
// The name of the program.
function ApplicationName: string;
// The folder for temporary files, with its closing separator.
function GetTempDir(Global: Boolean): string;
// The folder for temporary files, with its closing separator.
function GetTempDir: string;
// A name that no file in the folder has.
function GetTempFileName(const Dir, Prefix: string): string;
// A name that no temporary file has.
function GetTempFileName: string;
// Puts in a buffer a name that no file in the folder has, and returns its length.
function GetTempFileName(Dir, Prefix: PChar; Unique: DWord; TempFileName: PChar): DWord;
// The user's home folder, with its closing separator.
function GetUserDir: string;
// The folder for the program's settings: for all users, or for this one.
function GetAppConfigDir(Global: Boolean): string;
// The name of the program's settings file, with SubDir in a folder of its own.
function GetAppConfigFile(Global, SubDir: Boolean): string;
// The name of the program's settings file.
function GetAppConfigFile(Global: Boolean): string;
// Always '': there are no modules beside the program.
function GetModuleName(Module: PtrUInt): string;
