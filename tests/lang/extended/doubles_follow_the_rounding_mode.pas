{ Single and Double arithmetic and conversions give the processor's bits in each rounding mode. }
{$mode objfpc}{$Q-}{$R-}
uses Math;
{$i operands.inc}

var
  Rounding: TFPURoundingMode;
  A, B: Double;
  S, T: Single;
  N: Int64;
  I: LongInt;
begin
  Start;
  for Rounding in TFPURoundingMode do
  begin
    SetRoundMode(Rounding);
    for I := 1 to 5000 * Scale do
    begin
      repeat
        A := AnyValue;
        B := AnyValue;
      until not IsNan(A) and not IsNan(B);
      if Below(16) = 0 then B := A;
      S := A;
      T := B;
      N := Int64(Pattern);
      NoteDouble(A + B);
      NoteDouble(A - B);
      NoteDouble(A * B);
      NoteDouble(A / B);
      NoteDouble(Sqrt(Abs(A)));
      NoteSingle(S + T);
      NoteSingle(S * T);
      NoteSingle(S / T);
      NoteSingle(Sqrt(Abs(S)));
      NoteDouble(N);
      NoteSingle(N);
      NoteSingle(LongInt(N));
      NoteWhole(Round(A));
    end;
    Write(Rounding);
    Report('');
  end;
end.
