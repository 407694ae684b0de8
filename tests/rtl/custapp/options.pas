// TCustomApplication's option parsing, over a command line of the test's own, and its run loop.
{$mode objfpc}{$H+}

uses SysUtils, Classes, CustApp;

type
  TApp = class(TCustomApplication)
  public
    Args: TStringList;
    Runs: Integer;
    function GetParams(Index: Integer): string; override;
    function GetParamCount: Integer; override;
    procedure DoLog(EventType: TEventType; const Msg: string); override;
    procedure DoRun; override;
    procedure Handle(Sender: TObject; E: Exception);
  end;

const
  Lines: array[0..15] of string = ('', '-v,file', '-o,out,file', '-o', '-o,-v', '--out=a,--out=b,-o,c',
    '--out', '--out,x', '--verbose=1', '--level,--level=3', '-x,--nope', '-vo,z', '-ov,z', '-,--',
    '-l,3,-V', '--OUT=a');

var
  App: TApp;
  Line, Value: string;

function TApp.GetParams(Index: Integer): string;
begin
  if Index in [1..Args.Count] then
    Result := Args[Index - 1]
  else
    Result := '';
end;

function TApp.GetParamCount: Integer;
begin
  Result := Args.Count;
end;

procedure TApp.DoLog(EventType: TEventType; const Msg: string);
begin
  WriteLn(EventType, Msg);
end;

procedure TApp.DoRun;
begin
  Inc(Runs);
  if Runs = 2 then
    Terminate;
  raise Exception.Create('run ' + IntToStr(Runs));
end;

procedure TApp.Handle(Sender: TObject; E: Exception);
begin
  WriteLn('handled ', E.Message);
end;

begin
  App := TApp.Create(nil);
  App.Args := TStringList.Create;
  for Line in Lines do
  begin
    App.Args.CommaText := Line;
    App.CaseSensitiveOptions := Line <> Lines[15];
    Write(Line, ' -> ', App.HasOption('v', 'verbose'), App.HasOption('out'), App.GetOptionValue('o', 'out'),
      '|', App.GetOptionValue('level'), '|');
    for Value in App.GetOptionValues('o', 'out') do
      Write(Value, ';');
    WriteLn;
  end;
  App.Log(etInfo, 'a');
  App.EventLogFilter := [etError];
  App.Log(etInfo, 'b');
  App.Log(etError, '%d', [1]);
  App.OnException := @App.Handle;
  App.Initialize;
  App.Run;
  WriteLn(App.Terminated, App.StopOnException, App.ExceptionExitCode);
  App.Args.Free;
  App.Free;
end.
