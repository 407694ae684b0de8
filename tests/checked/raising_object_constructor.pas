{ %OPT=-gh }
// New gives the memory back if the constructor raises.
{$mode objfpc}
type
  PThing = ^TThing;
  TThing = object
    constructor Init(Raises: Boolean);
  end;

constructor TThing.Init(Raises: Boolean);
begin
  if Raises then raise TObject.Create;
end;

var
  Thing: PThing;
begin
  HaltOnNotReleased := True;
  Dispose(New(PThing, Init(False)));
  try
    New(Thing, Init(True));
    Halt(1);
  except
  end;
end.
