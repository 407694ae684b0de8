// A function reference accepts a routine, a method or a closure over Self.
// Self-checking, with no recorded output: fpc 3.2.2 has no `reference to`.
{$mode delphi}
type
  TStep = reference to function(N: Integer): Integer;
  TScaler = class
    Factor: Integer;
    function Scale(N: Integer): Integer;
    function Shifted: TStep;
  end;

function Negate(N: Integer): Integer; begin Result := -N; end;
function TScaler.Scale(N: Integer): Integer; begin Result := N * Factor; end;

function TScaler.Shifted: TStep;
begin
  Result := function(N: Integer): Integer begin Result := Scale(N) + Factor; end;
end;

var Step: TStep; Scaler: TScaler;
begin
  Step := Negate;
  if Step(2) <> -2 then Halt(1);
  Scaler := TScaler.Create; Scaler.Factor := 3; Step := Scaler.Scale;
  if Step(2) <> 6 then Halt(1);
  Step := Scaler.Shifted(); Scaler.Factor := 5;
  if Step(2) <> 15 then Halt(1);
  Scaler.Free;
end.
