// An application object: a run loop, command-line options and exception handling.
unit CustApp;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes;

type
  // A dynamic array of strings.
  TStringArray = SysUtils.TStringArray;
  // Handles an exception.
  TExceptionEvent = procedure(Sender: TObject; E: Exception) of object;
  // A choice of kinds of log messages.
  TEventLogTypes = set of TEventType;

  // Calls DoRun until Terminate, and reads the command line.
  TCustomApplication = class(TComponent)
  private
    FTitle, FHelpFile: string;
    FTerminated, FCaseSensitiveOptions, FStopOnException: Boolean;
    FOptionChar: Char;
    FExceptionExitCode: LongInt;
    FEventLogFilter: TEventLogTypes;
    FOnException: TExceptionEvent;
    function GetExeName: string;
    function GetLocation: string;
    function GetEnvironmentVar(const VarName: string): string;
    function CommandWord(Index: Integer): string;
    function SameOption(const A, B: string): Boolean;
    procedure CollectValues(const Option: string; var Values: TStringArray);
  protected
    function GetOptionAtIndex(AIndex: Integer; IsLong: Boolean): string;
    procedure SetTitle(const AValue: string); virtual;
    function GetConsoleApplication: Boolean; virtual;
    // Does one round of the application's work.
    procedure DoRun; virtual;
    function GetParams(Index: Integer): string; virtual;
    function GetParamCount: Integer; virtual;
    // Records a message that passed EventLogFilter.
    procedure DoLog(EventType: TEventType; const Msg: string); virtual;
  public
    // Makes an application.
    constructor Create(AOwner: TComponent); override;
    // Prepares for Run.
    procedure Initialize; virtual;
    // Calls DoRun until Terminate, handling its exceptions.
    procedure Run;
    // Passes the present exception to OnException or ShowException.
    procedure HandleException(Sender: TObject); virtual;
    // Prints an exception.
    procedure ShowException(E: Exception); virtual;
    // Ends Run, with an exit code if given.
    procedure Terminate; virtual;
    // Ends Run, with an exit code if given.
    procedure Terminate(AExitCode: Integer); virtual;
    // Returns the last position of an option, up to StartAt, or -1.
    function FindOptionIndex(const S: string; var LongOpt: Boolean; StartAt: Integer = -1): Integer;
    // Tells whether an option is given, by its short or long name.
    function HasOption(const S: string): Boolean;
    // Tells whether an option is given, by its short or long name.
    function HasOption(const C: Char; const S: string): Boolean;
    // Returns the last value of an option, or ''.
    function GetOptionValue(const S: string): string;
    // Returns the last value of an option, or ''.
    function GetOptionValue(const C: Char; const S: string): string;
    // Returns every value of an option: the short ones, then the long, each last first.
    function GetOptionValues(const C: Char; const S: string): TStringArray;
    // Returns what is wrong with the command line, or ''. A colon marks a required value, two an optional one.
    function CheckOptions(const ShortOptions: string; const LongOpts: TStrings; Opts, NonOpts: TStrings;
      AllErrors: Boolean = False): string;
    // Returns what is wrong with the command line, or ''. A colon marks a required value, two an optional one.
    function CheckOptions(const ShortOptions: string; const LongOpts: array of string; Opts,
      NonOpts: TStrings; AllErrors: Boolean = False): string;
    // Returns what is wrong with the command line, or ''. A colon marks a required value, two an optional one.
    function CheckOptions(const ShortOptions: string; const LongOpts: TStrings;
      AllErrors: Boolean = False): string;
    // Returns what is wrong with the command line, or ''. A colon marks a required value, two an optional one.
    function CheckOptions(const ShortOptions: string; const LongOpts: array of string;
      AllErrors: Boolean = False): string;
    // Returns what is wrong with the command line, or ''. A colon marks a required value, two an optional one.
    function CheckOptions(const ShortOptions: string; const LongOpts: string;
      AllErrors: Boolean = False): string;
    // Gets the arguments that are no options; raises EListError for a bad command line.
    procedure GetNonOptions(const ShortOptions: string; const LongOpts: array of string;
      NonOptions: TStrings);
    // Gets the arguments that are no options; raises EListError for a bad command line.
    function GetNonOptions(const ShortOptions: string; const LongOpts: array of string): TStringArray;
    // Lists the environment as name=value lines, or as names.
    procedure GetEnvironmentList(List: TStrings; NamesOnly: Boolean = False);
    // Passes a message to DoLog unless EventLogFilter rules it out.
    procedure Log(EventType: TEventType; const Msg: string);
    // Passes a message to DoLog unless EventLogFilter rules it out.
    procedure Log(EventType: TEventType; const Fmt: string; const Args: array of const);
    // Whether options tell upper from lower case.
    property CaseSensitiveOptions: Boolean read FCaseSensitiveOptions write FCaseSensitiveOptions;
    // Whether the program has a console.
    property ConsoleApplication: Boolean read GetConsoleApplication;
    // The value of an environment variable.
    property EnvironmentVariable[const EnvName: string]: string read GetEnvironmentVar;
    // The kinds of messages to log; empty means all.
    property EventLogFilter: TEventLogTypes read FEventLogFilter write FEventLogFilter;
    // The exit code when an exception stops the program.
    property ExceptionExitCode: LongInt read FExceptionExitCode write FExceptionExitCode;
    // The program's file.
    property ExeName: string read GetExeName;
    // The name of the program's help file.
    property HelpFile: string read FHelpFile write FHelpFile;
    // The program's folder.
    property Location: string read GetLocation;
    // Handles exceptions in place of ShowException.
    property OnException: TExceptionEvent read FOnException write FOnException;
    // The character that starts an option.
    property OptionChar: Char read FOptionChar write FOptionChar;
    // The number of arguments.
    property ParamCount: Integer read GetParamCount;
    // The arguments, counted from 1.
    property Params[Index: Integer]: string read GetParams;
    // Whether an exception ends Run.
    property StopOnException: Boolean read FStopOnException write FStopOnException;
    // Whether Terminate was called.
    property Terminated: Boolean read FTerminated;
    // The application's name.
    property Title: string read FTitle write SetTitle;
  end;

