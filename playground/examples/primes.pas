{ The sieve of Eratosthenes: cross out the multiples of each prime,
  and what remains is prime. }
program Primes;

const
  Limit = 500;

var
  CrossedOut: array[2..Limit] of Boolean;
  N, Multiple, Count: Integer;

begin
  Count := 0;
  for N := 2 to Limit do
    if not CrossedOut[N] then
    begin
      Write(N:5);
      Inc(Count);
      if Count mod 10 = 0 then
        WriteLn;
      Multiple := 2 * N;
      while Multiple <= Limit do
      begin
        CrossedOut[Multiple] := True;
        Inc(Multiple, N);
      end;
    end;
  WriteLn;
  WriteLn(Count, ' primes up to ', Limit);
end.
