{$mode objfpc}
type
  TBase = class
    procedure Add(N: Integer); virtual; overload;
  end;
  THeir = class(TBase)
    procedure Add(A, B: Integer);
  end;
procedure TBase.Add(N: Integer); begin WriteLn(N) end;
procedure THeir.Add(A, B: Integer); begin Add(A + B) end;
begin
  THeir.Create.Add(1, 2);
end.