var
  // The program's application object, if it sets one.
  CustomApplication: TCustomApplication;

implementation

const
  SInvalidOption = 'Invalid option at position %d: "%s"';
  SArgumentRefused = 'Option at position %d does not allow an argument: %s';
  SArgumentNeeded = 'Option at position %d needs an argument : %s';

type
  // An option's declaration has as many colons as this counts.
  TArgumentUse = (auNone, auRequired, auOptional, auUnknownOption);

  // One pass of CheckOptions over the command line.
  TOptionChecker = class
    App: TCustomApplication;
    ShortOptions: string;
    LongOptions, Found: TStrings;
    Errors: string;
    Position: Integer;
    procedure Report(const Message, Option: string);
    function LongUse(const Option: string): TArgumentUse;
    function ShortUse(Option: Char): TArgumentUse;
    procedure CheckLong(const Text: string);
    procedure CheckShort(const Letters: string);
  end;

procedure TOptionChecker.Report(const Message, Option: string);
begin
  if Errors <> '' then
    Errors := Errors + LineEnding;
  Errors := Errors + Format(Message, [Position, Option]);
end;

function TOptionChecker.LongUse(const Option: string): TArgumentUse;
var
  Use: TArgumentUse;
  I: Integer;
begin
  if LongOptions <> nil then
    for Use := auNone to auOptional do
      for I := 0 to LongOptions.Count - 1 do
        if App.SameOption(LongOptions[I], Option + StringOfChar(':', Ord(Use))) then
          Exit(Use);
  Result := auUnknownOption;
end;

function TOptionChecker.ShortUse(Option: Char): TArgumentUse;
var
  I: Integer;
begin
  for I := 1 to Length(ShortOptions) do
    if (Option <> ':') and App.SameOption(ShortOptions[I], Option) then
    begin
      if Copy(ShortOptions, I + 1, 2) = '::' then
        Exit(auOptional);
      if Copy(ShortOptions, I + 1, 1) = ':' then
        Exit(auRequired);
      Exit(auNone);
    end;
  Result := auUnknownOption;
end;

procedure TOptionChecker.CheckLong(const Text: string);
var
  Option: string;
begin
  Option := Copy(Text, 1, Pos('=', Text + '=') - 1);
  case LongUse(Option) of
    auUnknownOption: Report(SInvalidOption, Option);
    auNone:
      if Option <> Text then
        Report(SArgumentRefused, Option);
    auRequired:
      if Option = Text then
        Report(SArgumentNeeded, Option);
  end;
  if (Option <> Text) and (Found <> nil) then
    Found.Add(Text);
end;

procedure TOptionChecker.CheckShort(const Letters: string);
var
  Use: TArgumentUse;
  Argument: string;
  I: Integer;
begin
  if Letters = '' then
    Report(SInvalidOption, App.OptionChar);
  Argument := App.CommandWord(Position + 1);
  for I := 1 to Length(Letters) do
  begin
    Use := ShortUse(Letters[I]);
    if Use = auUnknownOption then
      Report(SInvalidOption, Letters[I])
    else if (Use <> auNone) and (I = Length(Letters)) and (Argument <> '') and
      (Argument[1] <> App.OptionChar) then
    begin
      if Found <> nil then
        Found.Add(Letters[I] + '=' + Argument);
      Inc(Position);
    end
    else if Use = auRequired then
      Report(SArgumentNeeded, Letters[I]);
  end;
