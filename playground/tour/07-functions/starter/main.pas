program Primes;

function IsPrime(N: Integer): Boolean;
begin
  IsPrime := N > 1;
  { Look for a divisor of N. }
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
