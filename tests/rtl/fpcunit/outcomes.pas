{ How each kind of exception is filed, and the messages of AssertSame. }
{$mode objfpc}{$H+}
uses SysUtils, Classes, fpcunit;
type
  EMine = class(EIgnoredTest);
  TKinds = class(TTestCase)
  published
    procedure Passes;
    procedure Fails;
    procedure Ignores;
    procedure Raises;
    procedure NotSame;
    procedure NotSameWithText;
    procedure RaisesNoException;
  end;

procedure TKinds.Passes; begin AssertSame(Self, Self) end;
procedure TKinds.Fails; begin Fail('no') end;
procedure TKinds.Ignores; begin raise EMine.Create('later') end;
procedure TKinds.Raises; begin raise EConvertError.Create('bad') end;
procedure TKinds.NotSame; begin AssertSame(Pointer(1), Pointer(2)) end;
procedure TKinds.NotSameWithText; begin AssertSame('text', TObject(1), TObject(2)) end;
procedure TKinds.RaisesNoException; begin raise TObject.Create end;

procedure Show(const Title: string; List: TFPList);
var
  P: Pointer;
begin
  for P in List do WriteLn(Title, ' ', TTestFailure(P).ExceptionClassName, ' ', TTestFailure(P).AsString);
end;

var
  Outcome: TTestResult;
begin
  Outcome := TTestResult.Create;
  try
    TTestSuite.Create(TKinds).Run(Outcome);
  except
    WriteLn('escaped: ', ExceptObject.ClassName);
  end;
  Show('failure', Outcome.Failures);
  Show('ignored', Outcome.IgnoredTests);
  Show('error', Outcome.Errors);
  WriteLn(ComparisonMsg('a', 'b'), ComparisonMsg('a', 'b', False));
end.
