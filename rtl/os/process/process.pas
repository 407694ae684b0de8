// Runs other programs and talks to them through pipes. Under WebAssembly Execute raises EProcess.
unit Process;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils, Types, Pipes;

type
  // A way to run a program. Those for consoles and debuggers have no effect.
  TProcessOption = (poRunSuspended, poWaitOnExit, poUsePipes, poStderrToOutPut, poNoConsole, poNewConsole,
    poDefaultErrorMode, poNewProcessGroup, poDebugProcess, poDebugOnlyThisProcess, poDetached, poPassInput,
    poRunIdle);
  // The ways to run a program.
  TProcessOptions = set of TProcessOption;
  // How Windows shows the program.
  TShowWindowOptions = (swoNone, swoHide, swoMaximize, swoMinimize, swoRestore, swoShow, swoShowDefault,
    swoShowMaximized, swoShowMinimized, swoShowMinNoActive, swoShowNA, swoShowNoActivate, swoShowNormal);
  // A window setting for Windows to use.
  TStartupOption = (suoUseShowWindow, suoUseSize, suoUsePosition, suoUseCountChars, suoUseFillAttribute);
  // The window settings for Windows to use.
  TStartupOptions = set of TStartupOption;
  // A priority on Windows.
  TProcessPriority = (ppHigh, ppIdle, ppNormal, ppRealTime, ppBelowNormal, ppAboveNormal);
  // What RunCommandLoop reports.
  TRunCommandEventCode = (RunCommandIdle, RunCommandReadOutputString, RunCommandReadOutputStream, RunCommandFinished,
    RunCommandException);
  // Some of what RunCommandLoop reports.
  TRunCommandEventCodeSet = set of TRunCommandEventCode;
  // Receives the reports of RunCommandLoop.
  TOnRunCommandEvent = procedure(Sender, Context: TObject; Status: TRunCommandEventCode;
    const Message: string) of object;
  // Runs in the child before its program starts.
  TProcessForkEvent = procedure(Sender: TObject) of object;
  // A name or an argument.
  TProcessString = string;
  // A list of arguments.
  TProcessStrings = TStrings;
  // A list of arguments.
  TProcessStringList = TStringList;
  // A program could not be started.
  EProcess = class(Exception);

  // A program to run.
  TProcess = class(TComponent)
  private
    FExecutable, FApplicationName, FCommandLine, FCurrentDirectory, FConsoleTitle, FDesktop, FXTermProgram: string;
    FParameters, FEnvironment: TStrings;
    FOptions: TProcessOptions;
    FPriority: TProcessPriority;
    FStartupOptions: TStartupOptions;
    FShowWindow: TShowWindowOptions;
    FWindowRect: TRect;
    FColumns, FRows, FWidth, FHeight, FLeft, FTop, FFillAttribute, FPipeBufferSize: Cardinal;
    FSleepTime: Integer;
    FActive, FInheritHandles: Boolean;
    FOnRunCommandEvent: TOnRunCommandEvent;
    FOnForkEvent: TProcessForkEvent;
    function Reap(WaitOptions: Integer): Boolean;
    function GetRunning: Boolean;
    function GetExitStatus: Integer;
    function GetExitCode: Integer;
    procedure SetActive(Value: Boolean);
    procedure SetParameters(Value: TStrings);
    procedure SetEnvironment(Value: TStrings);
    procedure SetCommandLine(const Value: string);
    procedure Report(Status: TRunCommandEventCode; const Message: string);
    function Arguments: TStringArray;
    procedure BecomeChild(const Path: string; const Args: TStringArray; const Ends: array of THandle);
    procedure OpenPipes(var ChildEnds: array of THandle);
    procedure Collect(var OutputString, StderrString: string);
  protected
    FRunning: Boolean;
    FExitCode: Integer;
    FInputStream: TOutputPipeStream;
    FOutputStream, FStderrStream: TInputPipeStream;
    FProcessID: Integer;
    procedure CloseProcessHandles; virtual;
    procedure CreateStreams(InHandle, OutHandle, ErrHandle: LongInt); virtual;
    procedure Loaded; override;
  public
    // Makes a process that has not started.
    constructor Create(AOwner: TComponent); override;
    // Closes the pipes; the program goes on.
    destructor Destroy; override;
    // Starts the program, or raises EProcess.
    procedure Execute; virtual;
    // Closes the program's input, so that it sees the end.
    procedure CloseInput; virtual;
    // Closes the pipe from the program's output.
    procedure CloseOutput; virtual;
    // Closes the pipe from the program's error output.
    procedure CloseStderr; virtual;
    // Lets a suspended program go on. Gives zero if that worked.
    function Resume: Integer; virtual;
    // Stops the program for now. Gives one if that worked.
    function Suspend: Integer; virtual;
    // Ends the program and waits for that.
    function Terminate(AExitCode: Integer): Boolean; virtual;
    // Waits for the program to end.
    function WaitOnExit: Boolean;
    // Waits at most Timeout milliseconds, and tells whether the program has ended.
    function WaitOnExit(Timeout: DWord): Boolean;
    // Puts what waits in a pipe after the first BytesRead bytes of Data, and tells whether there was any.
    function ReadInputStream(P: TInputPipeStream; var BytesRead, DataLength: Integer; var Data: string;
      MaxLoops: Integer = 10): Boolean; virtual;
    // Copies what waits in a pipe, and tells whether there was any.
    function ReadInputStream(P: TInputPipeStream; Data: TStream; MaxLoops: Integer = 10): Boolean; virtual;
    // Runs the program to its end and collects its output. Gives zero if it could be run.
    function RunCommandLoop(out OutputString, StderrString: string; out AnExitStatus: Integer): Integer; virtual;
    // The number of the process.
    property Handle: THandle read FProcessID;
    // The number of the process.
    property ProcessHandle: THandle read FProcessID;
    // The number of the process.
    property ThreadHandle: THandle read FProcessID;
    // The number of the process.
    property ProcessID: Integer read FProcessID;
    // The number of the process.
    property ThreadID: Integer read FProcessID;
    // With poUsePipes, what the program reads.
    property Input: TOutputPipeStream read FInputStream;
    // With poUsePipes, what the program writes.
    property Output: TInputPipeStream read FOutputStream;
    // With poUsePipes, the program's error output.
    property Stderr: TInputPipeStream read FStderrStream;
    // How the program ended: the wait status, or after WaitOnExit the exit code.
    property ExitStatus: Integer read GetExitStatus;
    // The exit code within ExitStatus.
    property ExitCode: Integer read GetExitCode;
    // Receives the reports of RunCommandLoop.
    property OnRunCommandEvent: TOnRunCommandEvent read FOnRunCommandEvent write FOnRunCommandEvent;
    // Runs in the child before its program starts.
    property OnForkEvent: TProcessForkEvent read FOnForkEvent write FOnForkEvent;
    // The milliseconds that an idle handler should sleep.
    property RunCommandSleepTime: Integer read FSleepTime write FSleepTime;
    // For Windows only.
    property InheritHandles: Boolean read FInheritHandles write FInheritHandles;
    // For Windows only.
    property WindowRect: TRect read FWindowRect write FWindowRect;
  published
    // Starts or ends the program.
    property Active: Boolean read GetRunning write SetActive;
    // Whether the program has started and not ended.
    property Running: Boolean read GetRunning;
    // The program, which is looked for in PATH.
    property Executable: string read FExecutable write FExecutable;
    // The arguments, which no shell interprets.
    property Parameters: TStrings read FParameters write SetParameters;
    // The program, if Executable is empty.
    property ApplicationName: string read FApplicationName write FApplicationName;
    // Sets Executable and Parameters from one line.
    property CommandLine: string read FCommandLine write SetCommandLine;
    // Where the program starts.
    property CurrentDirectory: string read FCurrentDirectory write FCurrentDirectory;
    // The program's variables; if empty, those of this one.
    property Environment: TStrings read FEnvironment write SetEnvironment;
    // The ways to run the program.
    property Options: TProcessOptions read FOptions write FOptions;
    // For Windows only.
    property PipeBufferSize: Cardinal read FPipeBufferSize write FPipeBufferSize default 1024;
    // For Windows only.
    property Priority: TProcessPriority read FPriority write FPriority;
    // For Windows only.
    property ConsoleTitle: string read FConsoleTitle write FConsoleTitle;
    // For Windows only.
    property Desktop: string read FDesktop write FDesktop;
    // For Windows only.
    property StartupOptions: TStartupOptions read FStartupOptions write FStartupOptions;
    // For Windows only.
    property ShowWindow: TShowWindowOptions read FShowWindow write FShowWindow;
    // For Windows only.
    property WindowColumns: Cardinal read FColumns write FColumns;
    // For Windows only.
    property WindowRows: Cardinal read FRows write FRows;
    // For Windows only.
    property WindowWidth: Cardinal read FWidth write FWidth;
    // For Windows only.
    property WindowHeight: Cardinal read FHeight write FHeight;
    // For Windows only.
    property WindowLeft: Cardinal read FLeft write FLeft;
    // For Windows only.
    property WindowTop: Cardinal read FTop write FTop;
    // For Windows only.
    property FillAttribute: Cardinal read FFillAttribute write FFillAttribute;
    // The terminal for poNewConsole, which has no effect.
    property XTermProgram: string read FXTermProgram write FXTermProgram;
  end;

  // A kind of TProcess.
  TProcessClass = class of TProcess;

