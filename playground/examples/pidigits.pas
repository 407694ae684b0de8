{ Pi = 2 + 1/3 (2 + 2/5 (2 + 3/7 (2 + ...))). Multiplying this by
  10000, again and again, pushes out four digits at a time. }
program PiDigits;

const
  Groups = 100;
  Base = 10000;
  Terms = 14 * Groups;

var
  Remainder: array[1..Terms] of Int64;
  Carry, Held: Int64;
  Group, K: LongInt;
  Digits: string;

begin
  for K := 1 to Terms do
    Remainder[K] := Base div 5;
  Held := 0;
  for Group := 1 to Groups do
  begin
    Carry := 0;
    for K := Terms downto 1 do
    begin
      Carry := Carry * K + Remainder[K] * Base;
      Remainder[K] := Carry mod (2 * K - 1);
      Carry := Carry div (2 * K - 1);
    end;
    Str(Base + Held + Carry div Base, Digits);
    Held := Carry mod Base;
    Write(Copy(Digits, 2, 4), ' ');
    if Group mod 10 = 0 then
      WriteLn;
  end;
end.
