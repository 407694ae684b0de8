// Regular expressions: syntax, captures, modifiers, errors, replacing and splitting.
program matching;
{$mode objfpc}{$H+}
uses SysUtils, Classes, RegExpr;

const
  // A pattern, then a subject.
  Cases: array of string = (
    'a.c', 'abc a'#10'c', '(?-s)a.c', 'a'#10'c adc', '^\w+$', 'ab'#10'cd', '(?m)^\w+$', 'ab'#13#10'cd'#10, '(?m)^', 'a'#13#10'b'#10, '(?m).$', 'a'#13#10'b'#12,
    'a$', 'a'#10, '\Aa|b\Z', 'aab'#10, 'b\z', 'ab', 'a*', 'baac', 'a*', '', '^$', '', 'a+?b??', 'aab', '(?-g)a+', 'aa', '(?-g)a+?', 'aa', 'a{2}', 'aaaaa',
    'a{2,}', 'a aaa', 'a{1,2}?', 'aa', 'a{,2}', 'aaa', 'a{x}', 'a{x}', '{', '{', 'a{3,1}', 'a', 'a{2', 'aa', 'a{99999999999}', 'a', 'a++', 'aa', 'a**', 'a', '*a', 'a',
    '(a|ab)(c|bcd)(d*)', 'abcd', '(a)|(b)', 'ab', '(a)?(b)?c', 'ac bc c', '(a|b)*', 'abb', '(a|b)+?c', 'abc', '(ab){2,3}', 'abababab', '((a)|(b))+', 'ab',
    '(a*)*', 'aa', '(a*)+', 'aa', '(a*)?b', 'b', '(a?){2}', 'a', '(a|)+', 'a', '^*', 'a', '\b+', 'a', '()', 'a', 'a|', 'b', '(?:ab)+', 'abab', '(?=a)a', 'a', '(?<n>a)', 'a', '(?z)a', 'a',
    '(\w)\1', 'abbcc', '(?i)(a)\1', 'aA', '\2(a)', 'a', '(a)\1*', 'aaa', '((?i)a)b', 'Ab AB', '(?i)a(?-i)b', 'Ab AB', 'a(?#note)b', 'ab', 'a(?#note', 'a', '(?i', 'a',
    '(?x) a b # c'#10' [ ]\ d', 'ab  d', '\bb\B.', 'ab bc b', '\d+\D\s\S\W', '12a b-', '\h\v\H\V', ' '#10'ab', '\x41\x{42}\t\n\e\cA', 'AB'#9#10#27#1,
    '\x4', 'a', '\xZZ', 'a', '\x{100}', 'a', '\x{41', 'a', '\c1', 'a', 'a\', 'a', '\q\.\-', 'q.-', '\0', '0', '[a-c]+', 'abcd', '[^a-c]', 'ad'#10, '[]a]', ']a', '[^]a]', ']b', '[a-]', '-a', '[-a]', '-',
    '[\d-z]', '1-zy', '[a-\d]', 'a-1b', '[\w\s]+', 'a b', '[\W\D]', '1a', '[\x41-\x43\]]', 'B]', '[c-a]', 'a', '[a', 'a', '[a\', 'a', '[\b]', 'b'#8, '(?i)[a-c]+', 'ABc', '(?i)[^a]', 'Ab',
    '[[:alpha:]]', 'a]', '(a', 'a', 'a)', 'a', '', 'a', '\w+', 'a'#$C3#$A9'b', 'a]}', 'a]}');
  Templates: array of string = ('$2-$1', '$0$&', '${1}0 $10', '$$ \$1 \\ $x $', '\n\t', '\U$1\L$2 \u$1 \l$2', '\Uab$1', '$3|${1|\');

function Visible(const Text: string): string;
var
  C: Char;
begin
  Result := '';
  for C in Text do
    if C in [' '..'~'] then
      Result := Result + C
    else
      Result := Result + '#' + IntToStr(Ord(C));
end;

procedure Report;
begin
  with ExceptObject as ERegExpr do
    Write(' !', ErrorCode, ' ', CompilerErrorPos, ' ', Message);
end;

procedure Search(const Pattern, Subject: string);
var
  R: TRegExpr;
  I: Integer;
begin
  Write(Visible(Pattern), ' ~ ', Visible(Subject), ':');
  R := TRegExpr.Create;
  try
    R.Expression := Pattern;
    if R.Exec(Subject) then
      repeat
        Write(' ');
        for I := 0 to R.SubExprMatchCount do
          Write('(', R.MatchPos[I], ',', R.MatchLen[I], ')');
      until not R.ExecNext;
  except
    Report;
  end;
  WriteLn;
  R.Free;
end;

type
  TDoubler = class
    function Twice(R: TRegExpr): RegExprString;
  end;

function TDoubler.Twice(R: TRegExpr): RegExprString;
begin
  Result := R.Match[0] + R.Match[0];
end;

var
  I: Integer;
  R: TRegExpr;
  Pieces: TStringList;
  Doubler: TDoubler;
begin
  for I := 0 to High(Cases) div 2 do
    Search(Cases[2 * I], Cases[2 * I + 1]);
  for I := 0 to High(Templates) do
    WriteLn(Visible(ReplaceRegExpr('(\w+) (\w+)', '<one TWO>', Templates[I], True)));
  WriteLn(ReplaceRegExpr('x*', 'abxc', '$0'), ReplaceRegExpr('A.', 'ab a'#10, '[$0]', [rroModifierI, rroUseSubstitution]));
  WriteLn(ReplaceRegExpr('(a)|(b)', 'ab', '[$1$2]', True), Visible(ReplaceRegExpr('a', 'ab', '\r\n\x41\&', True)));
  WriteLn(Visible(QuoteRegExprMetaChars('a^$.[]()|?+*\{}-# /'#10)));
  Pieces := TStringList.Create;
  SplitRegExpr(',\s*', ',a, b,', Pieces);
  WriteLn(Pieces.CommaText);
  SplitRegExpr('x*', 'ab', Pieces);
  WriteLn(Pieces.CommaText);
  WriteLn(RegExprSubExpressions('(a(b))[(]\((?i)(?:c)(d)', Pieces), ' ', Pieces.CommaText, ' ', HexStr(PtrInt(Pieces.Objects[1]), 8));
  WriteLn(RegExprSubExpressions('(a', Pieces), ' ', RegExprSubExpressions('a)', Pieces), ' ', RegExprSubExpressions('a[b', Pieces));
  R := TRegExpr.Create('(b)');
  WriteLn(R.ModifierStr, ' ', R.VersionMajor, '.', R.VersionMinor, ' ', R.SubExprMatchCount, ' ', R.MatchPos[0], ' ', R.EmptyInputRaisesError, R.UseOsLineEndOnReplace, R.SlowChecksSizeMax);
  WriteLn(Visible(R.SpaceChars + '|' + R.WordChars + '|' + R.LineSeparators + '|' + R.LinePairedSeparator + '|' + RegExprHorzSeparators));
  for I := 0 to 11 do
  begin
    try
      case I of
        0: Write(R.ExecNext);
        1: Write(R.Exec);
        2: begin R.InputString := 'abab'; Write(R.ExecPos(3), R.MatchPos[1], R.MatchPos[2], R.MatchLen[2], R.Match[7]); end;
        3: Write(R.ExecPos(1, True), R.SubExprMatchCount, R.MatchPos[0], R.ExecPos(9));
        4: Write(R.ExecPos(0));
        5: begin R.ModifierStr := 'ix-s'; Write(R.ModifierStr, R.Exec('B')); end;
        6: R.ModifierStr := 'q';
        7: begin Doubler := TDoubler.Create; Write(R.Replace('abcb', @Doubler.Twice)); Doubler.Free; end;
        8: begin R.InputString := 'abab'; Write(R.ExecPos(3, False, True), R.MatchPos[0], R.ExecNext(True), R.MatchPos[0], R.Exec(2), R.MatchPos[0]); end;
        9: begin R.Expression := '\w+'; R.WordChars := 'a-'; R.Exec('ba-a'); Write(R.Match[0]); end;
        10: begin R.EmptyInputRaisesError := True; Write(R.Exec('')); end;
        11: Write(R.Substitute('$0'));
      end;
    except
      Report;
    end;
    WriteLn(' ', R.LastError);
  end;
  R.Free;
  Pieces.Free;
end.
