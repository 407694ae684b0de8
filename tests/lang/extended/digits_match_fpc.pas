{ An Extended is written and read with fpc's digits, over its whole range. }
{$mode objfpc}{$H+}{$Q-}{$R-}
uses Math, SysUtils;
{$i operands.inc}

procedure NoteText(const S: string);
begin
  if IsVerbose then WriteLn(S) else Note(S[1], Length(S));
end;

var
  X, Back: Extended;
  Narrow: Double;
  S: string;
  I, Code, Width: LongInt;
begin
  Start;
  for I := 1 to 1500 * Scale do
  begin
    case Below(8) of
      0: X := Ordinary(16380);
      1: X := Below(100000) / Extended(1000);
    else
      X := Ordinary(40);
    end;
    Str(X, S);
    NoteText(S);
    Val(S, Back, Code);
    NoteExtended(Back);
    Width := Below(25);
    Str(X:0:Width, S);
    NoteText(S);
    Str(X:Width + 5, S);
    NoteText(S);
    Val(S, Back, Code);
    NoteExtended(Back);
    if Abs(X) < 1e300 then
    begin
      Val(S, Narrow, Code);
      NoteDouble(Narrow);
    end;
    NoteText(FloatToStr(X));
    NoteText(FloatToStrF(X, ffGeneral, Width, 0));
    NoteText(FloatToStrF(X, ffExponent, Width, 2));
    NoteText(Format('%g %e %.*f %n', [X, X, Width, X, X]));
    if Abs(X) < 1e15 then NoteText(FormatFloat('0.00', X) + FormatFloat(' 0.0000000000000000000E+00', X));
  end;
  Report('digits');
end.
