// Initialize, Finalize, Copy and AddRef follow a record wherever it lives.
{$mode objfpc}{$modeswitch advancedrecords}
type
  TTracked = record
    Id: Integer;
    class operator Initialize(var T: TTracked);
    class operator Finalize(var T: TTracked);
    class operator Copy(constref Source: TTracked; var Target: TTracked);
    class operator AddRef(var T: TTracked);
  end;
  THolder = class Field: TTracked; end;

class operator TTracked.Initialize(var T: TTracked); begin T.Id := 1; Write('init '); end;
class operator TTracked.Finalize(var T: TTracked); begin Write('final', T.Id, ' '); end;
class operator TTracked.Copy(constref Source: TTracked; var Target: TTracked); begin Target.Id := Source.Id + 1; Write('copy '); end;
class operator TTracked.AddRef(var T: TTracked); begin Inc(T.Id, 10); Write('addref '); end;

procedure ByValue(T: TTracked); begin Write('body '); end;

procedure Locals;
var A, B: TTracked;
begin
  B := A; ByValue(B);
end;

var Heap: ^TTracked; List: array of TTracked;
begin
  Locals; WriteLn;
  New(Heap); Dispose(Heap); WriteLn;
  SetLength(List, 2); List[1].Id := 5; List := nil; WriteLn;
  THolder.Create.Free; WriteLn;
end.
