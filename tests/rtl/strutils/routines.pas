// The routines of StrUtils.
program routines;
{$mode objfpc}{$H+}
uses cwstring, SysUtils, StrUtils;

procedure Show(const Parts: array of string);
begin
  WriteLn(string.Join('|', Parts));
end;

procedure Report;
begin
  WriteLn(ExceptObject.ClassName, ': ', Exception(ExceptObject).Message);
end;

const
  Line = ' one, two  three,,four ';
var
  S, T: string;
  I, P: Integer;
  Found: SizeIntArray;
  Part: RawByteString;
begin
  WriteLn(AnsiStartsText('', 'a'), AnsiEndsText('', 'a'), StartsStr('', 'a'), EndsStr('', 'a'), StartsText('', ''), EndsText('B', 'ab'), ContainsText('abc', 'B'), ContainsStr('a', ''),
    IndexText('B', ['a', 'b', 'b']), IndexStr('B', ['a', 'b']), MatchStr('a', ['a']), AnsiIndexStr('b', ['b', 'b']));
  Show([DupeString('ab', 3), DupeString('ab', 0), ReverseString('abc'), StuffString('abcdef', 2, 3, 'X'), StuffString('abc', 3, 5, 'X'), IfThen(False, 'a'),
    LeftStr('abc', 5), RightStr('abc', 2), RightStr('abc', -1), MidStr('abcdef', 2, 3), ReplaceText('aAa', 'a', 'b'), StringsReplace('abcabd', ['ab', 'abc', 'D'], ['1', '2', '3'], [rfReplaceAll, rfIgnoreCase]), StringsReplace('abab', ['b', 'a'], ['1', '2'], [])]);
  Show(SplitString('a,b;;c', ',;')); Show(SplitString('a,b,,c,', ',')); WriteLn(Length(SplitString('', ',')));
  WriteLn(NaturalCompareText('a2', 'a10'), ' ', NaturalCompareText('A10', 'a10'), ' ', NaturalCompareText('a01', 'a1'), ' ', NaturalCompareText('b', 'A'), ' ', NaturalCompareText('1.5', '1.10'), ' ', NaturalCompareText('a', 'a1'), ' ', NaturalCompareText('a', '1'), ' ', NaturalCompareText('a1b', 'a01c'));
  WriteLn(PosEx('b', 'abab', 3), PosEx('ab', 'abab', 0), PosEx('ab', 'abab', 9), RPos('a', 'abab'), RPos('ab', 'abab'), RPosEx('ab', 'abab', 3), RPosEx('a', 'abab', 2), RPosEx('a', 'abab', 9), RPosEx('ab', 'abab', 9), NPos('aa', 'aaaaa', 2), NPos('b', 'ab', 2), PosSet(['b'], 'ab'), PosSetEx('ab', 'abab', 3), FindPart('b?d', 'abcde'));
  for S in TStringArray.Create('Robert', 'Ashcraft', 'Tymczak', 'Pfister', 'a', 'Lloyd', 'O''Hara x') do
    Write(Soundex(S), ' ', Soundex(S, 6), ' ', SoundexInt(S), ' ', DecodeSoundexInt(SoundexInt(S)), ' ', SoundexWord(S), ' ', DecodeSoundexWord(SoundexWord(S)), '|');
  WriteLn(Soundex(''), AnsiResemblesText('Robert', 'Rupert'), SoundexCompare('a', 'b'));
  Show([DelSpace(Line), DelSpace1(Line), DelChars(Line, ','), Tab2Space('a'#9'b', 2), AddChar('0', '1', 3), AddCharR('0', '1', 3), PadLeft('a', 3), PadRight('abcd', 3), PadCenter('a', 4), PadCenter('ab', 5),
    Copy2Symb(Line, ','), Copy2Space('ab'), AnsiProperCase('hELLO wORLD-x', StdWordDelims), TrimSet(Line, [' ', 'o']), TrimLeftSet('aaa', ['a'])]);
  S := 'a,,b  c'; T := Copy2SymbDel(S, ','); Show([T, S]); T := Copy2SpaceDel(S); Show([T, S]);
  for I := 0 to 5 do
  begin
    T := ExtractWordPos(I, Line, [' ', ','], P);
    Show([T, IntToStr(P), ExtractDelimited(I, Line, [','])]);
  end;
  P := 1;
  for I := 1 to 6 do Write(ExtractSubstr(Line, P, [' ', ',']), P, '|');
  WriteLn(WordCount(Line, [' ', ',']), IsWordPresent('two', Line, [' ']), IsEmptyStr(' ,', [' ', ',']));
  WriteLn(IsWild('abc', 'a*', False), IsWild('abc', '?B?', True), IsWild('abc', '*b', False), IsWild('', '*', False), IsWild('', '', False), IsWild('a', 'a?', False));
  Show([XorEncode('k1', 'text'), XorDecode('k1', XorEncode('k1', 'text')), XorString('12', 'abc'), XorEncode('', 'a'), Numb2USA('1234567'), Numb2USA('123'), Dec2Numb(255, 4, 16), Dec2Numb(0, 2, 2), Dec2Numb(35, 0, 36), Dec2Numb(0, 0, 2),
    IntToBin(5, 8), IntToBin(5, 8, 4), IntToBin(-1, 40), IntToBin(Int64(-1), 40), IntToBin(77, 7, 3), IntToRoman(1994), IntToRoman(0), IntToRoman(5001)]);
  WriteLn(Hex2Dec('ff'), ' ', Hex2Dec('$10'), ' ', Numb2Dec('zz', 36), ' ', Numb2Dec('101', 2));
  for S in TStringArray.Create('MCMXCIV', 'iiii', 'IC', 'IIX', 'VX', 'XIXI', 'MMMMM', '-V', '', 'A', 'VV', 'IIIII') do
    Write(RomanToIntDef(S, -9, rcsStrict), ' ', RomanToIntDef(S, -9), ' ', RomanToIntDef(S, -9, rcsDontCare), '|');
  try RomanToInt('A'); except Report; end;
  try Hex2Dec('x'); except Report; end;
  try StringsReplace('a', ['a'], [], []); except Report; end;
  SetLength(S, 4); BinToHex(PChar('z'#1), PChar(S), 2); Write(S, HexToBin('4a4Bx0', PChar(S), 3)); WriteLn(Copy(S, 1, 2));
  FindMatchesBoyerMooreCaseSensitive('abcabcabcab', 'abcab', Found, True);
  for I := 0 to High(Found) do Write(Found[I], ' ');
  S := 'The cat, concat, Cat';
  WriteLn(SearchBuf(PChar(S), 20, 5, 0, 'cat'), '|', SearchBuf(PChar(S), 20, 5, 0, 'cat', [soDown, soWholeWord]), '|', SearchBuf(PChar(S), 20, 16, 0, 'cat', [soWholeWord]), '|', SearchBuf(PChar(S), 20, 12, 0, 'cat', []), '|', SearchBuf(PChar(S), 20, 4, 3, 'cat'));
  for Part in SplitCommandLine(RawByteString('a  "b c" ''d"e'' f"g h"i "" "x""y"')) do Write(Part, '|');
  WriteLn;
end.
