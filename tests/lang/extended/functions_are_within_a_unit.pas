{ The elementary functions are within one unit in the last place of fpc's. Its results are the input, which it
  writes when given the arguments `1 print`; a number above 1 makes more, and has the equal ones counted. }
{$mode objfpc}{$Q-}{$R-}
uses Math;
{$i operands.inc}

type
  TFunction = (fnSin, fnCos, fnTan, fnArcTan, fnArcTan2, fnExp, fnLn, fnLog2);

function Apply(Which: TFunction): Extended;
var
  X, Y: Extended;
begin
  case Below(8) of
    0: X := Ordinary(70);
    1: X := Below(2000) - 1000;
    2: X := Below(50) * (Pi / 4);
    3: X := 1 + Ordinary(20) / 1e9;
  else
    X := Ordinary(5);
  end;
  Y := Ordinary(3);
  if (Which in [fnLn, fnLog2]) and (Below(8) = 0) then X := Ordinary(16380);
  case Which of
    fnSin: Result := Sin(X);
    fnCos: Result := Cos(X);
    fnTan: Result := Tan(Min(Max(X, -1e18), 1e18));
    fnArcTan: Result := ArcTan(X);
    fnArcTan2: Result := ArcTan2(Y, X);
    fnExp: Result := Exp(X);
    fnLn: Result := Ln(Abs(X));
    fnLog2: Result := Log2(Abs(X));
  end;
end;

var
  Which: TFunction;
  Ours, Recorded: TExtended80Rec;
  I, Equal, Beyond: LongInt;
  Distance: Int64;
begin
  Start;
  for Which in TFunction do
  begin
    Equal := 0;
    Beyond := 0;
    for I := 1 to 40 * Scale do
    begin
      Ours.Value := Apply(Which);
      if IsVerbose then
      begin
        WriteLn('$', HexStr(Ours._Exp, 4), ' $', HexStr(Ours.Frac, 16));
        Continue;
      end;
      ReadLn(Recorded._Exp, Recorded.Frac);
      Note(Ours, 10);
      Distance := Int64(Ours.Frac - Recorded.Frac) + (Int64(Ours._Exp) - Recorded._Exp) shl 63;
      Inc(Equal, Ord(Distance = 0));
      Inc(Beyond, Ord((Abs(Int64(Ours._Exp) - Recorded._Exp) > 1) or (QWord(Distance + 1) > 2)));
    end;
    if not IsVerbose then WriteLn(Which, ': ', Beyond, ' beyond one unit');
    if not IsVerbose and (Scale > 1) then WriteLn('  equal: ', Equal, ', checksum ', HexStr(Checksum, 16));
  end;
end.
