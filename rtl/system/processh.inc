// The command line, the process and its directories.

type
  // A routine to call on Ctrl+C.
  TCtrlBreakHandler = function(CtrlBreak: Boolean): Boolean;

var
  // Whether the program has standard files.
  IsConsole: Boolean = True;
  // Whether this is a library.
  IsLibrary: Boolean;
  // Whether this is a library.
  ModuleIsLib: Boolean;
  // Whether this is a package.
  ModuleIsPackage: Boolean;
  // Whether this is a C++ module.
  ModuleIsCpp: Boolean;

function kp_GetArgC: LongInt;
procedure kp_SetArgC(Count: LongInt);
function kp_GetArgV: PPChar;
procedure kp_SetArgV(List: PPChar);
function kp_GetEnvP: PPChar;
procedure kp_SetEnvP(List: PPChar);

// These are properties, so that a program that ignores them does not ask the system for them.
property
  // The number of arguments, the program's name included.
  ArgC: LongInt read kp_GetArgC write kp_SetArgC;
  // The arguments, the program's name first, ended by nil.
  ArgV: PPChar read kp_GetArgV write kp_SetArgV;
  // The 'NAME=value' strings of the environment, ended by nil.
  EnvP: PPChar read kp_GetEnvP write kp_SetEnvP;

// The number of arguments after the program's name.
function ParamCount: LongInt;
// ParamStr without the limit of 255 characters.
function kp_Argument(Index: LongInt): AnsiString;
// The argument in position L; for 0, the program's path.
function ParamStr(L: LongInt): ShortString;
// The whole command line, with quotes around arguments that hold a blank.
function CmdLine: PChar;
// The same as CmdLine.
function Get_CmdLine: PChar;
// Cuts P into words where it lies, and lists them in a new block after Reserved free entries. nil ends the list.
function StringToPPChar(P: PChar; Reserved: SmallInt): PPChar;
// Cuts S into words where it lies, and lists them in a new block after Reserved free entries. nil ends the list.
function StringToPPChar(var S: AnsiString; Reserved: SmallInt): PPChar;
// Lists the strings in a new block after Reserved free entries, and ends the list with nil. No strings give nil.
function ArrayStringToPPChar(const S: array of AnsiString; Reserved: LongInt): PPChar;
// The number of this process.
function GetProcessID: SizeUInt;
// Returns Pointer(-1), which says that Ctrl+C cannot be handled.
function SysSetCtrlBreakHandler(Handler: TCtrlBreakHandler): TCtrlBreakHandler;
// Makes a directory.
procedure MkDir(const S: RawByteString); iocheck;
// Removes an empty directory.
procedure RmDir(const S: RawByteString); iocheck;
// Changes the current directory.
procedure ChDir(const S: RawByteString); iocheck;
// Makes a directory.
procedure MkDir(const S: ShortString); iocheck;
// Makes a directory.
procedure MkDir(const S: UnicodeString); iocheck;
// Removes an empty directory.
procedure RmDir(const S: ShortString); iocheck;
// Removes an empty directory.
procedure RmDir(const S: UnicodeString); iocheck;
// Changes the current directory.
procedure ChDir(const S: ShortString); iocheck;
// Changes the current directory.
procedure ChDir(const S: UnicodeString); iocheck;
// Gets the current directory. There are no drives.
procedure GetDir(DriveNr: Byte; var Dir: RawByteString);
// Gets the current directory. There are no drives.
procedure GetDir(DriveNr: Byte; var Dir: OpenString);
// Gets the current directory. There are no drives.
procedure GetDir(DriveNr: Byte; var Dir: UnicodeString);
// Gets the current directory. There are no drives.
procedure GetDir(DriveNr: Byte; var Dir: AnsiString);