var
  // The class that RunCommand uses.
  DefaultTProcess: TProcessClass = TProcess;

// Adds the words of a command line to a list; quotes keep blanks in a word.
procedure CommandToList(S: string; List: TStrings);
// Runs a program in a directory and collects its output. Gives zero if it could be run.
function RunCommandInDir(const CurDir, ExeName: string; const Commands: array of string; out OutputString: string;
  out ExitStatus: Integer; Options: TProcessOptions = []; SWOptions: TShowWindowOptions = swoNone): Integer;
// Runs a program in a directory, collects its output, and tells whether it succeeded.
function RunCommandInDir(const CurDir, ExeName: string; const Commands: array of string; out OutputString: string;
  Options: TProcessOptions = []; SWOptions: TShowWindowOptions = swoNone): Boolean;
// Runs a program, collects its output, and tells whether it succeeded.
function RunCommand(const ExeName: string; const Commands: array of string; out OutputString: string;
  Options: TProcessOptions = []; SWOptions: TShowWindowOptions = swoNone): Boolean;
// The same for a command line, in a directory.
function RunCommandInDir(const CurDir, CmdLine: string; out OutputString: string): Boolean;
// The same for a command line.
function RunCommand(const CmdLine: string; out OutputString: string): Boolean;

implementation

uses BaseUnix;

