unit Accounts;

{$mode objfpc}

interface

uses
  SysUtils;

type
  ENoMoney = class(Exception);

  TAccount = class
  private
    FBalance: Integer;
  public
    procedure Deposit(Amount: Integer);
    procedure Withdraw(Amount: Integer);
    property Balance: Integer read FBalance;
  end;

implementation

procedure TAccount.Deposit(Amount: Integer);
begin
  FBalance := FBalance + Amount;
end;

procedure TAccount.Withdraw(Amount: Integer);
begin
  if Amount > FBalance then
    raise ENoMoney.Create('Too little');
  FBalance := FBalance - Amount;
end;

end.
