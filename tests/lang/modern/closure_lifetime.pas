// Captured values are released with the last reference to the function.
// Self-checking, with no recorded output: fpc 3.2.2 has no anonymous functions.
{$mode delphi}
type
  TAction = reference to procedure;
  TWatched = class(TInterfacedObject) destructor Destroy; override; end;
var Freed: Integer; First, Second: TAction;

destructor TWatched.Destroy; begin Inc(Freed); inherited; end;

procedure Capture;
var Held: IInterface;
begin
  Held := TWatched.Create;
  First := procedure begin if Held = nil then Halt(1); end;
end;

begin
  Capture;
  Second := First; First := nil;
  if Assigned(First) or (Freed <> 0) then Halt(1);
  Second();
  Second := nil;
  if Freed <> 1 then Halt(1);
end.
