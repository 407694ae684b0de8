unit Numbers;

interface

function Gcd(A, B: LongInt): LongInt;
function Lcm(A, B: LongInt): LongInt;

implementation

function Gcd(A, B: LongInt): LongInt;
begin
  Gcd := 1; { Work it out. }
end;

function Lcm(A, B: LongInt): LongInt;
begin
  Lcm := A * B; { This is often too much. }
end;

end.
