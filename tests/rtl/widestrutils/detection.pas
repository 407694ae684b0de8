// Replacing in wide strings, and telling UTF-8 from other text.
program detection;
{$mode objfpc}{$H+}
uses CWString, Classes, WideStrUtils;

const
  Texts: array[0..8] of RawByteString = ('', 'a', #$C3#$A4, #$C3, #$C3'a', 'a'#$E2#$82, #$80, #$EF#$BB#$BF,
    #$F0#$9F#$98#$80);
var
  S: RawByteString;
  Stream: TStream;
begin
  for S in Texts do
    WriteLn(HasUTF8BOM(S), ' ', DetectUTF8Encoding(S), ' ', IsBufferUTF8(PChar(S), Length(S), True), ' ',
      IsBufferUTF8(PChar(S), Length(S), False));
  Stream := TMemoryStream.Create;
  Stream.Write(SUTF8BOMString, 3);
  WriteLn(HasUTF8BOM(Stream), ' ', Stream.Position);
  Stream.Free;
  WriteLn(WideReplaceStr('abAb', 'ab', 'xy'), ' ', UnicodeReplaceText('abAb', 'ab', 'xy'));
end.
