unit AccountTests;

{$mode objfpc}

interface

uses
  FPCUnit, TestRegistry, Accounts;

type
  TAccountTests = class(TTestCase)
  private
    Account: TAccount;
    procedure TakeTooMuch;
  protected
    procedure SetUp; override;
    procedure TearDown; override;
  published
    procedure DepositsAddUp;
    procedure CanBeEmptied;
    procedure RefusesTooMuch;
  end;

implementation

procedure TAccountTests.SetUp;
begin
  Account := TAccount.Create;
  Account.Deposit(50);
end;

procedure TAccountTests.TearDown;
begin
  Account.Free;
end;

procedure TAccountTests.TakeTooMuch;
begin
  Account.Withdraw(51);
end;

procedure TAccountTests.DepositsAddUp;
begin
  Account.Deposit(25);
  AssertEquals('50 + 25', 75, Account.Balance);
end;

procedure TAccountTests.CanBeEmptied;
begin
  Account.Withdraw(20);
  AssertEquals('50 - 20', 30, Account.Balance);
  Account.Withdraw(30);
  AssertEquals('30 - 30', 0, Account.Balance);
end;

procedure TAccountTests.RefusesTooMuch;
begin
  AssertException('Taking 51 from 50', ENoMoney, @TakeTooMuch);
  AssertEquals('After a refusal', 50, Account.Balance);
end;

initialization
  RegisterTest(TAccountTests);
end.
