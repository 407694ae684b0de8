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
  { Add to FBalance. }
end;

procedure TAccount.Withdraw(Amount: Integer);
begin
  { Take from FBalance, or refuse. }
end;

end.
