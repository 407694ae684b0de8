// A class with members of each visibility.
unit accounts;
{$mode objfpc}
interface
type
  TAccount = class
  private FBalance: Integer;
  strict protected const Rate = 3;
  protected procedure Deposit(Amount: Integer);
  public property Balance: Integer read FBalance;
  end;
implementation
procedure TAccount.Deposit(Amount: Integer); begin Inc(FBalance, Amount); end;
end.