const
  CannotRun = 127;

type
  TPChars = array of PChar;

function Pointers(const Items: TStringArray): TPChars;
var
  I: Integer;
begin
  Result := nil;
  SetLength(Result, Length(Items) + 1);
  for I := 0 to High(Items) do
    Result[I] := PChar(Items[I]);
end;

function FindProgram(const Name: string): string;
begin
  Result := Name;
  if Pos('/', Name) = 0 then
    Result := ExeSearch(Name, GetEnvironmentVariable('PATH'));
  if not FileExists(Result) then
    raise EProcess.CreateFmt('Executable not found: "%s"', [Name]);
  Result := ExpandFileName(Result);
end;

// Both ends close when a program starts, so that no other child keeps the pipe open.
procedure MakePipe(var ReadEnd, WriteEnd: THandle);
const
  CloseOnExec = 1;
begin
  if not CreatePipeHandles(ReadEnd, WriteEnd) then
    raise EPipeCreation.Create(EPipeMsg);
  FpFcntl(ReadEnd, F_SetFd, CloseOnExec);
  FpFcntl(WriteEnd, F_SetFd, CloseOnExec);
end;

function Drain(Pipe: TInputPipeStream; var Data: string): Boolean;
var
  Count: SizeInt;
begin
  if Pipe = nil then
    Exit(False);
  Count := Pipe.NumBytesAvailable;
  Result := Count > 0;
  if not Result then
    Exit;
  SetLength(Data, Length(Data) + Count);
  Pipe.ReadBuffer(Data[Length(Data) - Count + 1], Count);
end;

procedure AwaitData(const Streams: array of TInputPipeStream);
const
  Milliseconds = 20;
var
  Requests: array[0..1] of TPollFd;
  I: Integer;
begin
  for I := 0 to High(Requests) do
  begin
    Requests[I].fd := -1;
    Requests[I].events := POLLIN;
    if Streams[I] <> nil then
      Requests[I].fd := Streams[I].Handle;
  end;
  // A closed pipe is always ready, though the program may still be running.
  if (FpPoll(@Requests[0], Length(Requests), Milliseconds) > 0) and ((Requests[0].revents or Requests[1].revents) and
    POLLIN = 0) then
    Sleep(1);
end;

// Quotes are removed only from a word that they enclose.
function NextWord(const Line: string; var Position: Integer): string;
var
  Start: Integer;
  Quote: Char;
begin
  Start := Position;
  Quote := #0;
  while (Position <= Length(Line)) and ((Quote <> #0) or (Line[Position] > ' ')) do
  begin
    if Line[Position] = Quote then
      Quote := #0
    else if (Quote = #0) and (Line[Position] in ['"', '''']) then
      Quote := Line[Position];
    Inc(Position);
  end;
  Result := Copy(Line, Start, Position - Start);
  if (Length(Result) > 1) and (Result[1] in ['"', '''']) and (Result[Length(Result)] = Result[1]) then
    Result := Copy(Result, 2, Length(Result) - 2);
end;

{$i class.inc}

end.
