// Stars, question marks, sets and lists.
{$mode objfpc}{$H+}
uses FPMasks;
const
  Masks: array[1..7] of string = ('*', '*.PAS', 'a*b*c', '?[a-c]*', '[!a]*', '', '*.*');
  Names: array[1..5] of string = ('', 'unit.pas', 'abbbc', 'abcb', 'xC');
var
  Mask, Name: string;
begin
  for Mask in Masks do
  begin
    for Name in Names do
      Write(Ord(MatchesMask(Name, Mask)));
    WriteLn;
  end;
  WriteLn(MatchesMaskList('a.pp', '*.pas;*.pp'));
end.
