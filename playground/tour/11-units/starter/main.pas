program Divisors;

uses
  Numbers;

begin
  WriteLn('Gcd(12, 18) = ', Gcd(12, 18));
  WriteLn('Lcm(12, 18) = ', Lcm(12, 18));
end.
