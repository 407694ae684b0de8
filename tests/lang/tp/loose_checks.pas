// Turbo Pascal allows goto, a changed loop variable and any string for a var string.
{$mode tp}{$V-}{$N+}{$F+}
label 1;
type TName = string[4];
var I: Integer; Name: TName;

procedure Clip(var S: string); begin S[0] := #2; end;
procedure Capacity(var S: OpenString); begin Write(High(S), ' '); S := 'abcdefg'; end;

begin
  for I := 1 to 10 do
  begin
    Write(I, ' ');
    if I = 2 then I := 7;
    if I = 9 then goto 1;
  end;
1:
  Capacity(Name); Write(Name, ' '); Clip(Name);
  WriteLn(Name, ' ', MaxInt, ' ', Ord(^M));
end.
