{ Arithmetic in 80 bits raises fpc's exceptions, and gives infinities and NaNs once they are masked. }
{$mode objfpc}
uses SysUtils, Math;

function Outcome(Which: LongInt; Zero, Big: Extended): Extended;
var
  Narrow: Double;
  Money: Currency;
begin
  case Which of
    1: Result := 1 / Zero;
    2: Result := Zero / Zero;
    3: Result := Big * Big;
    4: begin Narrow := Big; Result := Narrow end;
    5: Result := Sqrt(Zero - 1);
    6: Result := Ln(Zero);
    7: Result := Ln(Zero - 1);
    8: Result := Exp(Big);
    9: Result := Trunc(Big);
    10: Result := Round(Big);
    11: Result := Ord(Zero + NaN < 1);
    12: Result := 1 / (Big * Big);
    13: Result := Sin(Zero + Infinity);
    14: begin Money := Big; Result := Money end;
    15: begin Money := Zero; Money := 1 / Money; Result := Money end;
    16: begin Money := Zero + 900000000000000; Money := Money + Money; Result := Money end;
    17: Result := 1 / Big / Big;
    18: Result := Exp(Zero - 11390);
  end;
end;

var
  Which: LongInt;
begin
  for Which := 1 to 18 do
    try
      WriteLn(Which, Outcome(Which, 0, 1e4000));
    except
      on Error: EMathError do WriteLn(' ', Error.ClassName);
    end;
  SetExceptionMask([Low(TFPUException)..High(TFPUException)]);
  for Which := 1 to 18 do
    WriteLn(Which, Outcome(Which, 0, 1e4000));
end.
