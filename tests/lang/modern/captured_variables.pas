// Anonymous functions capture variables, not values, and keep them alive.
// Self-checking, with no recorded output: fpc 3.2.2 has no anonymous functions.
{$mode delphi}
type TCounter = reference to function: Integer;

function Counter(Step: Integer): TCounter;
var Total: Integer;
begin
  Total := 0;
  Result := function: Integer begin Inc(Total, Step); Result := Total; end;
  Total := 100;
end;

procedure ShareLoopVariable;
var Readers: array[1..3] of TCounter; I, Latest: Integer;
begin
  for I := 1 to 3 do
  begin
    Latest := I;
    Readers[I] := function: Integer begin Result := Latest; end;
  end;
  if Readers[1]() <> 3 then Halt(1);
end;

var A, B: TCounter;
begin
  A := Counter(1); B := Counter(10);
  if A() <> 101 then Halt(1);
  if B() <> 110 then Halt(1);
  if A() <> 102 then Halt(1);
  ShareLoopVariable;
end.
