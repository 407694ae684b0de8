// For-in takes a GetEnumerator method or an operator, and frees a class enumerator on any exit.
{$mode objfpc}{$H+}{$modeswitch advancedrecords}
type
  TCountdown = class
    FLeft: Integer;
    function MoveNext: Boolean;
    destructor Destroy; override;
    property Current: Integer read FLeft;
  end;
  TRocket = record From: Integer; function GetEnumerator: TCountdown; end;
  TSuit = (Clubs, Hearts);

function TCountdown.MoveNext: Boolean; begin Dec(FLeft); Result := FLeft >= 0; end;
destructor TCountdown.Destroy; begin WriteLn('freed at ', FLeft); end;
function TRocket.GetEnumerator: TCountdown; begin Result := TCountdown.Create; Result.FLeft := From; end;
operator enumerator(N: Integer): TCountdown; begin Result := TCountdown.Create; Result.FLeft := N * 2; end;

var Rocket: TRocket = (From: 3); I: Integer; Suit: TSuit;
begin
  for I in Rocket do Write(I);
  for I in Rocket.From do if I = 3 then Break else Write(I);
  try
    for I in Rocket do raise TObject.Create;
  except
    WriteLn('caught');
  end;
  for Suit in TSuit do WriteLn(Suit);
end.
