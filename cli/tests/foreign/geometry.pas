// A library, for host.c.
library Geometry;
{$mode objfpc}{$H+}
{$i shapes.inc}
var
  Greeting: string;
  Calls: LongInt;

function Add(A, B: LongInt): LongInt; cdecl;
begin
  Inc(Calls);
  Result := A + B;
end;

function Greet: PChar; cdecl;
begin
  Result := PChar(Greeting);
end;

function Stretch(V: TVector; M: TMixed; A, B, C, D: LongInt; P: TPair; By: Single): TVector; cdecl;
begin
  Result.X := V.X * By;
  Result.Y := M.Weight + M.Count;
  Result.Z := A + B + C + D + P.Low * P.High;
end;

function Spread(C: TColour): TLarge; cdecl;
begin
  Result := Default(TLarge);
  Result.Items[3] := C.R * 100 + C.G * 10 + C.B;
end;

procedure Complain; noinline;
begin
  raise TObject.Create;
end;

function Survives: Boolean; cdecl;
begin
  Result := False;
  try
    Complain;
  except
    Result := True;
  end;
end;

function Divide(A, B: LongInt): LongInt; cdecl;
begin
  Result := A div B;
end;

exports
  Add name 'add', Greet name 'greet', Stretch, Spread, Survives, Divide, Calls;

begin
  Greeting := 'hello';
  if IsLibrary then Greeting := Greeting + ' from a library';
end.
