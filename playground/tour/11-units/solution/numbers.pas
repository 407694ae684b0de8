unit Numbers;

interface

function Gcd(A, B: LongInt): LongInt;
function Lcm(A, B: LongInt): LongInt;

implementation

function Gcd(A, B: LongInt): LongInt;
begin
  if B = 0 then
    Gcd := A
  else
    Gcd := Gcd(B, A mod B);
end;

function Lcm(A, B: LongInt): LongInt;
begin
  Lcm := A div Gcd(A, B) * B;
end;

end.
