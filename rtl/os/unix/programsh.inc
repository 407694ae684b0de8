// Running programs, and pipes to them. Under WASI these calls fail with ESysENOSYS.

// Replaces the program of this process. Its name is passed before the arguments S.
function FpExecL(const PathName: RawByteString; const S: array of RawByteString): cint;
// The same with another environment.
function FpExecLE(const PathName: RawByteString; const S: array of RawByteString; MyEnv: PPChar): cint;
// As FpExecL, but a name without a slash is sought in PATH.
function FpExecLP(const PathName: RawByteString; const S: array of RawByteString): cint;
// The same with another environment.
function FpExecLPE(const PathName: RawByteString; const S: array of RawByteString; Env: PPChar): cint;
// Replaces the program of this process. Args starts with its name.
function FpExecV(const PathName: RawByteString; Args: PPChar): cint;
// The same, but a name without a slash is sought in PATH.
function FpExecVP(const PathName: RawByteString; Args: PPChar): cint;
// The same with another environment.
function FpExecVPE(const PathName: RawByteString; Args, Env: PPChar): cint;
// Runs a shell command and returns its wait status.
function FpSystem(const Command: RawByteString): cint;
// Waits for a child. Returns its exit code, minus its wait status if a signal ended it, or -1.
function WaitProcess(Pid: cint): cint;
// Whether a wait status says that the process is stopped.
function WIfStopped(Status: Integer): Boolean;
// Makes the wait status of a process that has ended.
function W_ExitCode(ReturnCode, Signal: Integer): Integer;
// Makes the wait status of a stopped process.
function W_StopCode(Signal: Integer): Integer;

// Makes a pipe: what is written to Pipe_Out can be read from Pipe_In.
function AssignPipe(var Pipe_In, Pipe_Out: cint): cint;
// Opens two text files on a pipe.
function AssignPipe(var Pipe_In, Pipe_Out: Text): cint;
// Opens two binary files on a pipe.
function AssignPipe(var Pipe_In, Pipe_Out: file): cint;
// Starts a shell command. With 'R' the file reads its output, and with 'W' it writes its input. Returns zero or -1.
function POpen(var F: Text; const Prog: RawByteString; RW: Char): cint;
// The same for a binary file.
function POpen(var F: file; const Prog: RawByteString; RW: Char): cint;
// The same with a Unicode command.
function POpen(var F: Text; const Prog: UnicodeString; RW: Char): cint;
// The same for a binary file and a Unicode command.
function POpen(var F: file; const Prog: UnicodeString; RW: Char): cint;
// Closes a file of POpen or AssignStream, waits for the program, and returns its exit code.
function PClose(var F: Text): cint;
// The same for a binary file.
function PClose(var F: file): cint;
// Starts a program and returns its process number. StreamIn reads its output, and StreamOut writes its input.
function AssignStream(var StreamIn, StreamOut: Text; const Prog: AnsiString; const Args: array of AnsiString): cint;
// The same, and StreamErr reads its standard error.
function AssignStream(var StreamIn, StreamOut, StreamErr: Text; const Prog: AnsiString;
  const Args: array of AnsiString): cint;
