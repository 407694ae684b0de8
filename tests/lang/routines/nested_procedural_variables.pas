// A nested procedural variable carries its frame, and also accepts a global routine.
{$mode objfpc}{$modeswitch nestedprocvars}
type TVisit = procedure(N: Integer) is nested;

procedure Each(Visit: TVisit);
var I: Integer;
begin
  for I := 1 to 3 do Visit(I);
end;

procedure Print(N: Integer); begin Write(N, ' '); end;

function Sum(Scale: Integer): Integer;
  procedure Add(N: Integer);
  begin
    Inc(Result, N * Scale);
    if (N = 2) and (Scale > 1) then Inc(Result, Sum(1));
  end;
begin
  Result := 0;
  Each(@Add);
end;

begin
  Each(@Print);
  WriteLn(Sum(100), ' ', SizeOf(TVisit));
end.
