// The two events by which a program has its say about the socket handlers of an HTTP client or server.
unit kpHTTPHooks;

{$mode objfpc}{$H+}{$modeswitch advancedrecords}

interface

uses SSockets;

type
  // Supplies the handler of a connection.
  TSupplyEvent = procedure(Sender: TObject; const UseSSL: Boolean; out AHandler: TSocketHandler) of object;
  // Can adjust the handler of a connection.
  TAdjustEvent = procedure(Sender: TObject; AHandler: TSocketHandler) of object;

  // The events, either of which may be nil.
  THandlerHooks = record
    OnSupply: TSupplyEvent;
    OnAdjust: TAdjustEvent;
    // Whether the program has supplied a handler.
    function Supplies(Sender: TObject; UseSSL: Boolean; out Handler: TSocketHandler): Boolean;
    // A handler, once the program has seen it. Nil stands for a plain one.
    function Adjusted(Sender: TObject; Handler: TSocketHandler): TSocketHandler;
  end;

implementation

function THandlerHooks.Supplies(Sender: TObject; UseSSL: Boolean; out Handler: TSocketHandler): Boolean;
begin
  Handler := nil;
  if Assigned(OnSupply) then OnSupply(Sender, UseSSL, Handler);
  Result := Handler <> nil;
end;

function THandlerHooks.Adjusted(Sender: TObject; Handler: TSocketHandler): TSocketHandler;
begin
  Result := kp_OrPlain(Handler);
  if Assigned(OnAdjust) then OnAdjust(Sender, Result);
end;

end.
