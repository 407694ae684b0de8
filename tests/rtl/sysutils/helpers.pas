// The string, ordinal and float helpers, TStringBuilder and TEncoding.
program helpers;
{$mode objfpc}{$H+}
uses SysUtils;

procedure Show(const Parts: TStringArray);
begin
  Write(Length(Parts), '<', string.Join('|', Parts), '> ');
end;

procedure ShowBytes(const Bytes: TBytes);
var
  B: Byte;
begin
  for B in Bytes do Write(B.ToHexString);
  Write(' ');
end;

procedure Report;
begin
  WriteLn(ExceptObject.ClassName, ': ', Exception(ExceptObject).Message);
end;

var
  S: string;
  I: Integer; L: Int64; B: Byte; H: ShortInt; D: Double; G: Single; Flag: Boolean; LB: LongBool;
  SB: TStringBuilder;
  E: TEncoding;
  U: UnicodeString;
begin
  for S in TStringArray.Create('', 'a', 'a,b,,c,', ',,a,"b,c",d') do
  begin
    Show(S.Split([','])); Show(S.Split([','], 2)); Show(S.Split([','], TStringSplitOptions.ExcludeEmpty));
    Show(S.Split([','], TStringSplitOptions.ExcludeLastEmpty)); Show(S.Split([',,', 'b'])); Show(S.Split([','], '"'));
    Show(S.Split([','], 2, TStringSplitOptions.ExcludeEmpty)); Show(S.Split([',,', ','], TStringSplitOptions.ExcludeLastEmpty));
    WriteLn;
  end;
  S := 'Hello, world';
  WriteLn(S.IndexOf('o'), ' ', S.IndexOf('o', 5), ' ', S.IndexOf('o', 5, 3), ' ', S.IndexOf('wor', 5, 4), ' ', S.IndexOf(''), ' ', 
    S.LastIndexOf('o'), ' ', S.LastIndexOf('o', 7), ' ', S.LastIndexOf('o', 7, 3), ' ', S.LastIndexOf('o', 7, 4), ' ', S.LastIndexOf('lo'), ' ', S.LastIndexOf('lo', 3), ' ', S.LastIndexOf('lo', 4), ' ', S.LastIndexOf('lo', 7, 4), ' ', S.LastIndexOf('lo', 7, 5), ' ', S.LastIndexOf(''), ' ',
    S.IndexOfAny(['w', ',']), ' ', S.IndexOfAny(['wo', 'lo']), ' ', S.LastIndexOfAny(['H', 'o']), ' ', S.LastDelimiter(','), ' ', S.IndexOfUnQuoted('o', 'e', ','));
  WriteLn(S.StartsWith(''), S.EndsWith(''), S.Contains(''), S.StartsWith('hE', True), S.EndsWith('LD'), string.EndsText('LD', S), string.EndsText('', S), S.IsDelimiter(',', 5), string.IsNullOrWhiteSpace(#9' '));
  WriteLn(S.Substring(7), '|', S.Substring(-1, 3), '|', S.Remove(5), '|', S.Remove(1, 2), '|', S.PadLeft(14, '*'), '|', S.Replace('l', 'L'), '|', S.Replace('L', 'x', [rfIgnoreCase]), '|',
    S.Trim(['H', 'd']), '|', S.QuotedString, '|', S.QuotedString('l'), '|', S.Chars[1], S.CountChar('l'), ' ', S.GetHashCode, ' ', S.CompareTo('Hello'), ' ', S.CompareTo('A'));
  WriteLn(string.Compare('a', 'D'), ' ', string.Compare('a', 'D', True), ' ', string.Compare('ab', 'abcd'), ' ', string.Compare('xab', 1, 'abc', 0, 2), ' ', string.CompareOrdinal('a', 'd'), ' ', string.CompareOrdinal('ab', 'abc'), ' ',
    string.Join('-', [1, 'a', True, 'bc']), ' ', string.Join('-', ['a', 'bb', 'c'], 1, 5), ' ', string.Parse(True), string.Create('x', 3), '"a""b"'.DeQuotedString('"'), '''a'.DeQuotedString, '"a"b"'.DeQuotedString('"'));
  WriteLn(S.Insert(1, '+'), ' ', S, ' ', '%d!'.Format([1]));
  try string.Join('-', ['aa'], 3, 1); except Report; end;
  I := -2; L := 5; B := 200; H := -1; D := -1.5; G := 6; Flag := True; LB := True;
  WriteLn(I.ToString, ' ', I.ToHexString, ' ', I.ToHexString(2), ' ', L.ToHexString, ' ', B.ToBinString, ' ', H.ToHexString, ' ', H.ToHexString(1), ' ', B.SetBit(0), ' ', B, ' ', I.TestBit(0), Integer.MaxValue, Byte.Size, Byte.Parse('300'), Byte.TryParse('300', B), Flag.ToString, Flag.ToString(TUseBoolStrs.True), Flag.ToInteger, LB.ToInteger);
  WriteLn(D.ToString, ' ', D.Exponent, ' ', D.Mantissa, ' ', D.Fraction:0:3, ' ', D.Sign, ' ', D.Exp, ' ', D.Frac, ' ', D.Bytes[7], ' ', D.SpecialType, ' ', G.Exponent, ' ', G.Mantissa, ' ', G.Frac, ' ', Double.NaN.IsNan, Double.Epsilon, Double.MinValue, Single.MaxValue, Single.Epsilon);
  D.BuildUp(False, QWord(1) shl 51, 2); WriteLn(D:0:2);
  SB := TStringBuilder.Create;
  Write(SB.Capacity, ' ', SB.MaxCapacity, ' ');
  SB.Append('abc').Append(12).Append(True).Append(1.5).Append('-', 3).AppendFormat('%d', [7]).Insert(1, 'XY').Remove(0, 1).Replace('-', '=').Replace('==', '#').Append('hello', 1, 2);
  WriteLn(SB.ToString, ' ', SB.Length, ' ', SB[0], SB.ToString(1, 2));
  SB.Append('x', 60); Write(SB.Capacity, ' '); SB.Append('x', 600); Write(SB.Capacity, ' '); SB.Length := 3; Write(SB.Capacity, ' '); SB.Clear; WriteLn(SB.Capacity);
  try SB[0] := 'a'; SB[1] := 'a'; except Report; end;
  try SB.Insert(5, 'a'); except Report; end;
  try SB.Remove(-1, 1); except Report; end;
  try SB.Remove(0, 1); except Report; end;
  try SB.ToString(0, 4); except Report; end;
  try SB.Length := -1; except Report; end;
  SB.Free;
  U := 'a'#$E9#$20AC#$D83D#$DE00;
  ShowBytes(TEncoding.Unicode.GetBytes(U)); ShowBytes(TEncoding.BigEndianUnicode.GetBytes(U));
  WriteLn(TEncoding.Unicode.GetString(TEncoding.Unicode.GetBytes(U)) = U);
  for I := 0 to 4 do
  begin
    case I of 0: E := TEncoding.UTF8; 1: E := TEncoding.Unicode; 2: E := TEncoding.BigEndianUnicode; 3: E := TEncoding.ASCII; 4: E := TEncoding.UTF7; end;
    ShowBytes(E.GetPreamble); ShowBytes(E.GetAnsiBytes('ab'));
    WriteLn(E.ClassName, ' ', E.CodePage, ' ', E.EncodingName, ' ', E.IsSingleByte, ' ', E.GetMaxByteCount(10), ' ', E.GetMaxCharCount(11));
  end;
  E := nil;
  WriteLn(TEncoding.GetBufferEncoding(TBytes.Create($FE, $FF, 0, 65), E), E.CodePage);
  try TEncoding.UTF8.GetString(TBytes.Create(65), 2, 1); except Report; end;
  try TEncoding.UTF8.GetBytes(U, 0, 2, TBytes.Create(65), 0); except Report; end;
  try TEncoding.GetEncoding('nonsense'); except Report; end;
end.
