{ Each operation gives the x87's bits, for every class of operand, rounding mode and precision. }
{$mode objfpc}{$Q-}{$R-}
uses Math;
{$i operands.inc}

procedure Run(Rounds: LongInt);
var
  A, B: Extended;
  Bits: QWord;
  I: LongInt;
begin
  for I := 1 to Rounds * Scale do
  begin
    A := AnyValue;
    B := AnyValue;
    if Below(8) = 0 then B := Built(TExtended80Rec(A).Frac + QWord(Below(3)), TExtended80Rec(A)._Exp);
    NoteExtended(A);
    NoteExtended(B);
    NoteExtended(A + B);
    NoteExtended(A - B);
    NoteExtended(A * B);
    NoteExtended(A / B);
    NoteExtended(Sqrt(A));
    NoteExtended(Sqrt(Sqr(B)));
    NoteDouble(A);
    NoteSingle(A);
    NoteWhole(Round(A));
    NoteWhole(Trunc(A));
    NoteWhole(Ord(A = B) + 2 * Ord(A <> B) + 4 * Ord(A < B) + 8 * Ord(A <= B) + 16 * Ord(A > B) + 32 * Ord(A >= B));
    Bits := Pattern;
    NoteExtended(PDouble(@Bits)^);
    NoteExtended(PSingle(@Bits)^);
    NoteExtended(Int64(Bits));
  end;
end;

var
  Rounding: TFPURoundingMode;
  Precision: TFPUPrecisionMode;
begin
  Start;
  Run(50000);
  Report('usual');
  for Precision in [pmSingle, pmDouble, pmExtended] do
    for Rounding in TFPURoundingMode do
    begin
      SetPrecisionMode(Precision);
      SetRoundMode(Rounding);
      Run(4000);
      Write(Precision, ' ');
      Write(Rounding);
      Report('');
    end;
end.
