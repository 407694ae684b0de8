{$mode objfpc}{$H+}{$zerobasedstrings on}
var
  S: string;
  Short: ShortString;
begin
  S := 'abc';
  Short := S;
  S[0] := 'A';
  WriteLn(S, S[2], Low(S), High(S), Short[1]);
end.
