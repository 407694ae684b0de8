// An inlined routine evaluates each argument once and owns its value parameters.
{$mode objfpc}
var Counter: Integer;

function Next: Integer; inline;
begin
  Inc(Counter);
  Result := Counter;
end;

function Twice(X: Integer): Integer; inline;
begin
  if X > 2 then Exit(-X);
  X := X + X;
  Result := X;
end;

function Narrow(B: Byte): Integer; inline;
begin
  Result := B;
end;

begin
  WriteLn(Twice(Next), ' ', Twice(Counter), ' ', Twice(Twice(Next)), ' ', Counter, ' ', Narrow(Counter + 255));
end.
