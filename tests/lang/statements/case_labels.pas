// Labels may be lists, ranges, negative or wider than 32 bits.
const
  Probes: array[1..8] of Int64 = (-5, -1, 0, 3, 4, 1000, 4294967299, 5000000000);
var
  N: Int64; C: Char;
begin
  for N in Probes do
    case N of
      Low(Int64)..-2: WriteLn('low');
      -1, 1: WriteLn('unit');
      0: ;
      2..3, 1000: if N = 3 then WriteLn('three') else WriteLn('other');
      5000000000: WriteLn('huge');
    else
      Write('else ');
      WriteLn(N);
    end;
  for C in 'a5?' do
    case C of
      'a'..'z': Write('letter ');
      '0'..'9': Write('digit ')
      otherwise WriteLn('sign')
    end;
end.
