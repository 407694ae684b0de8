// Class variables are shared with descendants; class constructors bracket the program.
{$mode objfpc}{$H+}
type
  TCounter = class
  public type
    TKind = (Up, Down);
    TStep = class function Size: Integer; end;
  public const Start = 10;
  strict private class var FTotal: Integer;
  strict private class procedure SetTotal(Value: Integer); static;
  public
    class constructor Prepare;
    class destructor Finish;
    class property Total: Integer read FTotal write SetTotal;
  end;
  TChild = class(TCounter) class constructor Prepare; end;

function TCounter.TStep.Size: Integer; begin Result := Start div 2; end;
class procedure TCounter.SetTotal(Value: Integer); begin FTotal := Value * 2; end;
class constructor TCounter.Prepare; begin FTotal := Start; WriteLn('prepare'); end;
class destructor TCounter.Finish; begin WriteLn('finish ', FTotal); Flush(Output); end;
class constructor TChild.Prepare; begin WriteLn('child sees ', Total); end;

var Step: TCounter.TStep;
begin
  Step := TChild.TStep.Create;
  TChild.Total := Step.Size + 1;
  WriteLn(TCounter.Total, ' ', Step.ClassName, ' ', High(TCounter.TKind), ' ', TCounter.InstanceSize);
  Step.Free;
end.
