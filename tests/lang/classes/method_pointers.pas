// A method pointer binds the instance and resolves a virtual method when it is taken.
{$mode objfpc}{$H+}
type
  TEvent = procedure(N: Integer) of object;
  TBase = class
    Id: Integer;
    FOnFire: TEvent;
    procedure Handle(N: Integer); virtual;
    class procedure Shared(N: Integer);
    property OnFire: TEvent read FOnFire write FOnFire;
  end;
  TChild = class(TBase) procedure Handle(N: Integer); override; end;

procedure TBase.Handle(N: Integer); begin WriteLn('base ', Id, N); end;
class procedure TBase.Shared(N: Integer); begin WriteLn(ClassName, N); end;
procedure TChild.Handle(N: Integer); begin WriteLn('child ', Id, N); end;

var A, B: TBase; Event: TEvent;
begin
  A := TChild.Create; A.Id := 1; B := TChild.Create; B.Id := 2;
  WriteLn(Assigned(B.OnFire), ' ', SizeOf(Event));
  B.OnFire := @A.Handle; B.OnFire(5);
  Event := B.OnFire; TMethod(Event).Data := B; Event(6);
  Event := @TChild.Shared; Event(7);
  A.Free; B.Free;
end.
