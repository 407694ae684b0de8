// An inline variable infers its type and lives until the end of its block.
// Self-checking, with no recorded output: fpc 3.2.2 has no inline declarations.
{$mode delphi}
type TWatched = class(TInterfacedObject) destructor Destroy; override; end;
var Freed: Integer;

destructor TWatched.Destroy; begin Inc(Freed); inherited; end;

procedure Run;
begin
  var Count := 1;
  var Name := 'ab';
  var Ratio: Double := Count / 4;
  Count := Count * 100000; Name := Name + 'c';
  if (SizeOf(Count) <> 4) or (Count <> 100000) or (Name <> 'abc') or (Ratio <> 0.25) then Halt(1);
  begin
    var Held: IInterface := TWatched.Create;
    if Freed <> 0 then Halt(1);
  end;
  if Freed <> 1 then Halt(1);
  begin
    var Held := True;
    if not Held then Halt(1);
  end;
end;

begin
  Run;
end.
