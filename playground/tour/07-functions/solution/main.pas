program Primes;

function IsPrime(N: Integer): Boolean;
var
  Divisor: Integer;
begin
  IsPrime := N > 1;
  for Divisor := 2 to N - 1 do
    if N mod Divisor = 0 then
      IsPrime := False;
end;

var
  Limit, I: Integer;

begin
  ReadLn(Limit);
  for I := 1 to Limit do
    if IsPrime(I) then
      Write(I, ' ');
  WriteLn;
end.
