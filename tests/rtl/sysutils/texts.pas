// Format, integer and Boolean conversions, and the plain string routines.
program texts;
{$mode objfpc}{$H+}
uses SysUtils;

procedure F(const Fmt: string; const Args: array of const);
begin
  try
    WriteLn('[' + Format(Fmt, Args) + ']');
  except
    on E: Exception do WriteLn(Fmt, ' => ', E.ClassName, ': ', E.Message);
  end;
end;

procedure Parse(const S: string);
var
  I: Integer; L: Int64; Q: QWord; D: DWord;
begin
  Write('"', S, '"');
  if TryStrToInt(S, I) then Write(' ', I) else Write(' no');
  if TryStrToInt64(S, L) then Write(' ', L) else Write(' no');
  if TryStrToDWord(S, D) then Write(' ', D) else Write(' no');
  if TryStrToQWord(S, Q) then WriteLn(' ', Q) else WriteLn(' no');
end;

var
  S, T: string;
  P: PChar;
  N: Integer;
  B: Boolean;
  Buffer: array[0..63] of Char;
  X: Extended;
  G: TGuid;
begin
  F('%d %5d %-5d| %.3d %6.3d %05d %D', [1, 2, 3, -4, 5, 6, 7]);
  F('%u %u %x %x %.4x %x', [-1, Int64(-1), -1, Int64(-1), 255, High(QWord)]);
  F('%d %d %d', [High(QWord), Low(Int64), High(Cardinal)]);
  F('%s %s %s %.2s %5s|%-5s|%.0s', ['a', PChar('pc'), ShortString('sh'), 'abc', 'r', 'l', 'gone']);
  F('%s %s %s', [WideChar('w'), UnicodeString('uni'), WideString('wide')]);
  F('%1:s %0:s %s %:s', ['a', 'b']);
  F('%*d|%-*d|%*.*f|%*d|', [4, 1, 4, 2, 7, 2, 1.5, -4, 3]);
  F('%*:d', [1, 7]); F('%p %20p %.4p', [Pointer(255), nil, nil]); F('100%% %5%|', []);
  F('%d', ['x']); F('%s', [1]); F('%f', [1]); F('%d', [1.5]); F('%d %d', [1]); F('%', []); F('%5', [1]);
  F('a%zb', [1]); F('%3:d', [1]); F('%s', [True]); F('%d', [True]); F('%d', ['c']); F('% d', [1]); F('%+d', [1]);
  F('%.f %.d', [1.5, 2]); F('%*d', ['a', 1]); F('%*d', []); F('%-1:5d', [1, 2]); F('%1:-5d|', [1, 2]); F('%.40d %.40x', [1, 1]);
   F('%c', ['c']); F('%i', [1]); F('%s', [nil]); F('%5.2.3d', [1]); F('%.0e %.1e %.0g', [15.5, 15.5, 15.5]);
  for S in TStringArray.Create('', ' 12', '12 ', '+5', '-0', '-1', '$ff', '0x1F', '&17', '%101', '$FFFFFFFF', '2147483648',
    '-2147483649', '4294967296', '9223372036854775808', '18446744073709551616', '1.0', '007', '-$1') do
    Parse(S);
  try StrToInt('1x'); except on E: Exception do WriteLn(E.ClassName, ': ', E.Message); end;
  WriteLn(IntToStr(Low(Int64)), ' ', IntToStr(High(QWord)), ' ', IntToHex(-1, 2), ' ', IntToHex(Int64(-1), 2), ' ',
    IntToHex(0, 0), ' ', IntToHex(255, 20), ' ', IntToHex(ShortInt(-1)), ' ', IntToHex(Word(1)), ' ', IntToHex(Cardinal(1)));
  WriteLn(BoolToStr(True), BoolToStr(False), BoolToStr(True, True), BoolToStr(False, 'y', 'n'), Length(TrueBoolStrs));
  for S in TStringArray.Create('true', 'FALSE', '0', '-1', '0.5', 'yes', '', ' true') do
    if TryStrToBool(S, B) then Write(B, ' ') else Write('no ');
  try StrToBool('x'); except on E: Exception do WriteLn(E.Message); end;
  WriteLn(CompareStr('a', 'd'), ' ', CompareStr('abcd', 'a'), ' ', CompareText('a', 'D'), ' ', CompareText('_', 'a'), ' ', CompareText('', 'abc'), ' ',
    AnsiCompareStr('a', 'D'), ' ', AnsiCompareText('_', 'a'), ' ', AnsiCompareText('abc', 'A'), ' ', AnsiCompareStr('a', 'abc'), ' ',
    AnsiStrComp('a', 'd'), ' ', AnsiStrIComp('_', 'a'), ' ', AnsiStrLComp('ab', 'ad', 2), ' ', AnsiStrLIComp('a_', 'Ab', 2), ' ',
    StrComp('a', 'd'), ' ', StrIComp('_', 'a'), ' ', StrLComp('ab', 'ad', 2), ' ', StrLIComp('a_', 'Ab', 2), ' ',
    CompareMemRange(PChar('ab'), PChar('ad'), 2));
  WriteLn(UpperCase('a_z'), LowerCase('A_Z'), AnsiUpperCase('a'), Ord(AnsiLowerCase(#200)[1]), '[', Trim(#9' a b '#10), '|', TrimLeft(' a '), '|', TrimRight(' a '), ']');
  WriteLn(QuotedStr('it''s'), AnsiQuotedStr('a"b', '"'), AnsiDequotedStr('"a""b"c', '"'), '|', AnsiDequotedStr('"ab', '"'), '|',
    AnsiDequotedStr('ab"', '"'), '|', AnsiDequotedStr('""', '"'), '|', AnsiDequotedStr('"', '"'));
  P := '"a""b" rest'; S := AnsiExtractQuotedStr(P, '"'); WriteLn(S, '|', P);
  P := 'plain'; S := AnsiExtractQuotedStr(P, '"'); WriteLn(S, '|', P);
  WriteLn(StringReplace(AdjustLineBreaks('a'#13'b'#10'c'#13#10'd'#10#13, tlbsCRLF), #13#10, '~', [rfReplaceAll]), Length(AdjustLineBreaks('a'#13#10)));
  WriteLn(StringReplace('aAaA', 'a', 'bb', []), ' ', StringReplace('aAaA', 'aa', '', [rfReplaceAll, rfIgnoreCase], N), N, ' ', StringReplace('ab', '', 'x', [rfReplaceAll]));
  WriteLn(IsValidIdent('_a1'), IsValidIdent('1a'), IsValidIdent(''), IsValidIdent('a.b', True), IsValidIdent('a..1', True), IsValidIdent('a.', True, True), IsValidIdent('a.1', True, True));
  WriteLn(LastDelimiter('/.', 'a/b.c'), IsDelimiter('.', 'a.', 2), LeftStr('abc', 2), RightStr('abc', 5), BCDToInt($1234), ' ', HashName('abc'), ' ', HashName('Something longer'));
  for N in [1, 5, 10, 11] do
    WriteLn(WrapText('The quick brown-fox "jumps over a" lazy_long_long dog', '|', [' ', '-'], N));
  WriteLn(WrapText('aaa bbb|cc ddd eee fff', '|', [' '], 8), ' ', WrapText('aa''a bb"b cc'' ddd eee fff', '|', [' '], 3));
  WriteLn(SScanf('12 abc 1.5 x', '%d %s %f %c', [@N, @T, @X, @Buffer[0]]), ' ', N, ' ', T, ' ', X:0:1, ' ', Buffer[0]);
  WriteLn(SScanf('a=-3,b=x', 'a=%d,b=%d', [@N, @N]), ' ', N);
  StrPCopy(Buffer, 'Hello'); StrLCat(Buffer, ' world', 8); WriteLn(StrUpper(Buffer), StrPos(Buffer, 'LO'), StrRScan(Buffer, 'O'), StrLen(Buffer));
  WriteLn(StrLFmt(Buffer, 3, '%d', [12345]), StrPLCopy(Buffer, 'abcdef', 2));
  P := StrNew('abc'); WriteLn(StrBufSize(P), StrNew('') = nil); StrDispose(P);
  G := StringToGUID('{01234567-89ab-cdef-0123-456789abcdef}');
  WriteLn(GUIDToString(G), G.ToString(True), G.ToByteArray[0], ' ', G.ToByteArray(TEndian.Big)[0]);
  try StringToGUID('x'); except on E: Exception do WriteLn(E.ClassName, ': ', E.Message); end;
  WriteLn(UnicodeFormat('%3s|%d', [UnicodeString('u'), 1]), UpperCase(UnicodeString('abc')));
  WriteLn(CodePageToCodePageName(1252), ' ', CodePageToCodePageName(1201), ' ', CodePageToCodePageName(437), ' ', CodePageNameToCodePage('UTF-8'), ' ', CodePageNameToCodePage('x'));
end.
