program Bank;

{$mode objfpc}

uses
  Accounts;

var
  Account: TAccount;

begin
  Account := TAccount.Create;
  try
    Account.Deposit(50);
    Account.Withdraw(20);
    WriteLn('Balance: ', Account.Balance);
    Account.Withdraw(100);
  except
    on E: ENoMoney do
      WriteLn('Refused: ', E.Message);
  end;
  Account.Free;
end.
