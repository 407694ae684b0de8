// Properties, cases and NFD, for characters that fpc's older Unicode has too.
{$mode objfpc}{$H+}
uses UnicodeData;

procedure Show(const S: UnicodeString);
var
  C: UnicodeChar;
begin
  for C in S do
    Write(HexStr(Ord(C), 4), ' ');
  WriteLn;
end;

const
  Codes: array[1..10] of Cardinal = (9, $20, $41, $BD, $E9, $1C5, $301, $2167, $AC01, $10400);
var
  Code, Upper: Cardinal;
  First, Second: UnicodeChar;
  S: UnicodeString;
begin
  for Code in Codes do
    with GetProps(Code)^ do
    begin
      Upper := SimpleUpperCase;
      WriteLn(UnicodeCategoryNames[Category], ' ', CCC, ' ', Upper, ' ', Word(SimpleLowerCase), ' ', SimpleLowerCase = 0, ' ',
        WhiteSpace, ' ', DecompositionID >= 0, ' ', NumericValue:0:2);
    end;
  FromUCS4($10428, First, Second);
  WriteLn(ToUCS4(First, Second), ' ', UnicodeIsSurrogatePair(First, Second), ' ', GetProps(First, Second)^.Category);
  Write(UnicodeToUpper(UnicodeString(#$00E9#$0431) + First + Second, False, S), ' ');
  Show(S);
  Write(UnicodeToLower(UnicodeString('A') + First, False, S), UnicodeToLower(UnicodeString('A') + First, True, S), ' ');
  Show(S);
  Show(NormalizeNFD(#$1EA4#$212B#$1E0B#$0323'x'));
  S := 'a'#$0301#$0300#$0323'b'#$0323;
  UniqueString(S);
  CanonicalOrder(S);
  Show(S);
  Show(FilterString(NormalizeNFD(UnicodeString(#$00E9#$0431', 1')), [UGC_NonSpacingMark, UGC_SpaceSeparator]));
end.
