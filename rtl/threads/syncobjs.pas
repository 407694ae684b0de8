// Locks and events. There is only one thread, so a lock is always free and nothing can set an event during a wait.
unit SyncObjs;

{$mode objfpc}{$H+}

interface

uses SysUtils;

const
  // The timeout that never ends.
  INFINITE = Cardinal($FFFFFFFF);

type
  // Access rights of an event; ignored.
  PSecurityAttributes = Pointer;
  // Identifies an event.
  TEventHandle = Pointer;
  // A failure of a synchronisation object.
  ESyncObjectException = class(Exception);
  // A failure of a lock.
  ELockException = class(ESyncObjectException);
  // A lock was taken again by its holder.
  ELockRecursionException = class(ESyncObjectException);
  // How a wait ended.
  TWaitResult = (wrSignaled, wrTimeout, wrAbandoned, wrError);

  // The ancestor of locks and events.
  TSynchroObject = class(TObject)
    // Takes the object.
    procedure Acquire; virtual;
    // Gives the object back.
    procedure Release; virtual;
  end;

  // A lock that its holder may take repeatedly.
  TCriticalSection = class(TSynchroObject)
    // Takes the lock.
    procedure Enter;
    // Takes the lock if it is free, which it always is.
    function TryEnter: Boolean;
    // Gives the lock back.
    procedure Leave;
  end;

  // A synchronisation object with a handle.
  THandleObject = class(TSynchroObject)
  protected
    FHandle: TEventHandle;
    FLastError: Integer;
  public
    // Identifies the object.
    property Handle: TEventHandle read FHandle;
    // The code of the last failure.
    property LastError: Integer read FLastError;
  end;

  // A flag that can be waited for.
  TEventObject = class(THandleObject)
  private
    FManualReset, FSignalled: Boolean;
  public
    // Makes an event; unless AManualReset, a successful wait clears it.
    constructor Create(EventAttributes: PSecurityAttributes; AManualReset, InitialState: Boolean; const Name: string);
    // Clears the flag.
    procedure ResetEvent;
    // Sets the flag.
    procedure SetEvent;
    // Waits up to Timeout milliseconds for the flag. A wait that could never end raises ESyncObjectException.
    function WaitFor(Timeout: Cardinal): TWaitResult;
    // Whether the flag stays set after a wait.
    property ManualReset: Boolean read FManualReset;
  end;

  // A flag that can be waited for.
  TEvent = TEventObject;

  // An event that starts clear and is reset by hand.
  TSimpleEvent = class(TEventObject)
    // Makes a clear event.
    constructor Create;
  end;

implementation

procedure TSynchroObject.Acquire;
begin
end;

procedure TSynchroObject.Release;
begin
end;

procedure TCriticalSection.Enter;
begin
  Acquire;
end;

function TCriticalSection.TryEnter: Boolean;
begin
  Result := True;
end;

procedure TCriticalSection.Leave;
begin
  Release;
end;

constructor TEventObject.Create(EventAttributes: PSecurityAttributes; AManualReset, InitialState: Boolean; const Name: string);
begin
  FHandle := Pointer(Self);
  FManualReset := AManualReset;
  FSignalled := InitialState;
end;

procedure TEventObject.ResetEvent;
begin
  FSignalled := False;
end;

procedure TEventObject.SetEvent;
begin
  FSignalled := True;
end;

function TEventObject.WaitFor(Timeout: Cardinal): TWaitResult;
begin
  if FSignalled then
  begin
    FSignalled := FManualReset;
    Exit(wrSignaled);
  end;
  if Timeout = INFINITE then
    raise ESyncObjectException.Create('This wait would never end: other threads are not supported');
  Sleep(Timeout);
  Result := wrTimeout;
end;

constructor TSimpleEvent.Create;
begin
  inherited Create(nil, True, False, '');
end;

end.
