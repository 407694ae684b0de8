// A descendant reaches protected members of another unit, and cannot collide with private ones.
{$mode objfpc}
uses accounts;
type
  TSavings = class(TAccount)
    FBalance: Integer;
    procedure AddInterest;
  end;

procedure TSavings.AddInterest;
begin
  FBalance := 5;
  Deposit(Rate);
end;

var Savings: TSavings;
begin
  Savings := TSavings.Create;
  Savings.AddInterest; Savings.Deposit(10);
  WriteLn(Savings.Balance, ' ', Savings.FBalance);
  Savings.Free;
end.
