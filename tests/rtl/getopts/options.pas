// Short and long options, reordering of operands, and the messages for mistakes.
program options;
{$mode objfpc}{$H+}
uses SysUtils, wordcount, getopts;

var
  Longs: array[0..5] of TOption;
  Flag: Char = '-';

procedure Run(const Spec, Line: string; Long: Boolean);
var
  Words: TStringArray;
  Pointers: array of PChar;
  I, Index: LongInt;
  C: Char;
begin
  WriteLn('> ', Spec, ' ', Line);
  Words := ('prog ' + Line).Split(' ');
  while Length(Words) < argc do
    Insert('-a', Words, 1);
  SetLength(Pointers, argc + 1);
  for I := 0 to High(Words) do
    Pointers[I] := PChar(Words[I]);
  argv := @Pointers[0];
  OptInd := 0;
  repeat
    Index := -7;
    if Long then
      C := GetLongOpts(Spec, @Longs[0], Index)
    else
      C := GetOpt(Spec);
    if C <> 'a' then
      Write('(', Ord(C), ' ', OptArg, ' ', OptInd, ' ', Index, ' ', Ord(OptOpt), ')');
  until C = EndOfOptions;
  for I := OptInd to argc - 1 do
    Write(' ', ParamStr(I));
  WriteLn(' ', Flag);
end;

begin
  WriteLn(OptInd, OptErr, Ord(OptOpt));
  Longs[0].SetOption('add', Required_Argument);
  Longs[1].SetOption('append', No_Argument, nil, 'p');
  Longs[2].SetOption('color', Optional_Argument, nil, 'c');
  Longs[3].SetOption('set', No_Argument, @Flag, 'S');
  Longs[4].SetOption('settle');
  Longs[5].SetOption('');
  Run('ab:c::', 'x y -bv -b w z -c -cq - -ab1', False);
  Run('ab:', '-a x -- -b y', False);
  Run('+ab:', '-a x -a', False);
  Run('-ab:', '-a x -a y', False);
  Run('ab:', '-z -: --add -b', False);
  Run(':ab:', '-z -b', False);
  Run('ab:', '--add 1 x --add=2 --app --color --color=red --set --sett -a', True);
  Run('ab:', '--a --nope=1 --append=1 --olor -add --add', True);
  Run(':a', '--add', True);
  Run('ab:', '--set --b -b --ad=1 --=1', True);
  OptErr := False;
  Run('ab:', '-z --nope -b', True);
end.
