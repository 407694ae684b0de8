// A string carries its code page, and RawByteString takes any without converting.
{$mode objfpc}{$H+}
type TWestern = type AnsiString(1252);

procedure Show(const S: RawByteString);
var C: Char;
begin
  Write(StringCodePage(S), ':');
  for C in S do Write(' ', Ord(C));
  WriteLn;
end;

var Western: TWestern; Utf8: UTF8String; Raw: RawByteString; Wide: UnicodeString;
begin
  Western := 'ab'; Show(Western);
  Utf8 := Western; Show(Utf8);
  Wide := #$00E9#$20AC; Raw := UTF8Encode(Wide); Show(Raw);
  WriteLn(UTF8Decode(Raw) = Wide);
  SetCodePage(Raw, 437, False); Show(Raw);
end.
