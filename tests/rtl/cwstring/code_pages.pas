// With cwstring, strings are converted between code pages when assigned, joined, compared and written.
{$mode objfpc}{$H+}
uses CWString;
type
  TWestern = type AnsiString(1252);
  TDos = type AnsiString(437);

procedure Dump(const S: RawByteString);
var
  C: Char;
begin
  Write(StringCodePage(S));
  for C in S do Write(' ', HexStr(Ord(C), 2));
  WriteLn;
end;

var
  Wide: UnicodeString;
  Western: TWestern;
  Dos: TDos;
  Utf8: UTF8String;
begin
  Wide := UTF8Decode('a'#$C3#$A9#$E2#$82#$AC);
  Western := Wide; Dump(Western);
  Utf8 := Western; Dump(Utf8);
  Dos := Copy(Western, 1, 2); Dump(Dos);
  Western := Western + Dos; Dump(Western);
  WriteLn(Dos = Copy(Utf8, 1, 3), ' ', Dos, ' ', UpCase(Wide));
end.