end;

function TCustomApplication.GetExeName: string;
begin
  Result := ParamStr(0);
end;

function TCustomApplication.GetLocation: string;
begin
  Result := ExtractFilePath(ExeName);
end;

function TCustomApplication.GetEnvironmentVar(const VarName: string): string;
begin
  Result := GetEnvironmentVariable(VarName);
end;

function TCustomApplication.CommandWord(Index: Integer): string;
begin
  if Index <= ParamCount then
    Result := Params[Index]
  else
    Result := '';
end;

function TCustomApplication.SameOption(const A, B: string): Boolean;
begin
  Result := (A = B) or (not FCaseSensitiveOptions and SameText(A, B));
end;

procedure TCustomApplication.CollectValues(const Option: string; var Values: TStringArray);
var
  Index: Integer;
  IsLong: Boolean;
begin
  IsLong := False;
  Index := FindOptionIndex(Option, IsLong);
  while Index > 0 do
  begin
    Insert(GetOptionAtIndex(Index, IsLong), Values, Length(Values));
    Index := FindOptionIndex(Option, IsLong, Index - 1);
  end;
end;

function TCustomApplication.GetOptionAtIndex(AIndex: Integer; IsLong: Boolean): string;
begin
  if AIndex < 0 then
    Exit('');
  if IsLong then
    Exit(Copy(Params[AIndex], Pos('=', Params[AIndex] + '=') + 1, MaxInt));
  Result := CommandWord(AIndex + 1);
  if Copy(Result, 1, 1) = FOptionChar then
    Result := '';
end;

procedure TCustomApplication.SetTitle(const AValue: string);
begin
  FTitle := AValue;
end;

function TCustomApplication.GetConsoleApplication: Boolean;
begin
  Result := IsConsole;
end;

procedure TCustomApplication.DoRun;
begin
end;

function TCustomApplication.GetParams(Index: Integer): string;
begin
  Result := ParamStr(Index);
end;

function TCustomApplication.GetParamCount: Integer;
begin
  Result := System.ParamCount;
end;

procedure TCustomApplication.DoLog(EventType: TEventType; const Msg: string);
begin
end;

constructor TCustomApplication.Create(AOwner: TComponent);
begin
  inherited Create(AOwner);
  FOptionChar := '-';
  FCaseSensitiveOptions := True;
end;

procedure TCustomApplication.Initialize;
begin
  FTerminated := False;
end;

procedure TCustomApplication.Run;
begin
  repeat
    try
      DoRun;
    except
      HandleException(Self);
    end;
  until FTerminated;
end;

procedure TCustomApplication.HandleException(Sender: TObject);
begin
  if not (ExceptObject is Exception) then
    SysUtils.ShowException(ExceptObject, ExceptAddr)
  else if Assigned(FOnException) then
    FOnException(Sender, Exception(ExceptObject))
  else
    ShowException(Exception(ExceptObject));
  if FStopOnException then
    Terminate(FExceptionExitCode);
end;

procedure TCustomApplication.ShowException(E: Exception);
begin
  SysUtils.ShowException(E, ExceptAddr);
end;

procedure TCustomApplication.Terminate;
begin
  Terminate(ExitCode);
end;

procedure TCustomApplication.Terminate(AExitCode: Integer);
begin
  FTerminated := True;
  ExitCode := AExitCode;
end;

function TCustomApplication.FindOptionIndex(const S: string; var LongOpt: Boolean; StartAt: Integer): Integer;
var
  Option: string;
  I: Integer;
begin
  if StartAt = -1 then
    StartAt := ParamCount;
  for I := StartAt downto 1 do
  begin
    Option := Params[I];
    if (Length(Option) < 2) or (Option[1] <> FOptionChar) then
      Continue;
    LongOpt := (Option[2] = FOptionChar) and (Length(Option) > 2);
    if LongOpt then
      Option := Copy(Option, 3, Pos('=', Option + '=') - 3)
    else
      Delete(Option, 1, 1);
    if SameOption(Option, S) then
      Exit(I);
  end;
  Result := -1;
end;

function TCustomApplication.HasOption(const S: string): Boolean;
var
  IsLong: Boolean;
begin
  IsLong := False;
  Result := FindOptionIndex(S, IsLong) >= 0;
end;

function TCustomApplication.HasOption(const C: Char; const S: string): Boolean;
begin
  Result := HasOption(C) or HasOption(S);
