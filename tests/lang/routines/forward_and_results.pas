// A function's bare name is its result; with brackets it is a call.
var Calls: Integer;

function IsOdd(N: Integer): Boolean; forward;

function IsEven(N: Integer): Boolean;
begin
  if N = 0 then Exit(True);
  IsEven := IsOdd(N - 1);
end;

function IsOdd(N: Integer): Boolean;
begin
  IsOdd := (N <> 0) and IsEven(N - 1);
end;

function Count: Integer;
  procedure AddOne; begin Count := Count + 1; end;
begin
  Inc(Calls);
  if Calls < 3 then Count := Count() * 10 else Count := 1;
  AddOne;
end;

begin
  WriteLn(IsEven(10), ' ', IsOdd(10), ' ', Count, ' ', Calls);
end.
