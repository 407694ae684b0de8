// Helpers extend simple types, records and literals; Self is the variable itself.
{$mode objfpc}{$H+}{$modeswitch typehelpers}{$modeswitch advancedrecords}
type
  TSide = (Left, Right);
  TPoint = record X, Y: Integer; end;
  TIntegerHelper = type helper for LongInt
    const Dozen = 12;
    procedure Grow;
    function Digits: string;
  end;
  TTextHelper = type helper for AnsiString function Twice: string; end;
  TSideHelper = type helper for TSide function Other: TSide; end;
  TPointHelper = record helper for TPoint constructor Both(N: Integer); end;

procedure TIntegerHelper.Grow; begin Inc(Self, Dozen); end;
function TIntegerHelper.Digits: string; begin Str(Self, Result); end;
function TTextHelper.Twice: string; begin Result := Self + Self; end;
function TSideHelper.Other: TSide; begin Result := TSide(1 - Ord(Self)); end;
constructor TPointHelper.Both(N: Integer); begin X := N; Y := N; end;

var N: LongInt = 1;
begin
  N.Grow;
  WriteLn(N.Digits.Twice, ' ', 'ab'.Twice, ' ', 100000.Digits, ' ', Left.Other, ' ', LongInt.Dozen, ' ', TPoint.Both(4).Y.Digits);
end.