end;

function TCustomApplication.GetOptionValue(const S: string): string;
begin
  Result := GetOptionValue(#255, S);
end;

function TCustomApplication.GetOptionValue(const C: Char; const S: string): string;
var
  Values: TStringArray;
begin
  Values := GetOptionValues(C, S);
  if Values = nil then
    Result := ''
  else
    Result := Values[0];
end;

function TCustomApplication.GetOptionValues(const C: Char; const S: string): TStringArray;
begin
  Result := nil;
  CollectValues(C, Result);
  CollectValues(S, Result);
end;

function TCustomApplication.CheckOptions(const ShortOptions: string; const LongOpts: TStrings; Opts,
  NonOpts: TStrings; AllErrors: Boolean): string;
var
  Checker: TOptionChecker;
  Text: string;
begin
  Checker := TOptionChecker.Create;
  try
    Checker.App := Self;
    Checker.ShortOptions := ShortOptions;
    Checker.LongOptions := LongOpts;
    Checker.Found := Opts;
    while (Checker.Position < ParamCount) and (AllErrors or (Checker.Errors = '')) do
    begin
      Inc(Checker.Position);
      Text := Params[Checker.Position];
      if Copy(Text, 1, 2) = FOptionChar + FOptionChar then
        Checker.CheckLong(Copy(Text, 3, MaxInt))
      else if Copy(Text, 1, 1) = FOptionChar then
        Checker.CheckShort(Copy(Text, 2, MaxInt))
      else if NonOpts <> nil then
        NonOpts.Add(Text);
    end;
    Result := Checker.Errors;
    if not AllErrors then
      Result := Copy(Result, 1, Pos(LineEnding, Result + LineEnding) - 1);
  finally
    Checker.Free;
  end;
end;

function TCustomApplication.CheckOptions(const ShortOptions: string; const LongOpts: array of string; Opts,
  NonOpts: TStrings; AllErrors: Boolean): string;
var
  Names: TStringList;
begin
  Names := TStringList.Create;
  try
    Names.AddStrings(LongOpts);
    Result := CheckOptions(ShortOptions, Names, Opts, NonOpts, AllErrors);
  finally
    Names.Free;
  end;
end;

function TCustomApplication.CheckOptions(const ShortOptions: string; const LongOpts: TStrings;
  AllErrors: Boolean): string;
begin
  Result := CheckOptions(ShortOptions, LongOpts, nil, nil, AllErrors);
end;

function TCustomApplication.CheckOptions(const ShortOptions: string; const LongOpts: array of string;
  AllErrors: Boolean): string;
begin
  Result := CheckOptions(ShortOptions, LongOpts, nil, nil, AllErrors);
end;

function TCustomApplication.CheckOptions(const ShortOptions: string; const LongOpts: string;
  AllErrors: Boolean): string;
var
  Names: TStringList;
begin
  Names := TStringList.Create;
  try
    ExtractStrings([' ', #9], [], PChar(LongOpts), Names);
    Result := CheckOptions(ShortOptions, Names, AllErrors);
  finally
    Names.Free;
  end;
end;

procedure TCustomApplication.GetNonOptions(const ShortOptions: string; const LongOpts: array of string;
  NonOptions: TStrings);
var
  Errors: string;
begin
  Errors := CheckOptions(ShortOptions, LongOpts, nil, NonOptions, True);
  if Errors <> '' then
    raise EListError.Create(Errors);
end;

function TCustomApplication.GetNonOptions(const ShortOptions: string;
  const LongOpts: array of string): TStringArray;
var
  Rest: TStringList;
begin
  Rest := TStringList.Create;
  try
    GetNonOptions(ShortOptions, LongOpts, Rest);
    Result := Rest.ToStringArray;
  finally
    Rest.Free;
  end;
end;

procedure TCustomApplication.GetEnvironmentList(List: TStrings; NamesOnly: Boolean);
var
  Entry: string;
  I: Integer;
begin
  List.Clear;
  for I := 1 to GetEnvironmentVariableCount do
  begin
    Entry := GetEnvironmentString(I);
    if NamesOnly then
      SetLength(Entry, Pos('=', Entry + '=') - 1);
    List.Add(Entry);
  end;
end;

procedure TCustomApplication.Log(EventType: TEventType; const Msg: string);
begin
  if (FEventLogFilter = []) or (EventType in FEventLogFilter) then
    DoLog(EventType, Msg);
end;

procedure TCustomApplication.Log(EventType: TEventType; const Fmt: string; const Args: array of const);
begin
  Log(EventType, Format(Fmt, Args));
end;

end.
