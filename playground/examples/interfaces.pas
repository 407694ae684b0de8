{ An object that is held through an interface frees itself when
  the last reference to it goes. }
program Interfaces;

{$mode objfpc}{$H+}

type
  IObserver = interface
    procedure Changed(Degrees: Integer);
  end;

  TDisplay = class(TInterfacedObject, IObserver)
    procedure Changed(Degrees: Integer);
    destructor Destroy; override;
  end;

  TFrostAlarm = class(TInterfacedObject, IObserver)
    procedure Changed(Degrees: Integer);
  end;

procedure TDisplay.Changed(Degrees: Integer);
begin
  WriteLn('It is ', Degrees, ' degrees.');
end;

destructor TDisplay.Destroy;
begin
  WriteLn('The display goes dark.');
  inherited;
end;

procedure TFrostAlarm.Changed(Degrees: Integer);
begin
  if Degrees <= 0 then
    WriteLn('  Frost! Bring in the plants.');
end;

procedure WatchTheNight(const Readings: array of Integer);
var
  Observers: array[1..2] of IObserver;
  Observer: IObserver;
  Degrees: Integer;
begin
  Observers[1] := TDisplay.Create;
  Observers[2] := TFrostAlarm.Create;
  for Degrees in Readings do
    for Observer in Observers do
      Observer.Changed(Degrees);
end;

begin
  WatchTheNight([7, 3, -1, 2]);
  WriteLn('Good morning.');
end.
