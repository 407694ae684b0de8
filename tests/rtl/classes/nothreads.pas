// Starting a thread is refused with an exception; queued calls still run. fpc would start the thread.
{$mode objfpc}{$H+}

uses SysUtils, Classes;

type
  TWorker = class(TThread)
    procedure Execute; override;
    procedure Greet;
  end;

var
  Worker: TWorker;

procedure TWorker.Execute;
begin
  WriteLn('must not run');
end;

procedure TWorker.Greet;
begin
  WriteLn('queued');
end;

begin
  Worker := TWorker.Create(True);
  TThread.ForceQueue(nil, @Worker.Greet);
  WriteLn(CheckSynchronize, ' ', CheckSynchronize);
  try
    Worker.Start;
  except
    on E: EThread do
      WriteLn(E.Message);
  end;
  Worker.Free;
end.
