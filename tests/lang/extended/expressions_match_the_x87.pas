{ An expression in 80 bits rounds to a Double, a Single or an integer, and compares, as on the x87. WebAssembly
  estimates these, and must notice when it is near a boundary. }
{$mode objfpc}{$Q-}{$R-}
uses Math;
{$i operands.inc}

function AnyDouble: Double;
begin
  case Below(16) of
    0: Result := AnyValue;
    1: Result := Ordinary(600);
    2: Result := Below(1000);
    3: Result := Below(1000) * 0.01;
  else
    Result := Ordinary(3);
  end;
  if IsNan(Result) then Result := NaN;
end;

procedure Run(Rounds: LongInt);
var
  X, Y, Z: Double;
  E: Extended;
  S: Single;
  N: Int64;
  C, Rate: Currency;
  I: LongInt;
begin
  for I := 1 to Rounds * Scale do
  begin
    X := AnyDouble;
    Y := AnyDouble;
    Z := AnyDouble;
    if Below(8) = 0 then Y := X * 0.1;
    if Below(16) = 0 then E := AnyValue else E := Ordinary(5);
    if IsNan(E) then E := NaN;
    S := Ordinary(10);
    N := Int64(Pattern) shr Below(64);
    NoteDouble(X);
    NoteDouble(Y);
    NoteDouble(Z);
    NoteDouble(X * 0.1);
    NoteDouble(X + 0.1);
    NoteDouble(X * 0.1 - Y);
    NoteDouble(X * 0.9999999 - Y * 0.001 + Z);
    NoteDouble(X / 1.1 + Z);
    NoteDouble(Z / (X * 0.1 - Y));
    NoteDouble(Sqrt(Abs(X * 0.1 - Y)) * Z);
    NoteDouble(-(X + E) * (Y - E) / (Z * E));
    NoteDouble(((((((X * 0.1 + 0.2) * X + 0.3) * X + 0.4) * X + 0.6) * X + 0.7) * X + 0.8) * X + 0.9);
    NoteDouble(E + X * (E + Y * (E + Z * (E + X * (E + Y * (E + Z * E))))));
    NoteDouble(N * 1.1 + S);
    NoteDouble(Sqrt(N));
    NoteDouble(Frac(X) * 1.1 + Int(Y));
    NoteSingle(S * 0.1 + X);
    NoteSingle(X / E);
    NoteWhole(Trunc(X * 100 * 1.15));
    NoteWhole(Round(X * 0.1 + Y));
    NoteWhole(Trunc(N * 0.1));
    NoteWhole(Ord(X * 0.1 < Y) + 2 * Ord(X * 0.1 = Y) + 4 * Ord(E >= X) + 8 * Ord(X > 0.1) + 16 * Ord(0.07 >= Z));
    PInt64(@C)^ := N;
    PInt64(@Rate)^ := Below(100000) - 20000;
    NoteWhole(Ord(C / 3 * 3 = C) + 2 * Ord(C * Rate > C));
    NoteDouble(C * Rate);
    C := C * Rate / 7 + Rate;
    Note(C, 8);
    C := X;
    Note(C, 8);
  end;
end;

begin
  Start;
  Run(60000);
  Report('nearest');
  SetRoundMode(rmTruncate);
  SetMXCSR(GetMXCSR and not $6000);
  Run(2000);
  Report('truncate');
end.
